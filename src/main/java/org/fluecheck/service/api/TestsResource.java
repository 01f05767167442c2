package org.fluecheck.service.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fluecheck.service.Call;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Download;
import org.fluecheck.service.Filing;
import org.fluecheck.service.Form;
import org.fluecheck.service.Reports;
import org.fluecheck.service.Searches;
import org.fluecheck.service.Uploads;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.AbsentException;
import org.fluecheck.store.NamedFile;
import org.fluecheck.store.Records;
import org.fluecheck.store.Reviews;
import org.fluecheck.store.Revision;
import org.fluecheck.store.Standing;
import org.fluecheck.store.Store;

/** Stored tests, their revisions and their review. */
@Path("/api/v1/tests")
@RolesAllowed(Roles.SUBMITTER)
public class TestsResource {
  private final Call call;
  private final Filing filing;
  private final Reports reports;
  private final Store store;

  /** A revision in full, with the report exactly as it was stored. */
  private record Whole(
      @JsonUnwrapped Revision shown,
      List<String> files,
      List<Reviews.Comment> comments,
      List<Revision> revisions,
      @JsonRawValue String report) {}

  TestsResource(Call call, Filing filing, Reports reports, Desk desk) {
    this.call = call;
    this.filing = filing;
    this.reports = reports;
    this.store = desk.store();
  }

  @POST
  public Response submit(InputStream body) {
    Form form = call.test(body, "regulator", "note");
    Records.Receipt receipt =
        filing.submit(
            Uploads.of(form), form.optional("regulator"), form.text("note"), call.account());
    return acknowledge(receipt, "");
  }

  @GET
  public Response list() {
    return Download.json(
        200, store.listing().find(Searches.of(call.query().only(Searches.FIELDS))));
  }

  @GET
  @Path("{id}")
  public Response latest(long id) {
    return Download.json(200, whole(store.records().latest(id)));
  }

  @POST
  @Path("{id}/revisions")
  public Response revise(long id, InputStream body) {
    Form form = call.test(body, "regulator", "note");
    Records.Receipt receipt =
        filing.revise(
            id, Uploads.of(form), form.optional("regulator"), form.text("note"), call.account());
    return acknowledge(receipt, "/revisions/" + receipt.revision().revision());
  }

  @GET
  @Path("{id}/revisions/{revision}")
  public Response revision(long id, int revision) {
    return Download.json(200, whole(store.records().revision(id, revision)));
  }

  @GET
  @Path("{id}/revisions/{revision}/report")
  public Response report(long id, int revision, HttpHeaders headers) {
    return reports.inline(
        store.records().report(store.records().revision(id, revision)),
        Reports.formatFor(call.query().only(List.of("format")), headers),
        "record-" + id + "-" + revision);
  }

  @GET
  @Path("{id}/revisions/{revision}/changes")
  public Response changes(long id, int revision) {
    return Download.json(
        200,
        filing
            .changes(store.records().revision(id, revision))
            .orElseThrow(() -> new AbsentException("revision before the first")));
  }

  @GET
  @Path("{id}/revisions/{revision}/files/{index}")
  public Response file(long id, int revision, int index) {
    List<NamedFile> files = store.records().upload(store.records().revision(id, revision)).files();
    if (index < 0 || index >= files.size()) {
      throw new AbsentException("file " + index + " in this revision");
    }
    return Download.file(
        files.get(index).name(), "application/octet-stream", files.get(index).bytes());
  }

  @GET
  @Path("{id}/revisions/{revision}/rules")
  public Response rules(long id, int revision) throws IOException {
    String sha256 = store.records().revision(id, revision).rulesSha256();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : store.records().rules(sha256).texts().entrySet()) {
        zip.putNextEntry(new ZipEntry("rules/" + file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return Download.file("rules-" + sha256 + ".zip", "application/zip", bytes.toByteArray());
  }

  @POST
  @Path("{id}/revisions/{revision}/comments")
  @RolesAllowed(Roles.REVIEWER)
  public Response comment(long id, int revision, InputStream body) {
    Form form = call.fields(body).only(List.of("finding", "text"));
    Revision commented = store.records().revision(id, revision);
    store
        .reviews()
        .comment(commented, form.number("finding"), form.text("text"), call.account().name());
    return Download.json(201, whole(commented));
  }

  @POST
  @Path("{id}/revisions/{revision}/sign-off")
  @RolesAllowed(Roles.REVIEWER)
  public Response sign(long id, int revision, InputStream body) {
    Form form = call.fields(body).only(List.of("decision", "note"));
    Standing decision =
        Objects.requireNonNullElse(form.choice("decision", Standing.class), Standing.OPEN);
    return Download.json(
        201,
        whole(
            store
                .reviews()
                .sign(
                    store.records().revision(id, revision),
                    decision,
                    form.text("note"),
                    call.account().name())));
  }

  private Response acknowledge(Records.Receipt receipt, String below) {
    return Response.fromResponse(
            Download.json(receipt.created() ? 201 : 200, whole(receipt.revision())))
        .header("Location", "/api/v1/tests/" + receipt.revision().id() + below)
        .build();
  }

  private Whole whole(Revision revision) {
    Records records = store.records();
    return new Whole(
        revision,
        records.files(revision).stream().map(Records.FileName::name).toList(),
        store.reviews().comments(revision),
        records.revisions(revision.id()),
        new String(records.reportJson(revision), StandardCharsets.UTF_8));
  }
}
