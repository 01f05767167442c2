package org.fluecheck.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Verdict;
import org.jspecify.annotations.Nullable;

/** A test as a JUnit suite: a case for the verdict, for each permit limit and for each finding. */
public final class JunitReport {
  static final String OPENING =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"fluecheck\">\n";
  static final String CLOSING = "</testsuites>\n";

  private JunitReport() {}

  /** How a case came out, named as its element is. */
  public enum Outcome {
    PASSED,
    SKIPPED,
    FAILURE,
    ERROR
  }

  /** One test case. */
  public record Case(
      String group, String name, Outcome outcome, String type, String message, String details) {
    public boolean passed() {
      return outcome == Outcome.PASSED;
    }
  }

  static String suite(Report report, String file) {
    List<Case> cases = new ArrayList<>();
    String verdict = Words.of(report.verdict());
    cases.add(
        new Case(
            "test",
            "verdict",
            report.verdict() == Verdict.VALID ? Outcome.PASSED : Outcome.FAILURE,
            verdict,
            "The test is "
                + verdict
                + (report.waivers().isEmpty() ? "." : ". Waived: " + Words.waivers(report) + "."),
            report.runs().stream()
                .map(run -> "Run " + run.id() + ": " + Words.verdictOf(run))
                .collect(Collectors.joining("\n"))));
    report.compliance().forEach(limit -> cases.add(caseOf(limit)));
    Set<String> voided = Words.voidRuns(report);
    report.findings().forEach(finding -> cases.add(caseOf(finding, voided)));
    return written(file, report, cases);
  }

  static String suite(Refusal refusal) {
    return written(
        refusal.file(),
        null,
        List.of(
            new Case(
                "test",
                "verdict",
                Outcome.ERROR,
                "refused",
                "The input was not judged.",
                refusal.describe())));
  }

  private static Case caseOf(Compliance limit) {
    Outcome outcome =
        switch (limit.status()) {
          case COMPLIES -> Outcome.PASSED;
          case UNDETERMINED -> Outcome.SKIPPED;
          case EXCEEDS -> Outcome.FAILURE;
        };
    return new Case(
        "permit",
        limit.title(),
        outcome,
        Words.of(limit.status()),
        limit.message(),
        Words.of(limit.working()));
  }

  private static Case caseOf(Finding finding, Set<String> voided) {
    List<String> runs = Words.runsOf(finding);
    boolean counts = runs.isEmpty() || !voided.containsAll(runs);
    Outcome outcome =
        switch (finding.status()) {
          case PASS, WARN, WAIVED -> Outcome.PASSED;
          case UNCHECKED, NOT_APPLICABLE -> Outcome.SKIPPED;
          case FAIL, MISSING -> counts ? Outcome.FAILURE : Outcome.SKIPPED;
          case ERROR -> Outcome.ERROR;
        };
    String where = Words.whereOf(finding);
    return new Case(
        finding.method(),
        Words.joined(finding.rule(), where.isEmpty() ? null : where, finding.part()),
        outcome,
        Words.of(finding.status()),
        (counts ? "" : "The run is void. ") + finding.message(),
        Stream.of(
                "Section " + finding.section(),
                finding.working(),
                Words.of(finding.cells()),
                finding.remedy(),
                finding.unconfirmed())
            .filter(line -> line != null && !line.isEmpty())
            .collect(Collectors.joining("\n")));
  }

  private static String written(String file, @Nullable Report report, List<Case> cases) {
    return Templates.get("junit.xml")
        .data("file", file)
        .data("report", report)
        .data("cases", cases)
        .data("failures", count(cases, Outcome.FAILURE))
        .data("errors", count(cases, Outcome.ERROR))
        .data("skipped", count(cases, Outcome.SKIPPED))
        .render();
  }

  private static long count(List<Case> cases, Outcome outcome) {
    return cases.stream().filter(each -> each.outcome() == outcome).count();
  }
}
