package org.fluecheck.web;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.fluecheck.describe.RegulatorRules;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Form;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.Trail;
import org.fluecheck.store.Trends;

/** Pages to look things up in: the catalogue, trends and the audit trail. */
@Path("/")
@RolesAllowed(Roles.SUBMITTER)
public class OverviewPages {
  private static final int ENTRIES = 100;

  private final Visit visit;
  private final Desk desk;

  OverviewPages(Visit visit, Desk desk) {
    this.visit = visit;
    this.desk = desk;
  }

  @GET
  @Path("rules")
  public Response rules() {
    Form query = visit.query();
    desk.rules().catchUp();
    RuleBook book = desk.rules().book();
    String regulator =
        Objects.requireNonNullElse(
            query.optional("regulator"), book.profiles().keySet().iterator().next());
    LocalDate date =
        Objects.requireNonNullElseGet(
            query.date("date"), () -> LocalDate.now(ZoneId.systemDefault()));
    return visit
        .page("rules", "rules")
        .with("profiles", book.profiles().values())
        .with("date", date)
        .with("rules", RegulatorRules.of(book, regulator, date))
        .with("problems", desk.rules().problems())
        .ok();
  }

  @GET
  @Path("trends")
  public Response trends() {
    Form query = visit.query();
    Trends trends = desk.store().trends();
    List<Trends.RuleCount> counts =
        trends.shortfalls(query.optional("regulator"), query.date("from"));
    List<String> analyzers = trends.analyzers();
    String analyzer =
        Objects.requireNonNullElse(
            query.optional("analyzer"), analyzers.isEmpty() ? "" : analyzers.get(0));
    return visit
        .page("trends", "trends")
        .with("query", query)
        .with("profiles", desk.rules().book().profiles().values())
        .with("counts", counts)
        .with(
            "most",
            Math.max(1, counts.stream().mapToLong(Trends.RuleCount::failed).max().orElse(1)))
        .with("analyzers", analyzers)
        .with("analyzer", analyzer)
        .with("charts", DriftChart.of(trends.drift(analyzer)))
        .ok();
  }

  @GET
  @Path("audit")
  @RolesAllowed(Roles.REVIEWER)
  public Response audit() {
    Integer before = visit.query().number("before");
    List<Trail.Entry> entries =
        desk.store().trail().before(before == null ? Long.MAX_VALUE : before, ENTRIES);
    long oldest = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).entry();
    return visit
        .page("audit", "audit")
        .with("entries", entries)
        .with("newest", before == null)
        .with("older", oldest > 1 ? oldest : null)
        .ok();
  }
}
