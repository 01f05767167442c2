package org.fluecheck.amend.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.RefusedException;

/** Writes a regulator's rules as a workbook. Text is written as text, never as a formula. */
public final class RulesWorkbook {
  private static final int ROWS_FOR_NEW_RULES = 30;
  private static final int LONGEST_LIST = 255;
  private static final int LONGEST_TEXT = 32_767;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  private final Workbook workbook;
  private final Looks looks;

  private RulesWorkbook(Workbook workbook) {
    this.workbook = workbook;
    this.looks = new Looks(workbook);
  }

  /**
   * The .xlsx file for a regulator's rules on a date; {@link LocalDate#MAX} gives the newest.
   *
   * @throws RefusedException if there is no such regulator
   */
  public static byte[] of(RuleBook book, String regulator, LocalDate date) {
    RuleSet rules = book.ruleSet(regulator, date);
    try (Workbook workbook = new XSSFWorkbook()) {
      RulesWorkbook writer = new RulesWorkbook(workbook);
      Cover.write(writer.sheet(Cover.TITLE), writer.looks, rules.profile(), date);
      for (Page page : Page.values()) {
        List<Line> lines =
            page == Page.NEW_RULES
                ? Collections.nCopies(ROWS_FOR_NEW_RULES, new Line(Map.of(), null))
                : Line.of(page, rules);
        writer.offerChoices(writer.table(page.title(), page, lines), page, lines, rules);
        if (page.hasOriginal()) {
          workbook.setSheetVisibility(
              workbook.getSheetIndex(writer.table(page.original(), page, lines)),
              SheetVisibility.VERY_HIDDEN);
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Sheet sheet(String name) {
    Sheet sheet = workbook.createSheet(name);
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    return sheet;
  }

  private Sheet table(String name, Page page, List<Line> lines) {
    Sheet sheet = sheet(name);
    List<Column> columns = page.columns();
    Row headings = sheet.createRow(0);
    headings.setHeightInPoints(2 * Looks.heightOf("", 1));
    for (Column column : columns) {
      Cell cell = headings.createCell(columns.indexOf(column));
      cell.setCellValue(column.heading());
      cell.setCellStyle(looks.of(Looks.Look.HEADING, Looks.TEXT));
      sheet.setColumnWidth(cell.getColumnIndex(), (column.width() + 2) * 256);
    }
    for (Line line : lines) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      float height = 0;
      for (Column column : columns) {
        fill(row.createCell(columns.indexOf(column)), line.text(column), column, page);
        height = Math.max(height, Looks.heightOf(line.text(column), column.width()));
      }
      row.setHeightInPoints(height + 2);
    }
    sheet.createFreezePane(page == Page.MEASURES || page == Page.NEW_RULES ? 1 : 2, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, lines.size(), 0, columns.size() - 1));
    sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
    return sheet;
  }

  private void fill(Cell cell, String text, Column column, Page page) {
    boolean value = column == Column.VALUE || column == Column.SECOND_VALUE;
    String format = value ? "General" : Looks.TEXT;
    if (value && NUMBER.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text);
      cell.setCellValue(number.doubleValue());
      // The method's own digits, with room for more, so that nothing typed is shown rounded.
      format = number.scale() == 0 ? format : "0." + "0".repeat(number.scale()) + "######";
    } else if (!text.isEmpty()) {
      cell.setCellValue(StringUtils.truncate(text, LONGEST_TEXT));
    }
    cell.setCellStyle(looks.of(page.isEntry(column) ? Looks.Look.ENTRY : Looks.Look.FIXED, format));
  }

  private void offerChoices(Sheet sheet, Page page, List<Line> lines, RuleSet rules) {
    Map<List<String>, CellRangeAddressList> lists = new LinkedHashMap<>();
    for (Column column : page.columns().stream().filter(page::isEntry).toList()) {
      int index = page.columns().indexOf(column);
      for (int i = 0; i < lines.size(); i++) {
        List<String> choices = choicesFor(column, lines.get(i));
        if (!choices.isEmpty() && String.join(",", choices).length() <= LONGEST_LIST) {
          add(lists.computeIfAbsent(choices, key -> new CellRangeAddressList()), i + 1, index);
        }
      }
    }
    DataValidationHelper helper = sheet.getDataValidationHelper();
    lists.forEach(
        (choices, cells) ->
            offer(
                sheet, helper.createExplicitListConstraint(choices.toArray(String[]::new)), cells));
    if (page == Page.NEW_RULES) {
      int index = page.columns().indexOf(Column.MEASURE);
      offer(
          sheet,
          helper.createFormulaListConstraint(
              Page.MEASURES.title() + "!$A$2:$A$" + (rules.vocabulary().measures().size() + 1)),
          new CellRangeAddressList(1, lines.size(), index, index));
    }
  }

  private static List<String> choicesFor(Column column, Line line) {
    Dimension dimension = line.dimension();
    boolean unit = column == Column.UNIT || column == Column.SECOND_UNIT;
    return unit && dimension != null && dimension != Dimension.NUMBER
        ? Units.of(dimension).stream().map(Unit::symbol).toList()
        : column.choices();
  }

  /** Adds a cell, to the range above it if there is one. */
  private static void add(CellRangeAddressList ranges, int row, int column) {
    CellRangeAddress last =
        ranges.countRanges() == 0 ? null : ranges.getCellRangeAddress(ranges.countRanges() - 1);
    if (last != null && last.isInRange(row - 1, column)) {
      last.setLastRow(row);
    } else {
      ranges.addCellRangeAddress(row, column, row, column);
    }
  }

  /** A warning only: sorting moves values but not drop-downs, and the import checks each value. */
  private static void offer(
      Sheet sheet, DataValidationConstraint list, CellRangeAddressList cells) {
    DataValidation validation = sheet.getDataValidationHelper().createValidation(list, cells);
    validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }
}
