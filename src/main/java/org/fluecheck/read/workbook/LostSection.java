package org.fluecheck.read.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;

/**
 * The rows under headings that no known title announces. They are refused if they hold a value; a
 * blank section, as in a workbook from another version, does no harm.
 */
final class LostSection implements SectionReader {
  private final SheetInHand sheet;
  private final int headingRow;
  private final List<Integer> valueColumns;

  LostSection(SheetInHand sheet, int headingRow, List<Cell> headings) {
    this.sheet = sheet;
    this.headingRow = headingRow;
    boolean form = FormReader.isHeadingRow(headings);
    valueColumns =
        IntStream.range(0, headings.size())
            .filter(
                i ->
                    form
                        ? Label.says(headings.get(i), Section.VALUE)
                        : !Layout.FIELD_WORKBOOK.isKey(Label.of(headings.get(i))))
            .boxed()
            .toList();
  }

  @Override
  public boolean claims(List<Cell> row) {
    return false;
  }

  @Override
  public void accept(int index, List<Cell> row) {
    boolean units =
        index == headingRow + 1
            && Label.says(Cell.at(row, 0), Section.UNIT)
            && row.stream().noneMatch(Cell::isNumeric);
    if (!units
        && valueColumns.stream()
            .takeWhile(column -> column < row.size())
            .anyMatch(column -> !row.get(column).isBlank())) {
      sheet.fault(
          headingRow,
          0,
          "These headings stand under no known title. Restore the title, or write \""
              + Layout.NOT_READ
              + "\" at the top of the sheet.");
    }
  }
}
