package org.fluecheck.read.sheet;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.fluecheck.read.FileKinds;
import org.fluecheck.read.cell.Cell;

/** Streams a workbook's rows. No formula is run: a cell holds the result that was saved with it. */
public final class Spreadsheets {
  /** The most sheets in one workbook. */
  static final int MOST_SHEETS = 3000;

  private Spreadsheets() {}

  /** Where rows go, sheet by sheet. */
  @FunctionalInterface
  public interface Rows {
    /** Takes a row that is not blank; its number counts from 1. */
    void accept(String sheet, int number, List<Cell> cells);

    /** Takes a cell that spans several rows, after the sheet's rows; all count from 0. */
    default void mergedDown(String sheet, int firstRow, int lastRow, int column) {}
  }

  /**
   * How much a workbook may hold.
   *
   * @param mebibytes what is read of it, once unzipped
   * @param cells counted in each row up to its last that is filled
   */
  public record Limits(int mebibytes, int rows, int cells) {
    /** A test document, which is held in memory. */
    public static final Limits DOCUMENT = new Limits(64, 150_000, 600_000);

    /** A log, which is streamed. */
    public static final Limits LOG = new Limits(512, 2_000_000, 30_000_000);
  }

  /**
   * Hands over every row.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static void read(byte[] bytes, Limits limits, Rows rows) {
    RowBuilder builder = new RowBuilder(limits, rows);
    try {
      if (FileKinds.isZip(bytes)) {
        XlsxReader.read(bytes, limits, builder);
      } else {
        XlsReader.read(bytes, builder);
      }
      builder.finish();
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The parsers report damage with unchecked exceptions of many kinds.
      throw new IllegalArgumentException(
          builder
              .refusal()
              .orElse(
                  "The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again as .xlsx."),
          e);
    }
  }

  /** A reason for the user, as against a parser's own complaint. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }
}
