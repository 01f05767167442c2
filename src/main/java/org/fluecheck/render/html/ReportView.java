package org.fluecheck.render.html;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.render.Grid;
import org.fluecheck.render.ResultTable;
import org.fluecheck.render.TaintList;
import org.fluecheck.render.Words;
import org.fluecheck.render.chart.ChartSvg;
import org.fluecheck.render.chart.LimitCharts;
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
  public record Method(String title, List<Grid.Requirement> requirements) {}

  /** A chart and its drawing. */
  public record Figure(String title, RawString svg) {}

  public String name() {
    return Objects.requireNonNullElse(report.test(), file);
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

  public String where(Finding finding) {
    String where = Words.whereOf(finding);
    return where.isEmpty() ? "the test" : where;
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
