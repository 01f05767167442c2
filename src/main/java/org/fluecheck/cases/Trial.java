package org.fluecheck.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fluecheck.Validator;
import org.fluecheck.read.Input;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Result;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One case under one regulator, with one of its varied values.
 *
 * @param status the status expected of the case's rule, if any
 */
public record Trial(
    String file,
    String name,
    String regulator,
    JsonNode document,
    Case expected,
    @Nullable Status status) {

  /** How the report differs from what is expected; empty if the case holds. */
  public List<String> differences(Validator validator) {
    String refusedAt = expected.refused();
    try {
      Report report = report(validator);
      return refusedAt == null
          ? differences(report)
          : List.of("it was not refused at " + refusedAt);
    } catch (RefusedException e) {
      boolean asExpected =
          refusedAt != null
              && e.errors().stream().anyMatch(error -> error.pointer().startsWith(refusedAt));
      return asExpected ? List.of() : List.of("it was refused: " + e.getMessage());
    }
  }

  public Report report(Validator validator) {
    return validator.validate(new Input("case.json", Json.compact(document)), regulator);
  }

  /** The findings that the case looks at. */
  public List<Finding> findingsIn(Report report) {
    return report.findings().stream()
        .filter(finding -> finding.rule().equals(expected.rule()))
        .filter(finding -> expected.run() == null || expected.run().equals(finding.run()))
        .filter(
            finding -> expected.subject() == null || expected.subject().equals(finding.subject()))
        .toList();
  }

  private List<String> differences(Report report) {
    List<String> found = new ArrayList<>();
    report.findings().stream()
        .filter(finding -> finding.status() == Status.ERROR)
        .findFirst()
        .ifPresent(error -> found.add(error.rule() + " broke: " + error.message()));
    compareFindings(findingsIn(report), found);
    if (expected.verdict() != null && report.verdict() != expected.verdict()) {
      found.add(
          "the test is "
              + Spelling.of(report.verdict())
              + ", not "
              + Spelling.of(expected.verdict()));
    }
    expected
        .runs()
        .forEach(
            (id, verdict) -> {
              if (report.runs().stream()
                  .noneMatch(run -> run.id().equals(id) && run.verdict() == verdict)) {
                found.add("run " + id + " is not " + Spelling.of(verdict));
              }
            });
    expected.results().forEach(figure -> compareResult(figure, report, found));
    return found;
  }

  private void compareFindings(List<Finding> findings, List<String> found) {
    Finding worst = findings.stream().max(Comparator.comparing(Finding::status)).orElse(null);
    if (status != null && (worst == null || worst.status() != status)) {
      found.add(
          expected.rule()
              + " should be "
              + Spelling.of(status)
              + ", but "
              + (worst == null
                  ? "has no such finding"
                  : "is " + Spelling.of(worst.status()) + ": " + worst.message()));
    }
    String words = expected.says();
    if (words != null
        && findings.stream().noneMatch(finding -> finding.message().contains(words))) {
      found.add(
          "no message says \"" + words + "\"" + (worst == null ? "" : ": " + worst.message()));
    }
  }

  private static void compareResult(Case.Figure figure, Report report, List<String> found) {
    Result result =
        report.results().stream()
            .filter(
                each ->
                    each.name().equals(figure.name())
                        && Objects.equals(each.run(), figure.run())
                        && Objects.equals(each.subject(), figure.subject()))
            .findFirst()
            .orElse(null);
    BigDecimal value = figure.value();
    BigDecimal rounded = figure.rounded();
    boolean agrees =
        (value == null && rounded == null)
            ? result == null
            : result != null
                && (value == null
                    || result.value().setScale(value.scale(), RoundingMode.HALF_UP).compareTo(value)
                        == 0)
                && (rounded == null || result.rounded().compareTo(rounded) == 0);
    if (!agrees) {
      found.add(
          "expected "
              + new String(Json.compact(figure), StandardCharsets.UTF_8)
              + ", but the result is "
              + (result == null ? "left out" : result.value() + ", rounded " + result.rounded()));
    }
  }
}
