package org.fluecheck.amend;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook that is open for editing, as in a spreadsheet program. */
final class Editing {
  final Workbook workbook;

  Editing(byte[] bytes) {
    try {
      workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first row that has this text in a cell. */
  Row row(String sheet, String text) {
    for (Row row : workbook.getSheet(sheet)) {
      for (Cell cell : row) {
        if (cell.toString().equals(text)) {
          return row;
        }
      }
    }
    throw new AssertionError(sheet + " has no " + text);
  }

  Editing type(String sheet, String inRow, String column, String text) {
    return type(row(sheet, inRow), column, text);
  }

  Editing type(Row row, String column, String text) {
    Cell cell = row.getCell(CellReference.convertColStringToIndex(column));
    if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      cell.setCellValue(LocalDate.parse(text));
    } else if (text.matches("[\\d.]+")) {
      cell.setCellValue(Double.parseDouble(text));
    } else {
      cell.setCellValue(text);
    }
    return this;
  }

  byte[] bytes() {
    try (workbook) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
