package org.fluecheck.read.sheet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fluecheck.read.cell.Cell;

/** Gathers a workbook's rows into sheets. */
final class GridBuilder implements Spreadsheets.Rows {
  private final Map<String, Grid> grids = new LinkedHashMap<>();
  private long spread;

  List<Grid> grids() {
    return List.copyOf(grids.values());
  }

  @Override
  public void accept(String sheet, int number, List<Cell> cells) {
    grids
        .computeIfAbsent(sheet, name -> new Grid(name, new TreeMap<>(), false))
        .rows()
        .merge(number - 1, cells, GridBuilder::joined);
  }

  /** A value merged down several rows holds for each that is in use. A tall heading does not. */
  @Override
  public void mergedDown(String sheet, int firstRow, int lastRow, int column) {
    Grid grid = grids.get(sheet);
    if (grid == null || grid.cell(firstRow, column).isBlank()) {
      return;
    }
    List<Cell> top = grid.rows().getOrDefault(firstRow, List.of());
    count(top.size());
    if (top.stream().noneMatch(Cell::isFigure)) {
      return;
    }
    for (List<Cell> row : grid.rows().subMap(firstRow, false, lastRow, true).values()) {
      count(column + 1);
      pad(row, column + 1);
      row.set(column, top.get(column));
    }
  }

  private void count(int cells) {
    spread += cells;
    if (spread > 4L * Spreadsheets.Limits.DOCUMENT.cells()) {
      throw new Spreadsheets.Refusal("The workbook has too many merged cells. Unmerge them.");
    }
  }

  /** Some programs write a row's cells in several pieces. */
  private static List<Cell> joined(List<Cell> first, List<Cell> second) {
    pad(first, second.size());
    IntStream.range(0, second.size())
        .filter(i -> !second.get(i).isBlank())
        .forEach(i -> first.set(i, second.get(i)));
    return first;
  }

  private static void pad(List<Cell> row, int size) {
    row.addAll(Collections.nCopies(Math.max(0, size - row.size()), Cell.BLANK));
  }
}
