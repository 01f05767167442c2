package org.fluecheck.service.api;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.fluecheck.amend.RulesInService;
import org.fluecheck.describe.RegulatorRules;
import org.fluecheck.describe.Schemas;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.Field;
import org.fluecheck.service.Call;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Download;
import org.fluecheck.service.Form;
import org.fluecheck.service.Problem;
import org.fluecheck.service.access.Roles;

/** The rules in service, and the schemas of what they take and give. */
@Path("/api/v1")
public class RulesResource {
  private final Call call;
  private final Desk desk;

  /** The rules in service. */
  record Rules(
      @Field("hash of the rules, as reports give it") String rulesSha256,
      @Field("when they were put into service") String since,
      @Field("why the latest change was refused; empty if it was not") List<RuleProblem> errors,
      @Field("regulators") List<RegulatorRules> regulators) {}

  RulesResource(Call call, Desk desk) {
    this.call = call;
    this.desk = desk;
  }

  @GET
  @Path("rules")
  @RolesAllowed(Roles.SUBMITTER)
  public Response rules() {
    Form query = call.query().only(List.of("regulator", "date"));
    desk.rules().catchUp();
    RulesInService.Version rules = desk.rules().last();
    RuleBook book = rules.validator().rules();
    LocalDate date = Objects.requireNonNullElse(query.date("date"), LocalDate.MAX);
    Collection<String> regulators =
        query.optional("regulator") == null
            ? book.profiles().keySet()
            : List.of(query.text("regulator"));
    return Download.json(
        200,
        new Rules(
            book.sha256(),
            rules.since().truncatedTo(ChronoUnit.SECONDS).toString(),
            desk.rules().problems(),
            regulators.stream()
                .map(regulator -> RegulatorRules.of(book, regulator, date))
                .toList()));
  }

  @GET
  @Path("schemas/{name}")
  @PermitAll
  public Response schema(String name) {
    return Download.json(
        200,
        switch (name) {
          case "document", "document.json" -> Schemas.document();
          case "report", "report.json" -> Schemas.report();
          default -> throw new Problem(404, "The schemas are document.json and report.json.");
        });
  }
}
