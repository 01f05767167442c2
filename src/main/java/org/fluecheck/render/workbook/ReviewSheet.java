package org.fluecheck.render.workbook;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fluecheck.render.Markup;
import org.fluecheck.render.Words;
import org.jspecify.annotations.Nullable;

/** One sheet, written row by row. Text is always stored as text, and never as a formula. */
final class ReviewSheet {
  private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
  private static final int UNITS_A_CHARACTER = 256;
  private static final Pattern EXCEL_ESCAPE = Pattern.compile("_(x\\p{XDigit}{4}_)");

  private static final float POINTS_A_LINE = 13.5f;
  private static final int MOST_LINES = 30;

  private final Sheet sheet;
  private final Looks looks;
  private int rows;

  /** A value with a look of its own. */
  record Styled(@Nullable Object value, Looks.Look look) {}

  ReviewSheet(Workbook book, Looks looks, String name, List<Integer> widths) {
    this.sheet = book.createSheet(name);
    this.looks = looks;
    for (int i = 0; i < widths.size(); i++) {
      sheet.setColumnWidth(i, widths.get(i) * UNITS_A_CHARACTER);
    }
    sheet.setDisplayGridlines(false);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setFitToPage(true);
    sheet.getFooter().setRight("&A, page &P of &N");
  }

  void title(String words) {
    rows += rows == 0 ? 0 : 1;
    row(new Styled(words, Looks.Look.TITLE));
  }

  void headings(List<String> headings) {
    row(headings.stream().map(heading -> new Styled(heading, Looks.Look.HEADING)).toArray());
  }

  void row(@Nullable Object... values) {
    Row row = sheet.createRow(rows++);
    int lines = 1;
    for (int i = 0; i < values.length; i++) {
      Styled styled =
          values[i] instanceof Styled own ? own : new Styled(values[i], Looks.of(values[i]));
      Cell cell = row.createCell(i);
      cell.setCellStyle(looks.style(styled.look()));
      String text = Words.of(styled.value());
      if (styled.value() instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (!text.isEmpty()) {
        cell.setCellValue(stored(text));
        lines = Math.max(lines, styled.look().wraps() ? linesOf(text, i) : 1);
      }
    }
    // Not every spreadsheet fits a row to its wrapped text when it opens the file.
    row.setHeightInPoints(POINTS_A_LINE * Math.min(lines, MOST_LINES) + 4);
  }

  /** Leaves the columns after these off the printed page, where they would shrink the rest. */
  void printOnly(int columns) {
    Workbook book = sheet.getWorkbook();
    book.setPrintArea(book.getSheetIndex(sheet), 0, columns - 1, 0, rows - 1);
  }

  private int linesOf(String text, int column) {
    int width = sheet.getColumnWidth(column) / UNITS_A_CHARACTER;
    return (int) WordUtils.wrap(text, width, "\n", true).lines().count();
  }

  /** Makes the first row a heading that stays in view and filters the rest. */
  void filter(int columns, int frozenColumns) {
    sheet.createFreezePane(frozenColumns, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, rows - 1, 0, columns - 1));
    sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
  }

  private static String stored(String text) {
    String kept = EXCEL_ESCAPE.matcher(Markup.printable(text)).replaceAll("_x005F_$1");
    String cut = " [cut short]";
    return kept.length() <= LONGEST_TEXT
        ? kept
        : kept.substring(0, LONGEST_TEXT - cut.length()) + cut;
  }
}
