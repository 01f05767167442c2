package org.fluecheck.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Provenance;
import org.fluecheck.report.Report;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.fluecheck.report.Table;
import org.fluecheck.report.Waiver;
import org.jspecify.annotations.Nullable;

/** The report for a reviewer at a terminal: the verdict first, then what needs attention. */
final class TextReport {
  private static final String GREEN = "1;32";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BOLD = "1";

  private final Report report;
  private final Style style;
  private final StringBuilder text = new StringBuilder();

  TextReport(Report report, Style style) {
    this.report = report;
    this.style = style;
  }

  String write() {
    heading();
    waivers();
    report.unread().forEach(notice -> text.append(Plain.hanging("Not read: ", notice)));
    limits();
    results();
    report.tables().forEach(this::table);
    logs();
    section("Faults in the rules", Status.ERROR, RED);
    section("Failed", Status.FAIL, RED);
    section("Missing", Status.MISSING, YELLOW);
    taints();
    section("Waived", Status.WAIVED, YELLOW);
    section("Warnings", Status.WARN, YELLOW);
    if (style.all()) {
      section("Passed", Status.PASS, GREEN);
      section("Unchecked", Status.UNCHECKED, BOLD);
      section("Not applicable", Status.NOT_APPLICABLE, BOLD);
    }
    tally();
    editions();
    return text + (style.oneOfMany() ? "\n" : "");
  }

  private void heading() {
    if (style.oneOfMany()) {
      text.append(paint("==> " + Plain.line(style.file()) + " <==", BOLD)).append('\n');
    }
    String colour =
        switch (report.verdict()) {
          case VALID -> GREEN;
          case INCOMPLETE -> YELLOW;
          case INVALID -> RED;
        };
    text.append(paint(report.verdict().name(), colour))
        .append(
            Plain.line(
                "  "
                    + Objects.requireNonNullElse(report.test(), style.file())
                    + " under "
                    + report.regulator()))
        .append(report.partial() ? " (a partial test: the runs were not counted)\n" : "\n");
    String source =
        Words.joined(report.facility(), report.unit(), Objects.toString(report.date(), null));
    text.append(source.isEmpty() ? "" : Plain.hanging("", source));
  }

  private void waivers() {
    for (Waiver waiver : report.waivers()) {
      text.append(paint("Waived:", YELLOW))
          .append(
              Plain.hanging(" ".repeat("Waived: ".length()), waiver.describe())
                  .substring("Waived:".length()));
    }
  }

  private void limits() {
    if (!report.compliance().isEmpty()) {
      text.append('\n').append(paint("Permit limits", BOLD)).append('\n');
    }
    for (Compliance limit : report.compliance()) {
      String colour =
          switch (limit.status()) {
            case COMPLIES -> GREEN;
            case UNDETERMINED -> YELLOW;
            case EXCEEDS -> RED;
          };
      text.append("  ")
          .append(paint(limit.status().name(), colour))
          .append("  ")
          .append(Plain.line(limit.title()))
          .append('\n')
          .append(Plain.hanging("    ", limit.message()));
    }
  }

  private void results() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("", report.runs().stream().map(run -> "Run " + run.id()), "Mean"));
    rows.add(row("Verdict", report.runs().stream().map(Words::verdictOf), ""));
    for (ResultTable.Row figure : ResultTable.of(report)) {
      rows.add(
          row(
              Words.labelOf(figure),
              figure.runs().stream().map(Words::cell),
              Words.cell(figure.mean())));
    }
    if (!report.runs().isEmpty() || !report.results().isEmpty()) {
      text.append('\n').append(Plain.table(rows));
    }
    for (RunVerdict run : report.runs()) {
      if (run.voided() != null) {
        text.append(Plain.hanging("  ", "Run " + run.id() + " is void: " + run.voided()));
      }
    }
  }

  private void logs() {
    if (!report.logs().isEmpty()) {
      text.append('\n').append(paint("Readings from logs", BOLD)).append('\n');
      report.logs().forEach(log -> text.append(Plain.hanging("  ", log.describe())));
    }
  }

  private void table(Table table) {
    List<List<String>> rows = new ArrayList<>(List.of(table.columns()));
    rows.addAll(table.rows());
    text.append('\n')
        .append(paint(Plain.line(table.title()), BOLD))
        .append('\n')
        .append(Plain.table(rows));
  }

  private void section(String title, Status status, String colour) {
    List<Finding> findings = with(status);
    if (findings.isEmpty()) {
      return;
    }
    text.append('\n').append(paint(title + " (" + findings.size() + ")", colour)).append('\n');
    for (Finding finding : findings) {
      String where = Words.whereOf(finding);
      text.append(status.needsAttention() ? "\n  " : "  ")
          .append(paint(Plain.line(finding.rule()), BOLD))
          .append(
              Plain.line(
                  (where.isEmpty() ? "" : "  " + where)
                      + "  ["
                      + finding.method()
                      + ", section "
                      + finding.section()
                      + "]"))
          .append('\n')
          .append(Plain.hanging("    ", finding.message()));
      if (status.needsAttention()) {
        detail("Working", finding.working());
        detail(
            "Fields",
            status == Status.MISSING && !finding.inputs().isEmpty()
                ? String.join(", ", finding.inputs())
                : null);
        detail("Cells", finding.cells().isEmpty() ? null : String.join(", ", finding.cells()));
        detail("Remedy", finding.remedy());
      }
      detail(
          "Caution",
          finding.unconfirmed() == null ? null : "unconfirmed. " + finding.unconfirmed());
    }
  }

  private void taints() {
    List<TaintList.Entry> entries = TaintList.of(report);
    if (!entries.isEmpty()) {
      text.append('\n')
          .append(paint("Tainted results, marked " + TaintList.MARK + " in the table", YELLOW))
          .append('\n');
    }
    for (TaintList.Entry entry : entries) {
      text.append('\n').append(Plain.hanging("  ", entry.cause()));
      detail("Taints", entry.effect());
    }
  }

  private void detail(String label, @Nullable String words) {
    if (words != null) {
      text.append(Plain.hanging(String.format(Locale.ROOT, "    %-9s", label + ":"), words));
    }
  }

  private void tally() {
    text.append(
        String.format(
            Locale.ROOT,
            "\n%d passed, %d unchecked (not recorded), %d not applicable.%s\n",
            with(Status.PASS).size(),
            with(Status.UNCHECKED).size(),
            with(Status.NOT_APPLICABLE).size(),
            style.all() ? "" : " --all lists them."));
    List<String> unconfirmed =
        with(Status.PASS).stream()
            .filter(finding -> finding.unconfirmed() != null)
            .map(Finding::rule)
            .distinct()
            .toList();
    if (!unconfirmed.isEmpty()) {
      text.append(
          Plain.hanging(
              "",
              "Passed on criteria not confirmed against the regulator's text: "
                  + String.join(", ", unconfirmed)
                  + "."));
    }
  }

  private void editions() {
    List<Provenance.Edition> editions = report.provenance().editions();
    text.append(
        Plain.hanging(
            "Methods: ",
            editions.stream()
                .map(edition -> edition.method() + " (" + edition.edition() + ")")
                .collect(Collectors.joining(", "))));
    for (Provenance.Edition edition : editions) {
      if (edition.notice() != null) {
        text.append(Plain.hanging("Note: ", edition.method() + ": " + edition.notice()));
      }
    }
  }

  private List<Finding> with(Status status) {
    return report.findings().stream().filter(finding -> finding.status() == status).toList();
  }

  private String paint(String words, String colour) {
    return style.colour() ? "\u001b[" + colour + "m" + words + "\u001b[0m" : words;
  }

  private static List<String> row(String label, Stream<String> runs, String mean) {
    return Stream.of(Stream.of(label), runs, Stream.of(mean)).flatMap(cells -> cells).toList();
  }
}
