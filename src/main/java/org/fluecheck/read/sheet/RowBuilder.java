package org.fluecheck.read.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fluecheck.read.cell.Cell;
import org.jspecify.annotations.Nullable;

/** Gathers cells into rows, and counts both against the limits. */
final class RowBuilder {
  private static final int MOST_COLUMNS = 16_384;

  private final Spreadsheets.Limits limits;
  private final Spreadsheets.Rows rows;
  private List<Cell> cells = new ArrayList<>();
  private String sheet = "";
  private @Nullable String refusal;
  private int row;
  private int sheetCount;
  private int rowCount;
  private long cellCount;

  RowBuilder(Spreadsheets.Limits limits, Spreadsheets.Rows rows) {
    this.limits = limits;
    this.rows = rows;
  }

  void startSheet(String name) {
    finish();
    sheet = name;
    refuseOver(++sheetCount, Spreadsheets.MOST_SHEETS, "sheets");
  }

  /** Takes a cell; its row and column count from 0. */
  void add(int rowIndex, int column, Cell cell) {
    if (cell.isBlank()) {
      return;
    }
    if (rowIndex != row) {
      finish();
      row = rowIndex;
    }
    refuseOver(column + 1L, MOST_COLUMNS, "columns");
    while (cells.size() <= column) {
      cells.add(Cell.BLANK);
    }
    cells.set(column, cell);
  }

  void merge(CellRangeAddress cells) {
    finish();
    if (cells.getLastRow() > cells.getFirstRow()) {
      rows.mergedDown(sheet, cells.getFirstRow(), cells.getLastRow(), cells.getFirstColumn());
    }
  }

  void finish() {
    if (cells.isEmpty()) {
      return;
    }
    cellCount += cells.size();
    refuseOver(++rowCount, limits.rows(), "rows");
    refuseOver(cellCount, limits.cells(), "cells");
    try {
      rows.accept(sheet, row + 1, cells);
    } catch (IllegalArgumentException e) {
      refusal = e.getMessage();
      throw e;
    }
    cells = new ArrayList<>();
  }

  /** Why the taker of the rows refused one, if it did. */
  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  private static void refuseOver(long count, int most, String what) {
    if (count > most) {
      throw new Spreadsheets.Refusal(
          "The workbook has more than the limit of "
              + most
              + " "
              + what
              + ". Remove what the test does not need, and hand in long series as CSV logs.");
    }
  }
}
