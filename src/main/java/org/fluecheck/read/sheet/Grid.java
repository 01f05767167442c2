package org.fluecheck.read.sheet;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.schema.RefusedException;

/**
 * One sheet's cells, held in memory.
 *
 * @param rows those that are not blank, by their index from 0
 * @param turned whether rows and columns have changed places
 */
public record Grid(String name, NavigableMap<Integer, List<Cell>> rows, boolean turned) {
  private static final Pattern BARE_NAME = Pattern.compile("[A-Za-z]{4,}");

  /**
   * The sheets of a test document.
   *
   * @throws RefusedException if it is damaged or past a limit
   */
  public static List<Grid> allOf(byte[] workbook) {
    GridBuilder grids = new GridBuilder();
    try {
      Spreadsheets.read(workbook, Spreadsheets.Limits.DOCUMENT, grids);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(String.valueOf(e.getMessage()));
    }
    return grids.grids();
  }

  /** The first rows of a workbook, as far as they can be read. */
  public static List<Grid> topOf(byte[] workbook, int rows) {
    GridBuilder grids = new GridBuilder();
    try {
      Spreadsheets.read(
          workbook,
          new Spreadsheets.Limits(
              Spreadsheets.Limits.LOG.mebibytes(), rows, Spreadsheets.Limits.DOCUMENT.cells()),
          grids);
      return grids.grids();
    } catch (IllegalArgumentException e) {
      return grids.grids();
    }
  }

  public Cell cell(int row, int column) {
    return Cell.at(rows.getOrDefault(row, List.of()), column);
  }

  /** A cell as a spreadsheet names it, such as {@code 'Moisture 1'!C5}. */
  public String reference(int row, int column) {
    String sheet = BARE_NAME.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'";
    return sheet
        + "!"
        + CellReference.convertNumToColString(turned ? row : column)
        + ((turned ? column : row) + 1);
  }

  /**
   * The sheet with its columns as rows.
   *
   * @throws IllegalArgumentException if that would be past the limit on cells
   */
  public Grid turn() {
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    if ((long) width * rows.lastKey() > Spreadsheets.Limits.DOCUMENT.cells()) {
      throw new IllegalArgumentException(
          "The sheet \"" + name + "\" is too large to be read across.");
    }
    NavigableMap<Integer, List<Cell>> columns = new TreeMap<>();
    for (int i = 0; i < width; i++) {
      int column = i;
      columns.put(
          column,
          IntStream.rangeClosed(0, rows.lastKey()).mapToObj(row -> cell(row, column)).toList());
    }
    return new Grid(name, columns, !turned);
  }
}
