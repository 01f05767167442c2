package org.fluecheck.amend.workbook;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fluecheck.amend.Bound;
import org.fluecheck.amend.MeasureDescription;
import org.fluecheck.describe.RuleDescription;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Printed;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.rules.catalogue.Criterion;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A row to be written.
 *
 * @param dimension what its units must measure, if it has any
 */
record Line(Map<Column, String> cells, @Nullable Dimension dimension) {

  /** The rows of a sheet, for a regulator's rules on one date. */
  static List<Line> of(Page page, RuleSet rules) {
    List<Line> lines = new ArrayList<>();
    if (page == Page.MEASURES) {
      for (MeasureDescription measure : MeasureDescription.all(rules.vocabulary())) {
        lines.add(
            new Line(
                Map.of(
                    Column.MEASURE,
                    measure.name(),
                    Column.LABEL,
                    measure.label(),
                    Column.TAKES,
                    measure.takes(),
                    Column.JUDGED,
                    measure.judgedFor()),
                null));
      }
    }
    for (Edition edition : rules.editions()) {
      if (page == Page.CONSTANTS) {
        edition
            .catalogue()
            .constants()
            .forEach(
                (name, value) ->
                    lines.add(
                        new Line(Map.of(Column.METHOD, edition.id(), Column.CONSTANT, name), null)
                            .with(value)));
      }
      for (Requirement rule : edition.requirements()) {
        if (page == Page.RULES) {
          lines.add(ofRule(edition, rule));
        } else if (page == Page.LIMITS) {
          rule.criteria().stream()
              .filter(check -> !check.attests())
              .forEach(
                  check -> lines.addAll(ofCheck(ofRule(edition, rule), check, rules.vocabulary())));
        }
      }
    }
    return lines;
  }

  String text(Column column) {
    return cells.getOrDefault(column, "");
  }

  private static Line ofRule(Edition edition, Requirement rule) {
    Entry entry = rule.entry();
    return new Line(
        Map.of(
            Column.METHOD, edition.id(),
            Column.RULE, rule.id(),
            Column.TITLE, entry.title(),
            Column.SECTION, entry.section(),
            Column.LEVEL, Spelling.of(entry.level()),
            Column.APPROVABLE, entry.approvable() ? "yes" : "no",
            Column.REPEALED, Objects.toString(entry.repealed(), ""),
            Column.MESSAGE, entry.message(),
            Column.REMEDY, entry.remedy()),
        null);
  }

  private static List<Line> ofCheck(Line rule, Criterion criterion, Vocabulary vocabulary) {
    Check check = criterion.check();
    String measured =
        RuleDescription.describe(criterion, vocabulary)
            .replace(": " + RuleDescription.demand(check), "")
            .replaceFirst(" \\(otherwise \\w+\\)$", "");
    Line common =
        new Line(rule.cells, criterion.measure().dimension())
            .with(Column.CHECK, criterion.name().equals(Check.OWN) ? "" : criterion.name())
            .with(
                Column.MEASURED,
                (rule.text(Column.REPEALED).isEmpty() ? "" : "REPEALED: ") + measured)
            .with(Column.UNMET, check.unmet() == null ? "" : Spelling.of(check.unmet()));
    List<Line> lines = new ArrayList<>();
    for (Bound bound : Bound.values()) {
      Printed limit = bound.in(check);
      if (limit != null) {
        lines.add(common.with(Column.BOUND, bound.words()).with(limit));
      }
    }
    if (!check.is().isEmpty()) {
      lines.add(
          common
              .with(Column.BOUND, Column.ONE_OF)
              .with(Column.VALUE, String.join(", ", check.is())));
    }
    return lines;
  }

  private Line with(Printed printed) {
    Line line = this;
    Iterator<Column> columns = Column.FIGURE.iterator();
    for (Figure figure : printed.figures()) {
      line =
          line.with(columns.next(), figure.value().toPlainString())
              .with(columns.next(), figure.unit());
    }
    return line;
  }

  private Line with(Column column, String text) {
    Map<Column, String> more = new EnumMap<>(cells);
    more.put(column, text);
    return new Line(more, dimension);
  }
}
