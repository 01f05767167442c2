package org.fluecheck.read.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.fluecheck.read.cell.Cell;
import org.jspecify.annotations.Nullable;

/** Streams the records of an .xls file. */
final class XlsReader implements HSSFListener {
  private static final int MOST_BYTES = 20 << 20;
  private static final String LOCKED =
      "The workbook is locked with a password. Save a copy without one.";

  private final RowBuilder rows;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final Map<Integer, String> codes = new HashMap<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private final Map<Integer, Cell> shared = new HashMap<>();
  private SSTRecord strings = new SSTRecord();
  private @Nullable FormulaRecord awaitingText;
  private boolean from1904;
  private int sheet;
  private int depth;

  private XlsReader(RowBuilder rows) {
    this.rows = rows;
  }

  static void read(byte[] bytes, RowBuilder rows) throws IOException {
    if (bytes.length > MOST_BYTES) {
      throw new Spreadsheets.Refusal(
          "An .xls file may have " + (MOST_BYTES >> 20) + " MiB at most. Save it as .xlsx or CSV.");
    }
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      if (file.getRoot().hasEntry("EncryptedPackage")) {
        throw new Spreadsheets.Refusal(LOCKED);
      }
      HSSFRequest request = new HSSFRequest();
      XlsReader reader = new XlsReader(rows);
      request.addListenerForAllRecords(reader);
      new HSSFEventFactory().processWorkbookEvents(request, file);
      if (reader.depth != 0 || reader.sheet < reader.sheets.size()) {
        throw new IOException("cut short");
      }
    } catch (EncryptedDocumentException e) {
      throw new Spreadsheets.Refusal(LOCKED);
    } catch (OldExcelFormatException e) {
      throw new Spreadsheets.Refusal("The workbook is from Excel 95 or earlier. Save it as .xlsx.");
    }
  }

  @Override
  public void processRecord(org.apache.poi.hssf.record.Record record) {
    if (record instanceof CellValueRecordInterface cell) {
      // A chart inside a sheet has cells of its own.
      if (depth == 1) {
        rows.add(cell.getRow(), cell.getColumn(), cellOf(cell));
      }
    } else if (record instanceof StringRecord text && awaitingText != null) {
      rows.add(awaitingText.getRow(), awaitingText.getColumn(), Cell.of(text.getString()));
      awaitingText = null;
    } else if (record instanceof BOFRecord start) {
      if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
        rows.startSheet(BoundSheetRecord.orderByBofPosition(sheets)[sheet++].getSheetname());
      }
    } else if (record instanceof MergeCellsRecord merged) {
      IntStream.range(0, merged.getNumAreas()).mapToObj(merged::getAreaAt).forEach(rows::merge);
    } else if (record instanceof EOFRecord) {
      depth--;
    } else if (record instanceof BoundSheetRecord bound) {
      sheets.add(bound);
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (record instanceof FormatRecord format) {
      codes.put(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      formats.add(CellFormat.of(style.getFormatIndex(), codes.get((int) style.getFormatIndex())));
    } else if (record instanceof DateWindow1904Record window) {
      from1904 = window.getWindowing() == 1;
    }
  }

  private Cell cellOf(CellValueRecordInterface cell) {
    if (cell instanceof NumberRecord number) {
      return formatOf(cell).cell(number.getValue(), false, from1904);
    }
    if (cell instanceof LabelSSTRecord label) {
      return shared.computeIfAbsent(
          label.getSSTIndex(), index -> Cell.of(strings.getString(index).getString()));
    }
    if (cell instanceof LabelRecord label) {
      return Cell.of(label.getValue());
    }
    if (cell instanceof BoolErrRecord flag) {
      return flag.isBoolean() ? Cell.of(flag.getBooleanValue()) : error(flag.getErrorValue());
    }
    return cell instanceof FormulaRecord formula ? resultOf(formula) : Cell.BLANK;
  }

  private Cell resultOf(FormulaRecord formula) {
    awaitingText = formula.hasCachedResultString() ? formula : null;
    return switch (formula.getCachedResultTypeEnum()) {
      case NUMERIC -> formatOf(formula).cell(formula.getValue(), true, from1904);
      case BOOLEAN -> Cell.of(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> Cell.BLANK;
    };
  }

  private CellFormat formatOf(CellValueRecordInterface cell) {
    return formats.get(Short.toUnsignedInt(cell.getXFIndex()));
  }

  private static Cell error(int code) {
    return new Cell(
        Cell.Kind.ERROR,
        FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A");
  }
}
