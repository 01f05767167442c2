package org.fluecheck.read.sheet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Map<String, Grid> grids = new LinkedHashMap<>();
    try {
      Spreadsheets.read(workbook, Spreadsheets.Limits.DOCUMENT, into(grids));
    } catch (IllegalArgumentException e) {
      throw new RefusedException(String.valueOf(e.getMessage()));
    }
    return List.copyOf(grids.values());
  }

  /** The first rows of a workbook, as far as they can be read. */
  public static List<Grid> topOf(byte[] workbook, int rows) {
    Map<String, Grid> grids = new LinkedHashMap<>();
    try {
      Spreadsheets.read(
          workbook,
          new Spreadsheets.Limits(
              Spreadsheets.Limits.LOG.mebibytes(), rows, Spreadsheets.Limits.DOCUMENT.cells()),
          into(grids));
      return List.copyOf(grids.values());
    } catch (IllegalArgumentException e) {
      return List.copyOf(grids.values());
    }
  }

  private static Spreadsheets.Rows into(Map<String, Grid> grids) {
    return (sheet, number, cells) ->
        grids
            .computeIfAbsent(sheet, name -> new Grid(name, new TreeMap<>(), false))
            .rows()
            .merge(number - 1, cells, Grid::joined);
  }

  /** Some programs write a row's cells in several pieces. */
  private static List<Cell> joined(List<Cell> first, List<Cell> second) {
    first.addAll(Collections.nCopies(Math.max(0, second.size() - first.size()), Cell.BLANK));
    IntStream.range(0, second.size())
        .filter(i -> !second.get(i).isBlank())
        .forEach(i -> first.set(i, second.get(i)));
    return first;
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
