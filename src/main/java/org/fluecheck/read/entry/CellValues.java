package org.fluecheck.read.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.read.cell.AmbiguousException;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.read.cell.When;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;

/** Reads a cell as the type of its field, in the spelling that a JSON document would have. */
final class CellValues {
  private static final Pattern NOTHING = Pattern.compile("(?i)[-–—]+|n/?a|n\\.a\\.");
  private static final Pattern GAP = Pattern.compile("(?i)[-–—]+|n/?a|gap|nan|null");
  private static final Pattern FIGURE =
      Pattern.compile(
          "('?[-+−–]?[\\d.,]++(?:[\\h'’]\\d{3}(?!\\d)[\\d.,]*+)*+(?:[eE][-+]?\\d++)?)\\h*+(.*)");
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "✓", "✔");
  private static final Set<String> NO = Set.of("no", "n", "false", "0");
  private static final int LONGEST_FIGURE = 120;

  private final DateReader dates;
  private final NumberReader numbers;
  private final StatedUnits stated = new StatedUnits();
  private boolean ambiguous;

  CellValues(DateReader dates, NumberReader numbers) {
    this.dates = dates;
    this.numbers = numbers;
  }

  StatedUnits stated() {
    return stated;
  }

  /** Whether a second reading, with what the cells have since shown, may come out otherwise. */
  boolean hadDoubts() {
    return ambiguous || numbers.misjudged();
  }

  /**
   * Fills the slot from a cell that is not blank.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  void fill(Slot slot, Cell cell, String unit, String reference) {
    ValueType type = slot.type();
    if (cell.kind() == Cell.Kind.ERROR || Cell.isErrorText(cell.text())) {
      throw new IllegalArgumentException(
          cell.equals(Cell.UNCALCULATED)
              ? "The formula has no saved result. Open the workbook in a spreadsheet program, recalculate and save it."
              : "The cell shows the error " + cell.text() + ". Mend its formula, or clear it.");
    }
    try {
      if (type == ValueType.Simple.TEXT
          || type == ValueType.Simple.TREE
          || type == ValueType.Simple.PRINTED) {
        slot.fill(
            TextNode.valueOf(cell.kind() == Cell.Kind.PERCENT ? cell.text() + " %" : cell.text()),
            reference);
      } else if (slot.marksGaps() && GAP.matcher(cell.text()).matches()) {
        slot.fill(NullNode.instance, reference);
      } else if (NOTHING.matcher(cell.text()).matches()) {
        slot.standsAt(reference);
      } else if (type == ValueType.Simple.TIME) {
        time(slot, cell, reference);
      } else {
        slot.fill(value(slot, cell, unit), reference);
      }
    } catch (AmbiguousException e) {
      ambiguous = true;
      throw e;
    }
  }

  private JsonNode value(Slot slot, Cell cell, String unit) {
    ValueType type = slot.type();
    if (type instanceof ValueType.Choice choice) {
      return TextNode.valueOf(choice.find(cell.text()).map(Spelling::of).orElse(cell.text()));
    }
    if (type == ValueType.Simple.FLAG) {
      return BooleanNode.valueOf(flag(cell, slot.key().equals("passed")));
    }
    if (type == ValueType.Simple.DATE) {
      return TextNode.valueOf(date(cell).toString());
    }
    boolean shown =
        (type instanceof ValueType.Measured || slot.gas().isPresent())
            && !Units.spelled(cell.shownUnit()).isEmpty();
    Figure figure = figure(cell, shown ? cell.shownUnit() : unit);
    if (type instanceof ValueType.Measured) {
      return TextNode.valueOf(figure.toString());
    }
    Unit concentration = Units.find(figure.unit(), Dimension.CONCENTRATION).orElse(null);
    boolean percent = concentration == Unit.PERCENT_BY_VOLUME;
    if (concentration != null && type == ValueType.Simple.NUMBER && slot.gas().isPresent()) {
      stated.add(slot, concentration);
    } else if (!figure.unit().isEmpty() && !(percent && slot.holdsPercent())) {
      throw new IllegalArgumentException(
          "\"" + figure + "\" has a unit or a percent format, but this field takes a bare number.");
    }
    return DecimalNode.valueOf(figure.value());
  }

  /** A cell's own unit comes before its column's. */
  private Figure figure(Cell cell, String unit) {
    if (cell.isNumeric()) {
      return new Figure(Decimals.parse(cell.text()), cell.kind() == Cell.Kind.PERCENT ? "%" : unit);
    }
    if (cell.kind() == Cell.Kind.TIME) {
      throw new IllegalArgumentException(
          "The cell holds the date or time "
              + cell.text()
              + ", where a number belongs. Format it as a number; write a duration as 5 min.");
    }
    Matcher parts = FIGURE.matcher(cell.text().length() > LONGEST_FIGURE ? "" : cell.text());
    BigDecimal number = parts.matches() ? numbers.read(parts.group(1)) : null;
    if (number == null) {
      throw new IllegalArgumentException(cell.quoted() + " is not a number.");
    }
    return new Figure(number, parts.group(2).isEmpty() ? unit : parts.group(2));
  }

  private static boolean flag(Cell cell, boolean asksForPass) {
    String word = cell.text().toLowerCase(Locale.ROOT);
    if (YES.contains(word) || (asksForPass && word.matches("pass(ed)?|ok"))) {
      return true;
    }
    if (NO.contains(word) || (asksForPass && word.matches("fail(ed)?"))) {
      return false;
    }
    throw new IllegalArgumentException(cell.quoted() + " is neither yes nor no.");
  }

  private LocalDate date(Cell cell) {
    When when = dates.read(cell.text());
    if (when == null || when.day() == null) {
      throw new IllegalArgumentException(
          cell.quoted() + " is not a date. Format the cell as one, or write it as 2026-03-10.");
    }
    return when.day();
  }

  private void time(Slot slot, Cell cell, String reference) {
    When when = dates.read(cell.text());
    if (when == null || when.clock() == null || (when.day() == null && when.offset() != null)) {
      throw new IllegalArgumentException(
          cell.quoted()
              + " is not a time. Format the cell as one, or write it as 08:00 or 2026-03-10 08:00.");
    }
    if (when.day() == null) {
      slot.fill(when.clock(), reference);
    } else {
      slot.fill(TextNode.valueOf(when.on(when.day()).toString()), reference);
    }
  }
}
