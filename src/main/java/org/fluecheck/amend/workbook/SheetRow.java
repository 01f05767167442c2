package org.fluecheck.amend.workbook;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.fluecheck.amend.Bound;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/**
 * A row that was read from a workbook.
 *
 * @param columns where each column stands, which the user may have changed
 */
record SheetRow(Grid grid, int row, Map<Column, Integer> columns) {

  /**
   * The rows under a sheet's headings.
   *
   * @throws RefusedException if a heading is gone
   */
  static List<SheetRow> of(Grid grid, Page page) {
    int top =
        grid.rows().entrySet().stream()
            .filter(
                row -> headingsIn(row.getValue()).contains(Spelling.plain(Column.METHOD.heading())))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(0);
    List<String> headings = headingsIn(grid.rows().getOrDefault(top, List.of()));
    Map<Column, Integer> columns = new EnumMap<>(Column.class);
    for (Column column : page.columns()) {
      int index = headings.indexOf(Spelling.plain(column.heading()));
      if (index < 0) {
        throw new RefusedException(
            List.of(
                new InputError(
                        "",
                        "The heading \""
                            + column.heading()
                            + "\" is gone from this row. Put it back.")
                    .in(grid.reference(top, 0))));
      }
      columns.put(column, index);
    }
    return grid.rows().tailMap(top, false).keySet().stream()
        .map(row -> new SheetRow(grid, row, columns))
        .filter(row -> page.columns().stream().anyMatch(column -> !row.text(column).isEmpty()))
        .toList();
  }

  Cell cell(Column column) {
    return grid.cell(row, columns.getOrDefault(column, -1));
  }

  String text(Column column) {
    return cell(column).text();
  }

  String reference(Column column) {
    return grid.reference(row, columns.getOrDefault(column, 0));
  }

  /** Whether two rows hold the same in a column, whatever its format. */
  boolean agrees(SheetRow other, Column column) {
    Cell mine = cell(column);
    Cell theirs = other.cell(column);
    return (mine.isNumeric() && theirs.isNumeric())
        ? new BigDecimal(mine.text()).compareTo(new BigDecimal(theirs.text())) == 0
        : StringUtils.normalizeSpace(mine.text()).equals(StringUtils.normalizeSpace(theirs.text()));
  }

  /** What the row is about, which stays the same when the sheet is sorted. */
  List<String> identity() {
    String side =
        Bound.named(text(Column.BOUND))
            .map(bound -> bound.isUpper() ? "upper" : "lower")
            .orElse("choices");
    return List.of(
        text(Column.METHOD), text(Column.RULE), text(Column.CONSTANT), text(Column.CHECK), side);
  }

  private static List<String> headingsIn(List<Cell> row) {
    return row.stream().map(cell -> Spelling.plain(cell.text())).toList();
  }
}
