package org.fluecheck.rules.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fluecheck.calculate.approval.Claim;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.Distinct;
import org.fluecheck.facts.Exhibit;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Level;
import org.fluecheck.report.Limit;
import org.fluecheck.report.Observed;
import org.fluecheck.report.Status;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.Requirement;
import org.jspecify.annotations.Nullable;

/** Writes assessments up as findings. */
final class Findings {
  private static final String FAULT_REMEDY =
      "This is a fault in the rules or the program, not in the test. Mend the rules, or report it.";

  private Findings() {}

  static Finding of(Assessment assessment) {
    Status status = assessment.status();
    Entry entry = assessment.requirement().entry();
    Scope scope = assessment.scope();
    List<Comparison> shown = shown(assessment, status);
    Exhibit number = numberOf(scope, shown);
    Set<String> inputs = new Distinct();
    for (Comparison comparison : shown) {
      Objects.requireNonNull(comparison.measure()).term().addInputsTo(inputs);
    }
    return new Finding(
        assessment.rule(),
        entry.title(),
        scope.method().id(),
        assessment.section(),
        assessment.level(),
        scope.run(),
        scope.subject(),
        scope.part(),
        status,
        number == null
            ? null
            : new Observed(Decimals.reported(number.value()), number.bounds().unit().symbol()),
        number == null ? null : limit(number.bounds()),
        message(assessment, status, shown),
        number == null ? null : number.working(),
        List.copyOf(inputs),
        List.of(),
        scope.run() == null ? scope.affects() : List.of(),
        remedy(entry, status, shown),
        status == Status.NOT_APPLICABLE ? null : entry.unconfirmed());
  }

  /** Accounts for a requirement that the test gives nothing to judge. */
  static Finding nothingToJudge(Requirement requirement, Edition edition) {
    Entry entry = requirement.entry();
    return new Finding(
        requirement.id(),
        entry.title(),
        edition.id(),
        entry.section(),
        entry.level(),
        null,
        null,
        null,
        Status.NOT_APPLICABLE,
        null,
        null,
        "Does not apply: the test has no " + requirement.kind().noun() + ".",
        null,
        List.of(),
        List.of(),
        List.of(),
        null,
        null);
  }

  /** Reports a rule or calculation that broke; it counts against every run. */
  static Finding fault(String description, Worksheet sheet) {
    return new Finding(
        "engine.fault",
        "The rules ran without fault",
        sheet.testScope().method().id(),
        "-",
        Level.REQUIRED,
        null,
        null,
        null,
        Status.ERROR,
        null,
        null,
        description,
        null,
        List.of(),
        List.of(),
        sheet.runs().stream().map(RunSheet::id).toList(),
        FAULT_REMEDY,
        null);
  }

  /** The comparisons that explain the status, each followed by the alternatives that bear on it. */
  private static List<Comparison> shown(Assessment assessment, Status status) {
    if (status == Status.ERROR || status == Status.NOT_APPLICABLE) {
      return List.of();
    }
    List<Comparison> shown = new ArrayList<>();
    List<Comparison> bearing =
        status == Status.PASS ? assessment.comparisons() : assessment.grounds();
    for (Comparison comparison : bearing) {
      // What is optional is not asked for while something that is owed is absent.
      boolean spare =
          status != Status.PASS
              && isOptional(comparison)
              && !bearing.stream().allMatch(Findings::isOptional);
      if (spare || comparison.criterion().check().insteadOf() != null) {
        continue;
      }
      if (status != Status.PASS || comparison.hasValue()) {
        shown.add(comparison);
      }
      if (comparison.standing() != Comparison.Standing.MET) {
        assessment.alternativesTo(comparison).stream()
            .filter(
                other ->
                    status == Status.PASS
                        ? other.standing() == Comparison.Standing.MET
                        : other.hasValue() && comparison.hasValue())
            .forEach(shown::add);
      }
    }
    return shown;
  }

  /**
   * The number that stands for the finding: the alternative that carried a pass, else the first.
   */
  private static @Nullable Comparison leadOf(List<Comparison> shown) {
    Comparison lead = null;
    for (Comparison comparison : shown) {
      boolean carried =
          comparison.criterion().check().insteadOf() != null
              && comparison.standing() == Comparison.Standing.MET;
      if (comparison.value() != null
          && (lead == null || (carried && lead.standing() != Comparison.Standing.MET))) {
        lead = comparison;
      }
    }
    return lead;
  }

  private static boolean isOptional(Comparison comparison) {
    return comparison.standing() == Comparison.Standing.ABSENT
        && comparison.criterion().check().optional()
        && !comparison.criterion().attests();
  }

  private static @Nullable Exhibit numberOf(Scope scope, List<Comparison> shown) {
    Comparison lead = leadOf(shown);
    if (lead == null) {
      return shown.isEmpty() ? null : scope.exhibit();
    }
    return new Exhibit(
        Objects.requireNonNull(lead.value()),
        Objects.requireNonNull(lead.bounds()),
        Objects.requireNonNull(Sentences.working(shown)));
  }

  private static String message(Assessment assessment, Status status, List<Comparison> shown) {
    if (status == Status.NOT_APPLICABLE) {
      return "Does not apply: " + assessment.exemption() + ".";
    }
    if (status == Status.ERROR) {
      return "The rules stayed silent on "
          + assessment
              .undecided()
              .map(comparison -> comparison.criterion().measure().name())
              .orElse("this requirement")
          + ", so it has not been judged.";
    }
    String found = Sentences.describe(assessment, shown);
    Claim claim = assessment.waivedBy();
    if (claim != null) {
      String reason = claim.approval().reason();
      return found
          + " The deviation was "
          + Waiving.waiver(claim, List.of()).authority()
          + "."
          + (reason == null ? "" : " Reason: " + reason);
    }
    return status == Status.PASS
        ? found
        : (found + " " + assessment.requirement().entry().message()).strip();
  }

  private static @Nullable String remedy(Entry entry, Status status, List<Comparison> shown) {
    if (status == Status.ERROR) {
      return FAULT_REMEDY;
    }
    if (!status.needsAttention() || status == Status.WAIVED) {
      return null;
    }
    boolean onlyAbsent =
        !shown.isEmpty()
            && shown.stream()
                .allMatch(comparison -> comparison.standing() == Comparison.Standing.ABSENT);
    return onlyAbsent
        ? "Add what is absent from the field records. If it was never done: " + entry.remedy()
        : entry.remedy();
  }

  private static @Nullable Limit limit(Bounds bounds) {
    if (bounds.lower() == null && bounds.upper() == null) {
      return null;
    }
    return new Limit(
        bounds.lower(),
        bounds.upper(),
        bounds.lowerExclusive() ? true : null,
        bounds.upperExclusive() ? true : null,
        bounds.unit().symbol());
  }
}
