package org.fluecheck.amend.workbook;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.amend.Bound;
import org.fluecheck.amend.Change;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.schema.InputError;
import org.jspecify.annotations.Nullable;

/**
 * Finds what someone has changed in a table, against its hidden copy. So a workbook that was
 * exported before another amendment does not undo that one.
 */
final class SheetChanges {
  private final Page page;
  private final List<Change> changes;
  private final List<InputError> errors;

  SheetChanges(Page page, List<Change> changes, List<InputError> errors) {
    this.page = page;
    this.changes = changes;
    this.errors = errors;
  }

  void compare(List<SheetRow> rows, List<SheetRow> exported) {
    Map<List<String>, SheetRow> originals = new LinkedHashMap<>();
    exported.forEach(row -> originals.put(row.identity(), row));
    Set<List<String>> seen = new HashSet<>();
    for (SheetRow row : rows) {
      if (!seen.add(row.identity()) && page != Page.NEW_RULES) {
        fault(row, Column.METHOD, "An earlier row is about the same. Keep one of the two.");
      } else if (isReadable(row)) {
        read(row, originals.get(row.identity()));
      }
    }
    originals.keySet().removeAll(seen);
    for (SheetRow gone : originals.values()) {
      errors.add(
          new InputError(
                  "",
                  "The row for "
                      + Stream.of(
                              Column.METHOD,
                              Column.RULE,
                              Column.CONSTANT,
                              Column.CHECK,
                              Column.BOUND)
                          .map(gone::text)
                          .filter(text -> !text.isEmpty())
                          .collect(Collectors.joining(" "))
                      + " is gone, or is now about something else. Put it back. To remove a limit, clear its value; to repeal a rule, say why on the sheet "
                      + Page.RULES.title()
                      + ".")
              .in(page.title() + "!A" + (gone.row() + 1)));
    }
  }

  private boolean isReadable(SheetRow row) {
    int faults = errors.size();
    for (Column column : page.columns()) {
      Cell cell = row.cell(column);
      if (cell.kind() == Cell.Kind.ERROR) {
        fault(row, column, "It holds an error, or a formula with no saved result. Type the value.");
      } else if (cell.kind() == Cell.Kind.TIME) {
        fault(
            row,
            column,
            "The spreadsheet took this for a date or a time. Format the cell as General, and type it again.");
      }
    }
    Column name = page == Page.CONSTANTS ? Column.CONSTANT : Column.RULE;
    for (Column needed : List.of(name, page == Page.NEW_RULES ? Column.MEASURE : Column.METHOD)) {
      if (row.text(needed).isEmpty()) {
        fault(row, needed, "The " + needed.heading().toLowerCase(Locale.ROOT) + " must be given.");
      }
    }
    return errors.size() == faults;
  }

  private void read(SheetRow row, @Nullable SheetRow original) {
    String method = row.text(Column.METHOD).isEmpty() ? "" : row.text(Column.METHOD) + ":";
    if (page == Page.CONSTANTS) {
      readFigure(row, original, method + "constants." + row.text(Column.CONSTANT));
      return;
    }
    String rule = method + row.text(Column.RULE);
    String check =
        rule + "." + (row.text(Column.CHECK).isEmpty() ? Check.OWN : row.text(Column.CHECK));
    if (page == Page.NEW_RULES) {
      changes.add(
          new Change(
              rule + "." + Change.NEW_RULE,
              row.text(Column.MEASURE),
              row.reference(Column.MEASURE)));
    }
    for (Column column : page.columns()) {
      if (!column.field().isEmpty() && differs(row, original, column)) {
        changes.add(
            new Change(
                (column == Column.UNMET ? check : rule) + "." + column.field(),
                row.text(column),
                row.reference(column)));
      }
    }
    if (differs(row, original, Column.BOUND)
        || Column.FIGURE.stream().anyMatch(column -> differs(row, original, column))) {
      readLimit(row, original, check);
    }
  }

  private void readLimit(SheetRow row, @Nullable SheetRow original, String check) {
    Optional<Bound> bound = Bound.named(row.text(Column.BOUND));
    if (original == null && row.text(Column.VALUE).isEmpty()) {
      fault(row, Column.VALUE, "The value must be given.");
    } else if (bound.isPresent()) {
      readFigure(row, original, check + "." + bound.get().field());
    } else if (row.text(Column.BOUND).equalsIgnoreCase(Column.ONE_OF)) {
      changes.add(new Change(check + ".is", row.text(Column.VALUE), row.reference(Column.VALUE)));
    } else {
      fault(row, Column.BOUND, "Choose one of: " + String.join(", ", Column.BOUND.choices()) + ".");
    }
  }

  private void readFigure(SheetRow row, @Nullable SheetRow original, String key) {
    Optional<Column> changed =
        Stream.concat(Column.FIGURE.stream(), Stream.of(Column.BOUND))
            .filter(column -> differs(row, original, column))
            .findFirst();
    if (changed.isEmpty()) {
      return;
    }
    List<String> figures =
        Stream.of(
                figure(row, Column.VALUE, Column.UNIT),
                figure(row, Column.SECOND_VALUE, Column.SECOND_UNIT))
            .filter(figure -> !figure.isEmpty())
            .toList();
    boolean first = differs(row, original, Column.VALUE);
    if (original != null
        && !original.text(Column.SECOND_VALUE).isEmpty()
        && figures.size() == 2
        && first != differs(row, original, Column.SECOND_VALUE)) {
      fault(
          row,
          first ? Column.SECOND_VALUE : Column.VALUE,
          "The value in the other unit was changed, but tests recorded in this one would keep the old figure. Change it too, or clear it.");
    } else {
      String text =
          figures.size() == 2
              ? figures.get(0) + " (" + figures.get(1) + ")"
              : String.join("", figures);
      changes.add(new Change(key, text, row.reference(changed.get())));
    }
  }

  /** A unit typed beside the number, or shown by a percent format, outranks the unit's column. */
  private static String figure(SheetRow row, Column value, Column unit) {
    String text = row.text(value);
    if (row.cell(value).kind() == Cell.Kind.PERCENT) {
      return text + " %";
    }
    return text.matches("[-+\\d.,eE]+") ? (text + " " + row.text(unit)).strip() : text;
  }

  private static boolean differs(SheetRow row, @Nullable SheetRow original, Column column) {
    return original == null ? !row.text(column).isEmpty() : !row.agrees(original, column);
  }

  private void fault(SheetRow row, Column column, String message) {
    errors.add(new InputError("", message).in(row.reference(column)));
  }
}
