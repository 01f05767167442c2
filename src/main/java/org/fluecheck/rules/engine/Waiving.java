package org.fluecheck.rules.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fluecheck.calculate.approval.Claim;
import org.fluecheck.document.Approval;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.report.Status;
import org.fluecheck.report.Waiver;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** The facts with which DRL decides what approvals waive, and the account of what they did. */
public final class Waiving {
  private Waiving() {}

  /**
   * What the regulator's catalogues say of the rule that an approval names.
   *
   * @param nearest the most similar rule id
   * @param approvable whether any of its methods lets a deviation from it be approved
   */
  public record NamedRule(
      Claim claim, String regulator, boolean known, String nearest, boolean approvable) {
    /** The regulator that the approval says it is for, if it names one. */
    public @Nullable String givenFor() {
      return claim.approval().regulator();
    }
  }

  /** Why an approval waives nothing. */
  public record Objection(Claim claim, String reason) {}

  /** Why an approval leaves standing a finding that it is about. */
  public record Gap(Claim claim, String reason) {}

  /** A requirement that was not met, before any approval is looked at. */
  public record Deviation(
      Assessment assessment, String rule, Scope scope, Status status, boolean approvable) {
    static Deviation of(Assessment assessment) {
      return new Deviation(
          assessment,
          assessment.rule(),
          assessment.scope(),
          assessment.status(),
          assessment.requirement().entry().approvable());
    }

    /** For DRL. */
    public void waive(Claim claim) {
      assessment.waive(claim);
    }
  }

  /** For DRL: reasons as one clause, in an order that does not depend on which rule fired first. */
  public static String listed(Collection<?> reasons) {
    return reasons.stream().map(Object::toString).sorted().collect(Collectors.joining(", and "));
  }

  /** One for each of the sheet's approvals. */
  static List<NamedRule> namedIn(Worksheet sheet, RuleSet rules) {
    return sheet.facts(Claim.class).stream().map(claim -> named(claim, rules)).toList();
  }

  /** The approvals that waived something, in the document's order. */
  static List<Waiver> waivers(List<Assessment> assessments) {
    Map<Claim, List<Scope>> waived = new TreeMap<>(Comparator.comparing(Claim::position));
    for (Assessment assessment : assessments) {
      Claim claim = assessment.waivedBy();
      if (claim != null) {
        waived.computeIfAbsent(claim, each -> new ArrayList<>()).add(assessment.scope());
      }
    }
    return waived.entrySet().stream().map(each -> waiver(each.getKey(), each.getValue())).toList();
  }

  static Waiver waiver(Claim claim, List<Scope> waived) {
    Approval approval = claim.approval();
    return new Waiver(
        claim.rule(),
        waived.stream().flatMap(scope -> scope.affects().stream()).distinct().toList(),
        approval.subject(),
        Objects.requireNonNullElse(approval.approver(), "no one named"),
        Objects.requireNonNullElse(approval.reference(), "no reference"),
        approval.date(),
        approval.reason(),
        waived.size());
  }

  private static NamedRule named(Claim claim, RuleSet rules) {
    List<Requirement> all =
        rules.editions().stream().flatMap(edition -> edition.requirements().stream()).toList();
    List<Requirement> named = all.stream().filter(each -> each.id().equals(claim.rule())).toList();
    return new NamedRule(
        claim,
        rules.profile().id(),
        !named.isEmpty(),
        named.isEmpty()
            ? Spelling.nearest(claim.rule(), all.stream().map(Requirement::id).toList()).orElse("")
            : claim.rule(),
        named.stream().anyMatch(each -> each.entry().approvable()));
  }
}
