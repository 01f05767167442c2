package org.fluecheck.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fluecheck.schema.Json;

/** Makes workbooks from documents, changes them as a user would, and reads them back. */
final class Books {
  private Books() {}

  static byte[] written(JsonNode document, Conversion.Form form) {
    return Conversion.convert(
        new Input("test.json", Json.compact(document)), Attachments.NONE, form);
  }

  static JsonNode read(byte[] workbook, Attachments attachments) {
    return new Input(
            "copy.json",
            Conversion.convert(new Input("test.xlsx", workbook), attachments, Conversion.Form.JSON))
        .text()
        .tree();
  }

  static byte[] changed(byte[] workbook, Consumer<Workbook> change) {
    try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(workbook))) {
      change.accept(book);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first cell with this text. */
  static Cell labelled(Workbook book, String sheet, String text) {
    for (Row row : book.getSheet(sheet)) {
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.STRING && cell.getStringCellValue().equals(text)) {
          return cell;
        }
      }
    }
    throw new AssertionError("No cell of " + sheet + " says " + text);
  }

  /** The value of a form's row. */
  static Cell beside(Workbook book, String sheet, String label) {
    return labelled(book, sheet, label).getRow().getCell(3);
  }

  static Cell under(Workbook book, String sheet, String heading, int rows) {
    Cell top = labelled(book, sheet, heading);
    return top.getSheet().getRow(top.getRowIndex() + rows).getCell(top.getColumnIndex());
  }

  static void set(Cell cell, double value, String format) {
    Workbook book = cell.getSheet().getWorkbook();
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    cell.setCellStyle(style);
    cell.setCellValue(value);
  }

  static String reference(Cell cell) {
    return "'" + cell.getSheet().getSheetName() + "'!" + cell.getAddress();
  }
}
