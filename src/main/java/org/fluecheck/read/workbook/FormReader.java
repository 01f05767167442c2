package org.fluecheck.read.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.entry.Slot;
import org.fluecheck.read.sheet.Grid;
import org.jspecify.annotations.Nullable;

/** Reads a section that has a row for each field: its label, its value and its unit. */
final class FormReader implements SectionReader {
  private final SheetInHand sheet;
  private final Section section;
  private final int labels;
  private final int values;
  private final int units;
  private final Map<Blank, Integer> rows = new LinkedHashMap<>();
  private final List<Integer> ownRows = new ArrayList<>();

  private boolean named;

  FormReader(SheetInHand sheet, Section section, int titleRow, int titleColumn) {
    this.sheet = sheet;
    this.section = section;
    List<Cell> row = sheet.grid().rows().getOrDefault(titleRow, List.of());
    labels = titleColumn;
    values = columnOf(Section.VALUE, row);
    units = columnOf(Section.UNIT, row);
  }

  /** Whether the row heads the columns of a form, whatever its title. */
  static boolean isHeadingRow(List<Cell> row) {
    return columnOf(Section.VALUE, row) >= 0 && columnOf(Section.UNIT, row) >= 0;
  }

  private static int columnOf(String heading, List<Cell> row) {
    return IntStream.range(0, row.size())
        .filter(i -> Label.says(row.get(i), heading))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public boolean claims(List<Cell> row) {
    Label label = Label.of(Cell.at(row, labels));
    return section.blank(label).filter(blank -> !rows.containsKey(blank)).isPresent()
        || (section.key(label).isPresent() && !named);
  }

  @Override
  public void accept(int index, List<Cell> row) {
    Label label = Label.of(Cell.at(row, labels));
    boolean filled = !Cell.at(row, values).isBlank();
    Optional<Step> key = section.key(label);
    Optional<Blank> blank = section.blank(label);
    accountForStrays(index, row, blank.orElse(null));
    if (key.isPresent()) {
      named = true;
      sheet
          .owners()
          .compute(key.get(), (step, earlier) -> filled ? sheet.key(step, index, values) : null);
    } else if (blank.isPresent()) {
      Integer earlier = rows.putIfAbsent(blank.get(), index);
      if (earlier != null && filled) {
        sheet.fault(
            index,
            labels,
            Cell.at(row, labels).quoted()
                + " stands twice under \""
                + section.title()
                + "\", here and in row "
                + (earlier + 1)
                + ".");
      }
    } else if (filled) {
      ownRows.add(index);
    } else if (holdsItsValue(Cell.at(row, labels))) {
      sheet.fault(
          index, labels, "The value is written into its label. Move it to the column of values.");
    }
  }

  private boolean holdsItsValue(Cell label) {
    String[] parts = label.text().split("[:=]", 2);
    return parts.length == 2
        && section
            .blank(Label.of(Cell.of(parts[0])))
            .filter(blank -> !rows.containsKey(blank))
            .isPresent();
  }

  /** A value typed beside its own empty cell is refused, and any other stray one reported. */
  private void accountForStrays(int index, List<Cell> row, @Nullable Blank blank) {
    boolean empty = blank != null && Cell.at(row, values).isBlank();
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      if (i == labels || i == values || cell.isBlank()) {
        continue;
      }
      boolean figure = cell.isFigure();
      // Text on the far side of the values is a unit or a hint.
      boolean near = i > labels && i < values && i != units;
      boolean offered = blank != null && blank.choices().stream().anyMatch(Label.of(cell)::is);
      if (empty
          && (near || ((figure || offered) && i > labels && i <= Math.max(values, units) + 1))) {
        sheet.fault(
            index,
            i,
            cell.quoted() + " stands beside its field's cell. Move it to the column of values.");
      } else if (i != units && (figure || offered || (near && blank != null))) {
        sheet.passOver(index, i);
        return;
      }
    }
  }

  @Override
  public void finish() {
    Grid grid = sheet.grid();
    Unclaimed unclaimed = new Unclaimed(sheet, section, rows);
    for (int row : ownRows) {
      if (grid.cell(row, labels).isBlank()) {
        sheet.fault(row, values, "The value has no label beside it.");
      } else {
        unclaimed.refuseSlip(row, labels);
        unclaimed.account(row, labels, row);
      }
    }
    try {
      Slot block = sheet.slot(section, Map.of());
      rows.forEach(
          (blank, row) -> {
            String unit =
                grid.cell(row, units).isBlank()
                    ? Label.of(grid.cell(row, labels)).unitAfter(blank.label())
                    : grid.cell(row, units).text();
            sheet
                .entries()
                .put(
                    blank.slotIn(block), grid.cell(row, values), unit, grid.reference(row, values));
          });
      ownRows.forEach(
          row -> block.remark(grid.cell(row, labels).text(), grid.cell(row, values).text()));
    } catch (IllegalArgumentException e) {
      rows.values().stream()
          .filter(row -> !grid.cell(row, values).isBlank())
          .findFirst()
          .ifPresent(row -> sheet.fault(row, values, String.valueOf(e.getMessage())));
    }
  }
}
