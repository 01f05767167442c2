package org.fluecheck.read.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.fluecheck.read.cell.Cell;

/**
 * Streams an .xlsx file. POI's own streaming reader gives cells as displayed text and builds whole
 * trees of the other parts, which neither keeps digits nor bounds memory.
 */
final class XlsxReader {
  private static final int MOST_FORMATS = 100_000;
  private static final long MOST_STRING_BYTES = 96L << 20;
  private static final int BYTES_FOR_A_STRING = 72;

  private final ZipFile zip;
  private final Spreadsheets.Limits limits;
  private final RowBuilder rows;
  private final List<Cell> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private long unzipped;
  private boolean from1904;
  private boolean neverCalculated;

  /** A part that another refers to. */
  private record Link(String id, String type, String part) {}

  private XlsxReader(ZipFile zip, Spreadsheets.Limits limits, RowBuilder rows) {
    this.zip = zip;
    this.limits = limits;
    this.rows = rows;
  }

  static void read(byte[] bytes, Spreadsheets.Limits limits, RowBuilder rows)
      throws IOException, XMLStreamException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      new XlsxReader(zip, limits, rows).workbook();
    }
  }

  private void workbook() throws IOException, XMLStreamException {
    String main =
        zip.getEntry("_rels/.rels") == null
            ? ""
            : linksOf("").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("");
    if (!main.endsWith("workbook.xml")) {
      throw new Spreadsheets.Refusal(
          "The file is a zip archive, but no .xlsx workbook. Save it as .xlsx or .xls.");
    }
    Map<String, String> worksheets = new HashMap<>();
    for (Link link : linksOf(main)) {
      if (link.type().endsWith("/styles")) {
        readFormats(link.part());
      } else if (link.type().endsWith("/sharedStrings")) {
        readStrings(link.part());
      } else if (link.type().endsWith("/worksheet")) {
        worksheets.put(link.id(), link.part());
      }
    }
    for (Map.Entry<String, String> sheet : sheetNames(main, worksheets).entrySet()) {
      rows.startSheet(sheet.getValue());
      readSheet(sheet.getKey());
    }
  }

  private Map<String, String> sheetNames(String main, Map<String, String> worksheets)
      throws IOException, XMLStreamException {
    Map<String, String> names = new LinkedHashMap<>();
    try (XmlPart xml = open(main)) {
      while (xml.next()) {
        from1904 |= xml.is("workbookPr") && xml.flag("date1904");
        neverCalculated |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
        String part = xml.is("sheet") ? worksheets.get(xml.attribute("id")) : null;
        if (part != null) {
          names.put(part, xml.attribute("name"));
        }
      }
    }
    return names;
  }

  private List<Link> linksOf(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Link> links = new ArrayList<>();
    try (XmlPart xml = open(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
      while (xml.next()) {
        String target = xml.attribute("Target");
        links.add(
            new Link(
                xml.attribute("Id"),
                xml.attribute("Type"),
                target.startsWith("/") ? target.substring(1) : folder + target));
        refuseIf(links.size() > 2 * Spreadsheets.MOST_SHEETS, Spreadsheets.MOST_SHEETS + " sheets");
      }
    }
    return links;
  }

  private void readFormats(String part) throws IOException, XMLStreamException {
    Map<Integer, CellFormat> byId = new HashMap<>();
    try (XmlPart xml = open(part)) {
      while (xml.next()) {
        boolean listed = xml.is("numFmts") || xml.is("cellXfs");
        for (int outer = xml.depth(); listed && xml.nextWithin(outer); ) {
          int id = numberOr(xml.attribute("numFmtId"), 0);
          if (xml.is("numFmt")) {
            byId.put(id, CellFormat.of(id, xml.attribute("formatCode")));
          } else if (xml.is("xf")) {
            formats.add(byId.computeIfAbsent(id, builtIn -> CellFormat.of(builtIn, null)));
          }
          refuseIf(formats.size() + byId.size() > MOST_FORMATS, MOST_FORMATS + " cell formats");
        }
      }
    }
  }

  private void readStrings(String part) throws IOException, XMLStreamException {
    long held = 0;
    try (XmlPart xml = open(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          String text = xml.richText();
          held += BYTES_FOR_A_STRING + 2L * text.length();
          refuseIf(held > MOST_STRING_BYTES, (MOST_STRING_BYTES >> 20) + " MiB of text");
          strings.add(Cell.of(text));
        }
      }
    }
  }

  private void readSheet(String part) throws IOException, XMLStreamException {
    int row = -1;
    int column = -1;
    try (XmlPart xml = open(part)) {
      while (xml.next()) {
        if (xml.is("row")) {
          row = numberOr(xml.attribute("r"), row + 2) - 1;
          column = -1;
        } else if (xml.is("c")) {
          column = columnOr(xml.attribute("r"), column + 1);
          rows.add(row, column, cell(xml));
        } else if (xml.is("mergeCell")) {
          rows.merge(CellRangeAddress.valueOf(xml.attribute("ref")));
        }
      }
    }
  }

  private Cell cell(XmlPart xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = numberOr(xml.attribute("s"), 0);
    boolean formula = false;
    String value = "";
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      formula |= xml.is("f");
      if (xml.is("v") || xml.is("is")) {
        value = xml.is("v") ? xml.text() : xml.richText();
      }
    }
    // Libraries that write formulas without running them leave no result, or a zero.
    if (formula && (value.isEmpty() ? !type.equals("str") : neverCalculated && value.equals("0"))) {
      return Cell.UNCALCULATED;
    }
    if (value.isEmpty()) {
      return Cell.BLANK;
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> Cell.of(value);
      case "b" -> Cell.of(value.equals("1") || value.equals("true"));
      case "e" -> new Cell(Cell.Kind.ERROR, value);
      case "d" -> new Cell(Cell.Kind.TIME, value.replaceFirst("Z$", ""));
      default ->
          (style < formats.size() ? formats.get(style) : CellFormat.GENERAL)
              .cell(Double.parseDouble(value), formula, from1904);
    };
  }

  private XmlPart open(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new IOException("no part " + part);
    }
    unzipped += entry.getSize();
    refuseIf(
        unzipped > (long) limits.mebibytes() << 20, limits.mebibytes() + " MiB, once unzipped");
    return new XmlPart(zip.getInputStream(entry), entry.getSize());
  }

  private static void refuseIf(boolean over, String limit) {
    if (over) {
      throw new Spreadsheets.Refusal(
          "The workbook holds more than the limit of "
              + limit
              + ". Remove what the test does not need, and hand in long series as CSV logs.");
    }
  }

  private static int numberOr(String text, int otherwise) {
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  private static int columnOr(String reference, int otherwise) {
    int letters = 0;
    while (letters < reference.length() && Character.isLetter(reference.charAt(letters))) {
      letters++;
    }
    return letters == 0
        ? otherwise
        : CellReference.convertColStringToIndex(reference.substring(0, letters));
  }
}
