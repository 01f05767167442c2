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
    if (blank.isPresent() && !filled && Cell.at(row, units).isNumeric()) {
      sheet.fault(
          index,
          units,
          "This number stands in the column of units. Move it to the column of values.");
    } else if (key.isPresent()) {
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
    }
  }

  @Override
  public void finish() {
    Grid grid = sheet.grid();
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
      for (int row : ownRows) {
        sheet.refuseSlip(
            row,
            labels,
            section.blanks().stream().filter(blank -> !rows.containsKey(blank)).map(Blank::label));
        if (grid.cell(row, labels).isBlank()) {
          sheet.fault(row, values, "The value has no label beside it.");
        }
        block.remark(grid.cell(row, labels).text(), grid.cell(row, values).text());
      }
    } catch (IllegalArgumentException e) {
      rows.values().stream()
          .filter(row -> !grid.cell(row, values).isBlank())
          .findFirst()
          .ifPresent(row -> sheet.fault(row, values, String.valueOf(e.getMessage())));
    }
  }
}
