package org.fluecheck.read.workbook;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fluecheck.quantity.Units;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.entry.Slot;

/** Reads a section that has a row of headings, perhaps one of units, and a row for each item. */
final class TableReader implements SectionReader {
  private final SheetInHand sheet;
  private final Section section;
  private final String titleCell;
  private final Map<Step, Integer> keyColumns = new LinkedHashMap<>();
  private final Map<Blank, Integer> columns = new LinkedHashMap<>();
  private final Map<Blank, String> units = new HashMap<>();
  private final NavigableMap<Integer, String> ownColumns = new TreeMap<>();
  private final Map<Step, SheetInHand.Key> keys = new HashMap<>();
  private final Set<Integer> accounted = new HashSet<>();
  private final ColumnSums sums = new ColumnSums();
  private final Unclaimed unclaimed;
  private int headingRow;
  private boolean underHeadings;
  private boolean unread;

  TableReader(SheetInHand sheet, Section section, String titleCell) {
    this.sheet = sheet;
    this.section = section;
    this.titleCell = titleCell;
    unclaimed = new Unclaimed(sheet, section, columns);
  }

  @Override
  public boolean claims(List<Cell> row) {
    return columns.isEmpty()
        ? isHeadings(row)
        : filledIn(row) >= 0 && row.stream().filter(cell -> !cell.isBlank()).count() > 1;
  }

  @Override
  public void accept(int index, List<Cell> row) {
    if (columns.isEmpty()) {
      if (isHeadings(row)) {
        takeHeadings(index, row);
      } else {
        unread |= row.stream().filter(cell -> !cell.isBlank()).count() > 1;
      }
      return;
    }
    if (underHeadings && isUnits(row)) {
      columns.forEach(
          (blank, column) ->
              units.merge(
                  blank,
                  Cell.at(row, column).text(),
                  (headed, own) -> own.isEmpty() ? headed : own));
    } else if (!isSummary(row)) {
      accountForOtherColumns(row);
      refuseUnlabelledSummary(index, row);
      takeRow(index, row);
    }
    underHeadings = false;
  }

  @Override
  public boolean awaitsHeadings() {
    return columns.isEmpty();
  }

  @Override
  public void finish() {
    if (columns.isEmpty() && unread) {
      sheet
          .entries()
          .fault(
              titleCell,
              "No row under \""
                  + section.title()
                  + "\" has its headings, such as \""
                  + section.blanks().get(0).label()
                  + "\". Restore them.");
    }
  }

  private boolean isHeadings(List<Cell> row) {
    List<Label> labels = row.stream().filter(cell -> !cell.isBlank()).map(Label::of).toList();
    return labels.stream().anyMatch(label -> section.blank(label).isPresent())
        && (labels.size() > 1 || section.blanks().size() == 1);
  }

  private boolean isUnits(List<Cell> row) {
    return keyColumns.values().stream()
            .anyMatch(column -> Label.says(Cell.at(row, column), Section.UNIT))
        || (columns.values().stream()
                .map(column -> Cell.at(row, column))
                .allMatch(
                    cell ->
                        cell.isBlank()
                            || (!cell.isNumeric() && !Units.spelled(cell.text()).isEmpty()))
            && columns.entrySet().stream()
                .anyMatch(
                    column ->
                        column.getKey().hasUnit() && !Cell.at(row, column.getValue()).isBlank()));
  }

  /** Whether the row's first cell calls it an average or a total. */
  private boolean isSummary(List<Cell> row) {
    return row.stream()
        .filter(cell -> !cell.isBlank())
        .limit(1)
        .anyMatch(cell -> cell.kind() == Cell.Kind.TEXT && Label.of(cell).isSummary());
  }

  private void takeHeadings(int index, List<Cell> row) {
    underHeadings = true;
    headingRow = index;
    for (int i = 0; i < row.size(); i++) {
      Label label = Label.of(row.get(i));
      Optional<Step> key = section.key(label);
      Optional<Blank> blank = section.blank(label);
      Integer earlier = null;
      if (key.isPresent()) {
        earlier = keyColumns.put(key.get(), i);
      } else if (blank.isPresent()) {
        earlier = columns.put(blank.get(), i);
        units.put(blank.get(), label.unitAfter(blank.get().label()));
      } else if (!row.get(i).isBlank()) {
        ownColumns.put(i, row.get(i).text());
      }
      if (earlier != null) {
        sheet.fault(index, i, "The heading " + row.get(i).quoted() + " stands twice in this row.");
      }
    }
    ownColumns.keySet().forEach(column -> unclaimed.refuseSlip(index, column));
    accounted.addAll(columns.values());
    accounted.addAll(keyColumns.values());
  }

  private void accountForOtherColumns(List<Cell> row) {
    // A line of text across the sheet, such as the one for signatures, begins in the first column.
    boolean data = filledIn(row) >= 0;
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      if (!cell.isBlank() && (data || i > 0 || cell.isFigure()) && accounted.add(i)) {
        unclaimed.account(headingRow, i, i);
      }
    }
  }

  private void refuseUnlabelledSummary(int index, List<Cell> row) {
    if (filledIn(row) < 0) {
      return;
    }
    if (keyColumns.values().stream().allMatch(column -> Cell.at(row, column).isBlank())
        && sums.areIn(row, columns.values())) {
      sheet.fault(
          index,
          filledIn(row),
          "This row holds the averages or totals of those above. Begin it with \"Average\" or \"Total\"; if it is a reading, give it a number.");
    }
    sums.add(row, columns.values());
  }

  /** The first of the table's own columns that is filled in, or -1. */
  private int filledIn(List<Cell> row) {
    return columns.values().stream()
        .filter(column -> !Cell.at(row, column).isBlank())
        .findFirst()
        .orElse(-1);
  }

  private void takeRow(int index, List<Cell> row) {
    int filled = filledIn(row);

    if (!takeKeys(index, row, filled >= 0)) {
      return;
    }
    try {
      Slot item = sheet.slot(section, keys);
      columns.forEach(
          (blank, column) ->
              sheet
                  .entries()
                  .put(
                      blank.slotIn(item),
                      Cell.at(row, column),
                      units.getOrDefault(blank, ""),
                      sheet.grid().reference(index, column)));
      ownColumns
          .headMap(row.size())
          .forEach(
              (column, heading) -> {
                if (!Cell.at(row, column).isBlank()) {
                  item.remark(heading, Cell.at(row, column).text());
                }
              });
    } catch (IllegalArgumentException e) {
      if (filled >= 0) {
        sheet.fault(index, filled, String.valueOf(e.getMessage()));
      }
    }
  }

  /** A blank key repeats the one above, as a merged cell does, but never the row's own. */
  private boolean takeKeys(int index, List<Cell> row, boolean filled) {
    boolean changed = false;
    for (Step step : section.keys()) {
      int column = keyColumns.getOrDefault(step, -1);
      Cell cell = Cell.at(row, column);
      if (cell.isBlank()) {
        if (changed || step.equals(section.keys().get(section.keys().size() - 1))) {
          keys.remove(step);
        }
        continue;
      }
      SheetInHand.Key key = filled || step.takes(cell) ? sheet.key(step, index, column) : null;
      if (key == null) {
        return false;
      }
      SheetInHand.Key above = keys.put(step, key);
      changed |= above == null || !above.name().equals(key.name());
    }
    return true;
  }
}
