package org.fluecheck.read.workbook;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.fluecheck.read.workbook.Styles.Look;
import org.fluecheck.schema.RefusedException;

/** Writes one sheet from top to bottom. Text is always written as text, never as a formula. */
final class Pen {
  /** The columns that titles and notes span. */
  static final int WIDTH = 8;

  static final String GENERAL = "General";
  static final String TEXT = "@";

  private static final int COLUMN_CHARACTERS = 14;
  private static final int LONGEST_LIST = 255;
  private static final float LINE_POINTS = 12;
  private static final float PAGE_POINTS = 830;
  private static final int MOST_LINES = 20;

  private final Sheet sheet;
  private final Styles styles;
  private Row row;
  private float pagePoints;
  private float sectionPoints;
  private int aboveSection;
  private int widest = WIDTH;

  Pen(Sheet sheet, Styles styles) {
    this.sheet = sheet;
    this.styles = styles;
    IntStream.range(0, 2 * WIDTH)
        .forEach(column -> sheet.setColumnWidth(column, COLUMN_CHARACTERS * 256));
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setPaperSize(PrintSetup.LETTER_PAPERSIZE);
    Stream.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)
        .forEach(margin -> sheet.setMargin(margin, 0.5));
    sheet.setMargin(PageMargin.BOTTOM, 0.6);
    sheet.setMargin(PageMargin.FOOTER, 0.3);
    sheet.getFooter().setCenter("&A, page &P");
    row = sheet.createRow(0);
    row.setHeightInPoints(2 * LINE_POINTS);
  }

  /** Moves down a row, and returns its index. */
  int down() {
    if (row.getRowNum() >= sheet.getWorkbook().getSpreadsheetVersion().getLastRowIndex()) {
      throw new RefusedException(
          "The document has more rows than a sheet holds. Keep long series in a log.");
    }
    sectionPoints += row.getHeightInPoints();
    row = sheet.createRow(row.getRowNum() + 1);
    row.setHeightInPoints(LINE_POINTS + 6);
    return row.getRowNum();
  }

  /** Leaves a narrow row blank, and moves to the one below it. */
  void gap() {
    keepSectionTogether();
    down();
    row.setHeightInPoints(LINE_POINTS / 2);
    down();
  }

  /** Writes text over one or more columns, and makes the row tall enough for it. */
  void text(int column, int span, String text, Look look) {
    Cell cell = box(column, span, look, TEXT);
    if (!text.isEmpty()) {
      cell.setCellValue(text);
    }
    double perLine =
        span * COLUMN_CHARACTERS * (look == Look.NOTE ? 1.25 : look == Look.HEADING ? 0.95 : 1.1);
    int lines =
        look == Look.TITLE || look == Look.BAND
            ? 1
            : text.lines().mapToInt(line -> linesOf(line, (int) perLine)).sum();
    row.setHeightInPoints(
        Math.max(row.getHeightInPoints(), Math.min(lines, MOST_LINES) * LINE_POINTS + 4));
  }

  private static int linesOf(String text, int width) {
    return (int) WordUtils.wrap(text, width, "\n", true).lines().count();
  }

  /** An empty cell over one or more columns. */
  Cell box(int column, int span, Look look, String format) {
    widest = Math.max(widest, column + span);
    for (int i = 0; i < span; i++) {
      row.createCell(column + i).setCellStyle(styles.of(look, format));
    }
    if (span > 1) {
      sheet.addMergedRegionUnsafe(
          new CellRangeAddress(row.getRowNum(), row.getRowNum(), column, column + span - 1));
    }
    return row.getCell(column);
  }

  /** A line of small print on a row of its own, if there is any. */
  void note(String text) {
    if (!text.isEmpty()) {
      down();
      text(0, WIDTH, text, Look.NOTE);
    }
  }

  /** Gives a column a drop-down, from a row down to this one. */
  void offer(List<String> choices, int fromRow, int column) {
    if (choices.isEmpty() || String.join(",", choices).length() > LONGEST_LIST) {
      return;
    }
    DataValidationHelper helper = sheet.getDataValidationHelper();
    DataValidation list =
        helper.createValidation(
            helper.createExplicitListConstraint(choices.toArray(String[]::new)),
            new CellRangeAddressList(fromRow, row.getRowNum(), column, column));
    list.setErrorStyle(DataValidation.ErrorStyle.WARNING);
    list.setShowErrorBox(true);
    sheet.addValidationData(list);
  }

  /** Starts a new printed page below this row. */
  void breakPage() {
    keepSectionTogether();
    sheet.setRowBreak(row.getRowNum());
    pagePoints = 0;
  }

  /** Ends a section, and moves it to the next printed page if it would be split. */
  void keepSectionTogether() {
    // A sheet is scaled to the paper's width, so a wider one fits more rows.
    float page = PAGE_POINTS * widest / WIDTH;
    if (pagePoints > page / 4 && pagePoints + sectionPoints > page) {
      sheet.setRowBreak(aboveSection);
      pagePoints = 0;
    }
    pagePoints = (pagePoints + sectionPoints) % page;
    sectionPoints = 0;
    aboveSection = row.getRowNum();
  }
}
