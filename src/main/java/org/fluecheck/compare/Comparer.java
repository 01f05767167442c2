package org.fluecheck.compare;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.fluecheck.Validator;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.read.Submission;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Limit;
import org.fluecheck.report.Observed;
import org.fluecheck.report.Report;
import org.fluecheck.report.Result;
import org.fluecheck.report.Status;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** Judges one test under several regulators, and sets the reports side by side. */
public final class Comparer {
  private Comparer() {}

  private record Key(String name, @Nullable String run, @Nullable String subject) {}

  /**
   * Compares a test's verdicts.
   *
   * @param regulators none for every regulator that the rules have
   * @throws RefusedException if one is unknown, or there are not two
   */
  public static SideBySide compare(
      Validator validator, Submission submission, List<String> regulators) {
    return of(reports(validator, submission, regulators));
  }

  /** The test's report under each regulator; as for {@link #compare}. */
  public static List<Report> reports(
      Validator validator, Submission submission, List<String> regulators) {
    Set<String> known = validator.rules().profiles().keySet();
    List<String> ids =
        (regulators.isEmpty() ? validator.rules().regulators() : regulators)
            .stream()
                .map(id -> validator.rules().ruleSet(id.strip(), LocalDate.MAX).profile().id())
                .distinct()
                .toList();
    if (ids.size() < 2) {
      throw new RefusedException(
          "A comparison needs two regulators or more. The rules know "
              + String.join(", ", known)
              + ".");
    }
    return ids.stream().map(id -> validator.validate(submission, id)).toList();
  }

  /** Sets reports on one test side by side. */
  public static SideBySide of(List<Report> reports) {
    Report first = reports.get(0);
    List<SideBySide.RuleDifference> rules = ruleDifferences(reports);
    List<SideBySide.RuleDifference> telling =
        rules.stream()
            .filter(difference -> worst(difference).needsAttention())
            .sorted(Comparator.comparing(Comparer::worst).reversed())
            .toList();
    return new SideBySide(
        SideBySide.FORMAT,
        first.test(),
        first.date(),
        reports.stream()
            .allMatch(
                report ->
                    report.verdict() == first.verdict() && report.runs().equals(first.runs())),
        reports.stream()
            .map(
                report ->
                    new SideBySide.Regulator(
                        report.regulator(),
                        report.verdict(),
                        report.runs(),
                        report.waivers(),
                        report.compliance(),
                        report.provenance()))
            .toList(),
        telling,
        rules.stream()
            .filter(difference -> !worst(difference).needsAttention())
            .map(SideBySide.RuleDifference::rule)
            .distinct()
            .sorted()
            .toList(),
        resultDifferences(reports));
  }

  private static List<SideBySide.RuleDifference> ruleDifferences(List<Report> reports) {
    Map<Key, Map<String, Finding>> findings = new LinkedHashMap<>();
    for (Report report : reports) {
      for (Finding finding : report.findings()) {
        findings
            .computeIfAbsent(
                new Key(finding.rule(), finding.run(), finding.subject()),
                key -> new LinkedHashMap<>())
            .merge(
                report.regulator(),
                finding,
                BinaryOperator.maxBy(
                    Comparator.comparing(Finding::status).thenComparing(Comparer::overLimit)));
      }
    }
    List<SideBySide.RuleDifference> differences = new ArrayList<>();
    findings.forEach(
        (key, byRegulator) -> {
          List<SideBySide.RuleSide> sides =
              reports.stream()
                  .map(
                      report ->
                          new SideBySide.RuleSide(
                              report.regulator(), byRegulator.get(report.regulator())))
                  .toList();
          if (sides.stream().map(Comparer::statusOf).distinct().count() > 1) {
            differences.add(
                new SideBySide.RuleDifference(
                    key.name(),
                    byRegulator.values().iterator().next().title(),
                    key.run(),
                    key.subject(),
                    Reasons.ofRule(sides),
                    sides));
          }
        });
    return differences;
  }

  private static List<SideBySide.ResultDifference> resultDifferences(List<Report> reports) {
    Map<Key, Map<String, Result>> results = new LinkedHashMap<>();
    for (Report report : reports) {
      for (Result result : report.results()) {
        results
            .computeIfAbsent(
                new Key(result.name(), result.run(), result.subject()), key -> new HashMap<>())
            .put(report.regulator(), result);
      }
    }
    Set<Key> ofRuns = new HashSet<>();
    results.keySet().stream()
        .filter(key -> key.run() != null)
        .forEach(key -> ofRuns.add(new Key(key.name(), null, key.subject())));
    List<SideBySide.ResultDifference> differences = new ArrayList<>();
    results.forEach(
        (key, byRegulator) -> {
          List<SideBySide.ResultSide> sides =
              reports.stream()
                  .map(
                      report ->
                          new SideBySide.ResultSide(
                              report.regulator(), byRegulator.get(report.regulator())))
                  .toList();
          if (byRegulator.size() < reports.size()
              || byRegulator.values().stream().map(Result::value).distinct().count() > 1) {
            differences.add(
                new SideBySide.ResultDifference(
                    key.name(),
                    key.run(),
                    key.subject(),
                    ofRuns.contains(key)
                        ? "It is the mean of runs that differ."
                        : Reasons.ofResult(sides),
                    sides));
          }
        });
    return differences;
  }

  /** Of several findings with one status, the one furthest along towards its limit says most. */
  private static BigDecimal overLimit(Finding finding) {
    Observed observed = finding.observed();
    Limit limit = finding.limit();
    BigDecimal max = limit == null ? null : limit.max();
    return observed == null || max == null || max.signum() <= 0
        ? BigDecimal.ZERO
        : Decimals.divide(observed.value(), max);
  }

  /** A rule that a regulator does not have asks as little as one that does not apply. */
  private static Status statusOf(SideBySide.RuleSide side) {
    Finding finding = side.finding();
    return finding == null ? Status.NOT_APPLICABLE : finding.status();
  }

  private static Status worst(SideBySide.RuleDifference difference) {
    return difference.sides().stream()
        .map(Comparer::statusOf)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }
}
