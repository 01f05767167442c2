package org.fluecheck.web;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.fluecheck.amend.Impact;
import org.fluecheck.amend.workbook.RulesWorkbook;
import org.fluecheck.render.Format;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.service.Amending;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Download;
import org.fluecheck.service.Form;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.Role;

/** From a draft, by its redline and impact, to publication. */
@Path("/amendments")
@RolesAllowed(Roles.REGULATOR)
public class AmendmentPages {
  private final Visit visit;
  private final Amending amending;
  private final Desk desk;

  AmendmentPages(Visit visit, Amending amending, Desk desk) {
    this.visit = visit;
    this.amending = amending;
    this.desk = desk;
  }

  @GET
  @RolesAllowed(Roles.SUBMITTER)
  public Response list() {
    desk.rules().catchUp();
    Set<String> published = desk.store().amendments().published().files().keySet();
    RuleBook book = desk.rules().book();
    return visit
        .page("amendments", "amendments")
        .with("drafts", desk.store().amendments().list())
        .with("inService", book.sha256())
        .with(
            "filed",
            book.amendments().stream().filter(filed -> !published.contains(filed.file())).toList())
        .ok();
  }

  @GET
  @Path("new")
  public Response form() {
    Form query = visit.query();
    RuleBook book = desk.rules().validator().rules();
    RuleSet rules =
        book.ruleSet(
            Objects.requireNonNullElse(
                query.optional("regulator"), book.profiles().keySet().iterator().next()),
            LocalDate.MAX);
    SortedMap<String, String> titles = new TreeMap<>();
    rules
        .editions()
        .forEach(
            edition ->
                edition
                    .requirements()
                    .forEach(
                        requirement ->
                            titles.putIfAbsent(requirement.id(), requirement.entry().title())));
    return visit
        .page("amendments", "amendment-form")
        .with("profiles", book.profiles().values())
        .with("regulator", rules.profile().id())
        .with("titles", titles)
        .with("rule", query.text("rule"))
        .with("forms", RuleForm.of(rules, book.vocabulary(), query.text("rule")))
        .with("levels", List.of(org.fluecheck.report.Level.values()))
        .ok();
  }

  @GET
  @Path("workbook")
  public Response workbook() {
    RuleBook book = desk.rules().validator().rules();
    String regulator = visit.query().text("regulator");
    return Download.file(
        regulator + "-rules.xlsx",
        Format.XLSX.mediaType(),
        visit.compute(() -> RulesWorkbook.of(book, regulator, LocalDate.MAX)));
  }

  @POST
  public Response draft(InputStream body) {
    Form form = visit.form(body);
    return visit.goTo(
        "/amendments/" + amending.draft(form, RuleForm.changesIn(form), visit.account()).id(),
        Done.DRAFTED);
  }

  @GET
  @Path("{amendment}")
  @RolesAllowed(Roles.SUBMITTER)
  public Response show(long amendment) {
    Amending.Described described = amending.describe(amendment);
    boolean pending =
        described.draft().published() == null
            && !described.stale()
            && visit.account().role().includes(Role.REGULATOR);
    return visit
        .page("amendments", "amendment")
        .with("it", described)
        .with("draft", described.draft())
        .with(
            "backdated",
            described.draft().effective().isBefore(LocalDate.now(ZoneId.systemDefault())))
        .with("step", pending ? impactFrom(visit.query(), amendment) : null)
        .ok();
  }

  @POST
  @Path("{amendment}/publish")
  public Response publish(long amendment, InputStream body) {
    visit.form(body);
    amending.publish(amendment, visit.account());
    return visit.goTo("/amendments/" + amendment, Done.PUBLISHED);
  }

  /** The link to the next step carries the count so far, so that no instance need remember it. */
  private Amending.Step impactFrom(Form query, long amendment) {
    ToIntFunction<String> count = field -> Objects.requireNonNullElse(query.number(field), 0);
    return amending.impact(
        amendment,
        count.applyAsInt("after"),
        new Impact.Tally(
            count.applyAsInt("tests"),
            count.applyAsInt("worse"),
            count.applyAsInt("better"),
            count.applyAsInt("within")));
  }
}
