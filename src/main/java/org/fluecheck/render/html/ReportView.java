package org.fluecheck.render.html;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.render.Grid;
import org.fluecheck.render.ResultTable;
import org.fluecheck.render.TaintList;
import org.fluecheck.render.Words;
import org.fluecheck.render.chart.ChartSvg;
import org.fluecheck.render.chart.LimitCharts;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Result;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.jspecify.annotations.Nullable;

/**
 * What the templates ask of a report.
 *
 * @param paper whether it is laid out in pages, where nothing folds or scrolls
 */
public record ReportView(Report report, String file, boolean paper) {
  private static final int RUNS_ACROSS = 6;
  private static final int INPUTS_LISTED = 6;
  private static final int LISTED_UP_FRONT = 8;
  private static final int LONGEST_RUNNING_NAME = 60;

  /** A row in a list of findings. */
  public record Row(String where, Finding finding) {}

  private record Wording(
      Status status,
      @Nullable String subject,
      String message,
      @Nullable String working,
      boolean ofTest) {}

  /** The findings that have one status. */
  public record Tally(Status status, List<Finding> findings) {
    public List<Grid.Requirement> requirements() {
      return Grid.of(findings);
    }
  }

  /** As many runs as fit side by side. The last block also has the column for the whole test. */
  public record Block(List<RunVerdict> runs, int from, boolean last) {
    public List<String> cells(ResultTable.Row figure) {
      return figure.runs().subList(from, from + runs.size()).stream().map(Words::cell).toList();
    }

    public int width() {
      return runs.size() + (last ? 2 : 1);
    }
  }

  /** The requirements of one method. */
  public record Method(String title, List<Grid.Requirement> requirements) {
    /** Those that apply somewhere in the test. */
    public List<Grid.Requirement> applied() {
      return requirements.stream()
          .filter(each -> each.overall().status() != Status.NOT_APPLICABLE)
          .toList();
    }

    /** The titles of the rest, which need no row in the grid. */
    public String unapplied() {
      return requirements.stream()
          .filter(each -> each.overall().status() == Status.NOT_APPLICABLE)
          .map(each -> each.first().title())
          .collect(Collectors.joining("; "));
    }
  }

  /** A chart and its drawing. */
  public record Figure(String title, RawString svg) {}

  public String name() {
    return Objects.requireNonNullElse(report.test(), file);
  }

  /** What heads each page. */
  public String runningHead() {
    boolean exceeded =
        report.compliance().stream()
            .anyMatch(limit -> limit.status() == Compliance.Standing.EXCEEDS);
    String name = name();
    return Words.joined(
            "under " + report.regulator().toUpperCase(Locale.ROOT),
            report.waivers().isEmpty() ? null : "with a waiver",
            exceeded ? "permit limit exceeded" : null)
        + " · "
        + (name.length() > LONGEST_RUNNING_NAME
            ? name.substring(0, LONGEST_RUNNING_NAME) + "…"
            : name);
  }

  /** The first few findings of a requirement, so that one rule cannot bury the others. */
  public List<Row> firstRows(Grid.Requirement requirement) {
    return requirement.findings().stream()
        .limit(LISTED_UP_FRONT)
        .map(finding -> row(List.of(finding)))
        .toList();
  }

  /** How many findings {@link #firstRows} leaves out. */
  public int further(Grid.Requirement requirement) {
    return Math.max(0, requirement.findings().size() - LISTED_UP_FRONT);
  }

  /** Every finding. On paper, those that say the same of several runs share a row. */
  public List<Row> rows(Grid.Requirement requirement) {
    if (!paper) {
      return requirement.findings().stream().map(finding -> row(List.of(finding))).toList();
    }
    return requirement.findings().stream()
        .collect(
            Collectors.groupingBy(
                f ->
                    new Wording(
                        f.status(),
                        f.subject(),
                        f.message(),
                        f.working(),
                        Words.runsOf(f).isEmpty()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(this::row)
        .toList();
  }

  public String source() {
    return Words.joined(report.facility(), report.unit(), Objects.toString(report.date(), null));
  }

  public String meaning() {
    return switch (report.verdict()) {
      case VALID ->
          report.waivers().isEmpty()
              ? "No requirement is failed and no required evidence is missing in the runs that count."
              : "The test is valid only with the approved deviations below.";
      case INCOMPLETE -> "Evidence that the methods require is missing or could not be judged.";
      case INVALID -> "At least one binding requirement is not met.";
    };
  }

  /** The statuses that occur, the most serious first. */
  public List<Tally> tallies() {
    return Stream.of(Status.values())
        .sorted(Comparator.reverseOrder())
        .map(
            status ->
                new Tally(
                    status, report.findings().stream().filter(f -> f.status() == status).toList()))
        .filter(tally -> !tally.findings().isEmpty())
        .toList();
  }

  public List<Tally> attention() {
    return tallies().stream().filter(tally -> tally.status().needsAttention()).toList();
  }

  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    int runs = report.runs().size();
    for (int from = 0; from == 0 || from < runs; from += RUNS_ACROSS) {
      int to = Math.min(runs, from + RUNS_ACROSS);
      blocks.add(new Block(report.runs().subList(from, to), from, to == runs));
    }
    return blocks;
  }

  public List<Method> methods() {
    Map<String, String> titles = new HashMap<>();
    report
        .provenance()
        .editions()
        .forEach(edition -> titles.put(edition.method(), edition.title()));
    return Grid.of(report.findings()).stream()
        .collect(
            Collectors.groupingBy(
                row -> row.first().method(), LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(rows -> new Method(titles.getOrDefault(rows.getKey(), rows.getKey()), rows.getValue()))
        .toList();
  }

  public List<ResultTable.Row> figures() {
    return ResultTable.of(report);
  }

  public List<Result> resultsOf(ResultTable.Row figure) {
    return Stream.concat(figure.runs().stream(), Stream.of(figure.mean()))
        .filter(Objects::nonNull)
        .toList();
  }

  public List<TaintList.Entry> taints() {
    return TaintList.of(report);
  }

  public List<Figure> charts() {
    return Stream.concat(report.charts().stream(), LimitCharts.of(report).stream())
        .filter(chart -> !chart.series().isEmpty())
        .map(chart -> new Figure(chart.title(), new RawString(ChartSvg.draw(chart))))
        .toList();
  }

  public String label(ResultTable.Row figure) {
    return Words.labelOf(figure);
  }

  public String cell(@Nullable Result result) {
    return Words.cell(result);
  }

  public String mean(ResultTable.Row figure) {
    return Words.cell(figure.mean());
  }

  private Row row(List<Finding> alike) {
    Set<String> voided = Words.voidRuns(report);
    List<String> runs =
        alike.stream()
            .flatMap(finding -> Words.runsOf(finding).stream())
            .distinct()
            .map(run -> voided.contains(run) ? run + " (void)" : run)
            .toList();
    String where = Words.whereOf(runs, alike.get(0).subject());
    return new Row(where.isEmpty() ? "the test" : where, alike.get(0));
  }

  /** Where a finding's values stand in the input: cells of a workbook, else fields. */
  public String sources(Finding finding) {
    List<String> all = finding.cells().isEmpty() ? finding.inputs() : finding.cells();
    return all.size() <= INPUTS_LISTED
        ? Words.of(all)
        : Words.of(all.subList(0, INPUTS_LISTED))
            + " and "
            + (all.size() - INPUTS_LISTED)
            + " more";
  }

  /** A status, verdict or standing as a sign and a word, so that colour never carries it alone. */
  public RawString badge(Enum<?> status) {
    String name = Words.of(status);
    String sign =
        switch (name) {
          case "pass", "valid", "complies" -> "✓";
          case "fail", "invalid", "exceeds" -> "✗";
          case "missing", "incomplete", "undetermined" -> "?";
          case "warn" -> "▲";
          case "waived" -> "◆";
          case "unchecked" -> "○";
          case "error" -> "!";
          default -> "–";
        };
    return new RawString(
        "<span class=\"fc-badge fc-%s\"><span aria-hidden=\"true\">%s</span> %s</span>"
            .formatted(name, sign, name.replace('-', ' ')));
  }
}
