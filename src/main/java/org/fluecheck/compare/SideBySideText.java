package org.fluecheck.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Unit;
import org.fluecheck.render.Plain;
import org.fluecheck.render.ResultTable;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Result;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.schema.Spelling;

/** A comparison for a reviewer at a terminal: the verdicts, then what sets them apart. */
public final class SideBySideText {
  private static final int FEWEST_DIGITS = 4;
  private static final int MOST_DIGITS = 15;

  private final SideBySide comparison;
  private final StringBuilder text = new StringBuilder();

  private SideBySideText(SideBySide comparison) {
    this.comparison = comparison;
  }

  /**
   * Writes it.
   *
   * @param file names the test if it has no id
   */
  public static String of(SideBySide comparison, String file) {
    SideBySideText writer = new SideBySideText(comparison);
    writer.verdicts(Objects.requireNonNullElse(comparison.test(), file));
    writer.rules();
    writer.results();
    return writer.text.toString();
  }

  private void verdicts(String test) {
    text.append(
            Plain.line(
                (comparison.agree() ? "The verdicts agree: " : "The verdicts differ: ") + test))
        .append("\n\n");
    SideBySide.Regulator first = comparison.regulators().get(0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("", SideBySide.Regulator::id));
    rows.add(row("Test", regulator -> regulator.verdict().name()));
    for (int i = 0; i < first.runs().size(); i++) {
      int at = i;
      RunVerdict run = first.runs().get(i);
      rows.add(
          row(
              "Run " + run.id() + (run.voided() == null ? "" : ", void"),
              regulator -> Spelling.of(regulator.runs().get(at).verdict())));
    }
    for (int i = 0; i < first.compliance().size(); i++) {
      int at = i;
      rows.add(
          row(
              first.compliance().get(i).title(),
              regulator ->
                  at < regulator.compliance().size()
                      ? Spelling.of(regulator.compliance().get(at).status())
                      : "-"));
    }
    text.append(Plain.table(rows));
    for (SideBySide.Regulator regulator : comparison.regulators()) {
      regulator
          .waivers()
          .forEach(
              waiver ->
                  text.append(
                      Plain.hanging(
                          "  ", "Waived under " + regulator.id() + ": " + waiver.describe())));
    }
  }

  private void rules() {
    text.append(
        comparison.rules().isEmpty()
            ? "\nNo finding that needs attention differs.\n"
            : "\nRules that differ (" + comparison.rules().size() + ")\n");
    for (SideBySide.RuleDifference difference : comparison.rules()) {
      String where =
          Stream.of(
                  difference.run() == null ? null : "run " + difference.run(), difference.subject())
              .filter(Objects::nonNull)
              .collect(Collectors.joining(", "));
      text.append("\n  ")
          .append(Plain.line(difference.rule() + "  " + where).stripTrailing())
          .append('\n');
      text.append(Plain.hanging("    ", difference.reason()));
      for (SideBySide.RuleSide side : difference.sides()) {
        Finding finding = side.finding();
        if (finding != null) {
          text.append(
              Plain.hanging(
                  "    " + Plain.line(side.regulator()) + ": ",
                  Spelling.of(finding.status())
                      + " ["
                      + finding.method()
                      + ", section "
                      + finding.section()
                      + "]. "
                      + finding.message()));
        }
      }
    }
    if (!comparison.otherRules().isEmpty()) {
      text.append('\n')
          .append(comparison.otherRules().size())
          .append(
              " more rules apply differently, with nothing against the test. --format json lists them.\n");
    }
  }

  private void results() {
    if (comparison.results().isEmpty()) {
      text.append("\nNo result differs.\n");
      return;
    }
    text.append("\nResults that differ (").append(comparison.results().size()).append(")\n");
    Map<String, List<SideBySide.ResultDifference>> figures =
        comparison.results().stream()
            .collect(
                Collectors.groupingBy(
                    SideBySideText::label, LinkedHashMap::new, Collectors.toList()));
    figures.forEach(
        (label, differences) -> {
          SideBySide.ResultDifference first = differences.get(0);
          List<List<String>> rows = new ArrayList<>(List.of(row(label, SideBySide.Regulator::id)));
          differences.forEach(difference -> rows.add(cells(difference)));
          text.append('\n')
              .append(Plain.table(rows))
              .append(
                  Plain.hanging(
                      "    ",
                      (first.run() == null ? "" : "Run " + first.run() + ": ") + first.reason()));
        });
  }

  private static String label(SideBySide.ResultDifference difference) {
    String unit = given(difference).findFirst().orElseThrow().unit();
    return new ResultTable.Row(difference.name(), difference.subject(), unit, List.of(), null)
            .label()
        + (unit.equals(Unit.ONE.symbol()) ? "" : ", " + unit);
  }

  /** The values in as few digits as tell them apart. */
  private static List<String> cells(SideBySide.ResultDifference difference) {
    int digits =
        IntStream.range(FEWEST_DIGITS, MOST_DIGITS)
            .filter(
                tried ->
                    given(difference)
                            .map(result -> Decimals.show(result.value(), tried))
                            .distinct()
                            .count()
                        == given(difference).map(Result::value).distinct().count())
            .findFirst()
            .orElse(MOST_DIGITS);
    return Stream.concat(
            Stream.of(difference.run() == null ? "  Test" : "  Run " + difference.run()),
            difference.sides().stream()
                .map(
                    side ->
                        Optional.ofNullable(side.result())
                            .map(result -> Decimals.show(result.value(), digits))
                            .orElse("-")))
        .toList();
  }

  private static Stream<Result> given(SideBySide.ResultDifference difference) {
    return difference.sides().stream().flatMap(side -> Optional.ofNullable(side.result()).stream());
  }

  private List<String> row(String label, Function<SideBySide.Regulator, String> cell) {
    return Stream.concat(Stream.of(label), comparison.regulators().stream().map(cell)).toList();
  }
}
