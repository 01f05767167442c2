package org.fluecheck.read.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Moment;
import org.fluecheck.read.workbook.Styles.Look;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.ValueType;

/** Draws sections as forms and tables, and remembers which values found a cell. */
final class SectionWriter {
  private static final int VALUE_COLUMN = 3;
  private static final int SPARE_ROWS = 2;
  private static final int DIGITS_IN_A_CELL = 15;
  private static final int FIRST_YEAR = 1905;

  /** A time that is typed without its date shows as one. */
  private static final String TIME = "[<1]hh:mm;yyyy\\-mm\\-dd\\ hh:mm";

  private final UsualUnits usual;
  private final Set<String> placed = new HashSet<>();

  SectionWriter(UsualUnits usual) {
    this.usual = usual;
  }

  /** The addresses of the values that were written. */
  Set<String> placed() {
    return placed;
  }

  /** Draws a form; the first on a sheet names the run or gas that the sheet is about. */
  void form(Pen pen, Section section, Line line, boolean namesOwner) {
    pen.gap();
    pen.text(0, VALUE_COLUMN, section.title(), Look.BAND);
    pen.text(VALUE_COLUMN, 1, Section.VALUE, Look.BAND);
    pen.text(VALUE_COLUMN + 1, Pen.WIDTH - VALUE_COLUMN - 1, Section.UNIT, Look.BAND);
    if (namesOwner) {
      Step owner = section.keys().get(0);
      int row = pen.down();
      pen.text(0, VALUE_COLUMN, owner.label(), Look.LABEL);
      pen.text(VALUE_COLUMN, 2, line.keys().get(0), Look.ENTRY);
      pen.offer(List.copyOf(owner.choices().values()), row, VALUE_COLUMN);
    }
    for (Blank blank : section.blanks()) {
      int row = pen.down();
      String unit = unitOf(section, blank, List.of(line));
      pen.text(0, VALUE_COLUMN, blank.label(), Look.LABEL);
      int span = blank.equals(Blank.NOTES) ? Pen.WIDTH - VALUE_COLUMN : blank.hasUnit() ? 1 : 2;
      entry(pen, VALUE_COLUMN, span, blank, line, unit);
      pen.offer(blank.choices(), row, VALUE_COLUMN);
      if (blank.hasUnit()) {
        pen.text(VALUE_COLUMN + 1, 1, unit, Look.UNIT);
        pen.offer(blank.units(), row, VALUE_COLUMN + 1);
      }
      if (!blank.note().isEmpty()) {
        pen.text(VALUE_COLUMN + 2, Pen.WIDTH - VALUE_COLUMN - 2, blank.note(), Look.NOTE);
      }
    }
  }

  /** Draws a table with a column for each of these keys, which are the section's last. */
  void table(Pen pen, Section section, List<Step> keys, List<Line> given) {
    List<Line> lines =
        given.isEmpty()
            ? Collections.nCopies(
                SPARE_ROWS,
                new Line(Collections.nCopies(keys.size(), ""), "", MissingNode.getInstance()))
            : given;
    List<Blank> blanks = section.blanks();
    List<String> units = blanks.stream().map(blank -> unitOf(section, blank, lines)).toList();
    headings(pen, section, keys, units);
    int first = -1;
    for (Line line : lines) {
      int row = pen.down();
      first = first < 0 ? row : first;
      for (int i = 0; i < keys.size(); i++) {
        key(pen, i, keys.get(i), line.keys().get(line.keys().size() - keys.size() + i));
      }
      for (int i = 0; i < blanks.size(); i++) {
        entry(pen, keys.size() + i, 1, blanks.get(i), line, units.get(i));
      }
    }
    for (int i = 0; i < keys.size() + blanks.size(); i++) {
      pen.offer(
          i < keys.size()
              ? List.copyOf(keys.get(i).choices().values())
              : blanks.get(i - keys.size()).choices(),
          first,
          i);
    }
  }

  private static void headings(Pen pen, Section section, List<Step> keys, List<String> units) {
    List<Blank> blanks = section.blanks();
    pen.gap();
    pen.text(0, Math.max(Pen.WIDTH, keys.size() + blanks.size()), section.title(), Look.BAND);
    pen.note(
        blanks.stream()
            .filter(blank -> !blank.note().isEmpty())
            .map(blank -> (blank.name().isEmpty() ? "" : blank.label() + ": ") + blank.note())
            .collect(Collectors.joining("  ")));
    pen.down();
    for (int i = 0; i < keys.size() + blanks.size(); i++) {
      pen.text(
          i,
          1,
          i < keys.size() ? section.heading(keys.get(i)) : blanks.get(i - keys.size()).label(),
          Look.HEADING);
    }
    if (blanks.stream().anyMatch(Blank::hasUnit)) {
      int row = pen.down();
      for (int i = 0; i < keys.size(); i++) {
        pen.text(i, 1, i == 0 ? Section.UNIT : "", Look.HEADING);
      }
      for (int i = 0; i < blanks.size(); i++) {
        pen.text(
            keys.size() + i, 1, units.get(i), blanks.get(i).hasUnit() ? Look.UNIT : Look.HEADING);
        pen.offer(blanks.get(i).units(), row, keys.size() + i);
      }
    }
  }

  private static void key(Pen pen, int column, Step step, String key) {
    if (step.kind() == Step.Kind.NUMBERED && !key.isEmpty()) {
      pen.box(column, 1, Look.KEY, Pen.GENERAL).setCellValue(Integer.parseInt(key));
    } else {
      pen.text(column, 1, step.show(key), Look.KEY);
    }
  }

  /** The unit of the first value, else the usual one. */
  private String unitOf(Section section, Blank blank, List<Line> lines) {
    if (!(blank.type() instanceof ValueType.Measured)) {
      return blank.hasUnit() ? "%" : "";
    }
    return lines.stream()
        .map(line -> blank.valueIn(line.value()))
        .filter(JsonNode::isTextual)
        .findFirst()
        .map(value -> Figure.parse(value.asText()).unit())
        .orElseGet(() -> usual.of(section, blank));
  }

  private void entry(Pen pen, int column, int span, Blank blank, Line line, String unit) {
    JsonNode value = blank.valueIn(line.value());
    ValueType type = blank.type();
    if (value.isNull() && blank.name().isEmpty() && line.address().matches(".*/\\d+")) {
      pen.text(column, span, "gap", Look.ENTRY);
    } else if (!fits(value, type)) {
      pen.box(column, span, Look.ENTRY, formatOf(type));
      return;
    } else if (type instanceof ValueType.Measured) {
      Figure figure = Figure.parse(value.asText());
      number(pen, column, span, figure.value(), figure.unit().equals(unit) ? "" : figure.unit());
    } else if (type == ValueType.Simple.NUMBER || type == ValueType.Simple.COUNT) {
      number(pen, column, span, value.decimalValue(), "");
    } else if (type == ValueType.Simple.TIME || type == ValueType.Simple.DATE) {
      time(pen, column, span, value.asText().strip(), type == ValueType.Simple.DATE);
    } else {
      pen.text(
          column,
          span,
          value.isBoolean() ? value.asBoolean() ? "yes" : "no" : value.asText(),
          Look.ENTRY);
    }
    placed.add(
        blank.name().isEmpty() ? line.address() : Binder.child(line.address(), blank.name()));
  }

  private static boolean fits(JsonNode value, ValueType type) {
    return type == ValueType.Simple.TEXT
        ? value.isTextual() && OtherFields.fitsCell(value.asText())
        : value.isValueNode() && !value.isNull();
  }

  private static String formatOf(ValueType type) {
    if (type == ValueType.Simple.TIME || type == ValueType.Simple.DATE) {
      return type == ValueType.Simple.TIME ? TIME : "yyyy\\-mm\\-dd";
    }
    return type == ValueType.Simple.TEXT ? Pen.TEXT : Pen.GENERAL;
  }

  /** The format keeps trailing zeros. What a double cannot hold, or has its own unit, is text. */
  private static void number(Pen pen, int column, int span, BigDecimal number, String ownUnit) {
    if (ownUnit.isEmpty()
        && number.precision() <= DIGITS_IN_A_CELL
        && number.scale() <= DIGITS_IN_A_CELL) {
      // A fixed format would round, to the eye, a longer number that is typed over this one.
      boolean padded = number.scale() > Math.max(0, number.stripTrailingZeros().scale());
      pen.box(
              column,
              span,
              Look.ENTRY,
              padded ? "0." + "0".repeat(number.scale()) + "####" : Pen.GENERAL)
          .setCellValue(number.doubleValue());
    } else {
      pen.text(column, span, new Figure(number, ownUnit).toString(), Look.ENTRY);
    }
  }

  private static void time(Pen pen, int column, int span, String text, boolean dayAlone) {
    Moment moment =
        dayAlone ? new Moment(LocalDate.parse(text).atStartOfDay(), null) : Moment.parse(text);
    LocalDateTime local = moment.local();
    if (moment.offset() != null
        || !local.equals(local.truncatedTo(ChronoUnit.SECONDS))
        || local.getYear() < FIRST_YEAR) {
      pen.text(column, span, dayAlone ? text : moment.toString(), Look.ENTRY);
    } else {
      String format =
          dayAlone ? formatOf(ValueType.Simple.DATE) : local.getSecond() == 0 ? TIME : TIME + ":ss";
      pen.box(column, span, Look.ENTRY, format).setCellValue(local);
    }
  }
}
