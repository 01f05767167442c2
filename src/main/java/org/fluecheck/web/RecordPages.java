package org.fluecheck.web;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fluecheck.render.Format;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Filing;
import org.fluecheck.service.Form;
import org.fluecheck.service.Reports;
import org.fluecheck.service.Searches;
import org.fluecheck.service.Uploads;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.Records;
import org.fluecheck.store.Revision;
import org.fluecheck.store.Standing;
import org.fluecheck.store.Store;
import org.fluecheck.store.Upload;

/** The list of records, and one revision with its review. */
@Path("/records")
@RolesAllowed(Roles.SUBMITTER)
public class RecordPages {
  private final Visit visit;
  private final Filing filing;
  private final Reports reports;
  private final Desk desk;
  private final Store store;

  RecordPages(Visit visit, Filing filing, Reports reports, Desk desk) {
    this.visit = visit;
    this.filing = filing;
    this.reports = reports;
    this.desk = desk;
    this.store = desk.store();
  }

  @GET
  public Response list() {
    Form query = visit.query();
    String filters =
        Searches.FIELDS.stream()
            .filter(field -> !field.equals("after") && query.optional(field) != null)
            .map(
                field ->
                    field
                        + "="
                        + URLEncoder.encode(query.text(field), StandardCharsets.UTF_8)
                        + "&")
            .collect(Collectors.joining());
    return visit
        .page("records", "records")
        .with("query", query)
        .with("filters", filters)
        .with("found", store.listing().find(Searches.of(query)))
        .with("profiles", desk.rules().book().profiles().values())
        .with("verdicts", List.of(Verdict.values()))
        .with("standings", List.of(Standing.values()))
        .ok();
  }

  @GET
  @Path("{id}")
  public Response latest(long id) {
    return visit.goTo(pathOf(store.records().latest(id)));
  }

  @GET
  @Path("{id}/revisions/{revision}")
  public Response revision(long id, int revision) {
    Revision shown = store.records().revision(id, revision);
    List<Revision> revisions = store.records().revisions(id);
    ShownReport report = new ShownReport(store.records().report(shown), shown.label());
    return visit
        .page("records", "record")
        .with("it", shown)
        .with("path", pathOf(shown))
        .with("revisions", revisions)
        .with("latest", revisions.get(revisions.size() - 1))
        .with("report", report)
        .with("comments", store.reviews().comments(shown))
        .with(
            "earlier",
            revision == 1 ? List.of() : store.reviews().comments(revisions.get(revision - 2)))
        .with("files", store.records().files(shown))
        .with("changes", filing.changes(shown).orElse(null))
        .with("mayRevise", Filing.mayRevise(revisions, visit.account()))
        .with("profiles", desk.rules().book().profiles().values())
        .with("rulesChanged", !desk.rules().book().sha256().equals(shown.rulesSha256()))
        .ok();
  }

  @GET
  @Path("{id}/revisions/{revision}/compare")
  public Response compare(long id, int revision) {
    Revision shown = store.records().revision(id, revision);
    return visit
        .page("records", "record-comparison")
        .with("it", shown)
        .with("path", pathOf(shown))
        .with(
            "comparison",
            new ComparisonView(filing.compare(store.records().upload(shown), List.of())))
        .ok();
  }

  @GET
  @Path("{id}/revisions/{revision}/download")
  public Response download(long id, int revision) {
    return reports.download(
        store.records().report(store.records().revision(id, revision)),
        Objects.requireNonNullElse(visit.query().choice("format", Format.class), Format.PDF),
        "record-" + id + "-revision-" + revision);
  }

  /** Takes a corrected upload, or with {@code again} judges the latest one afresh. */
  @POST
  @Path("{id}/revisions")
  public Response revise(long id, InputStream body) {
    Form form = visit.form(body);
    Upload upload =
        form.optional("again") == null
            ? Uploads.of(form)
            : store.records().upload(store.records().latest(id));
    try {
      return show(
          visit,
          filing.revise(
              id, upload, form.optional("regulator"), form.text("note"), visit.account()));
    } catch (RefusedException e) {
      return visit
          .page("records", "correction-refused")
          .with("id", id)
          .with("refused", Excerpts.of(upload.document(), e.errors()))
          .status(400);
    }
  }

  @POST
  @Path("{id}/revisions/{revision}/comments")
  @RolesAllowed(Roles.REVIEWER)
  public Response comment(long id, int revision, InputStream body) {
    Form form = visit.form(body);
    Revision shown = store.records().revision(id, revision);
    store
        .reviews()
        .comment(shown, form.number("finding"), form.text("text"), visit.account().name());
    return visit.goTo(pathOf(shown), Done.COMMENTED);
  }

  @POST
  @Path("{id}/revisions/{revision}/sign-off")
  @RolesAllowed(Roles.REVIEWER)
  public Response sign(long id, int revision, InputStream body) {
    Form form = visit.form(body);
    Standing decision =
        Objects.requireNonNullElse(form.choice("decision", Standing.class), Standing.OPEN);
    return visit.goTo(
        pathOf(
            store
                .reviews()
                .sign(
                    store.records().revision(id, revision),
                    decision,
                    form.text("note"),
                    visit.account().name())),
        Done.SIGNED);
  }

  static Response show(Visit visit, Records.Receipt receipt) {
    return visit.goTo(
        pathOf(receipt.revision()),
        !receipt.created()
            ? Done.UNCHANGED
            : receipt.revision().revision() == 1 ? Done.SAVED : Done.REVISED);
  }

  private static String pathOf(Revision revision) {
    return "/records/" + revision.id() + "/revisions/" + revision.revision();
  }
}
