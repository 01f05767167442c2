package org.fluecheck.render;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fluecheck.render.html.HtmlReport;
import org.fluecheck.render.html.PdfReport;
import org.fluecheck.render.workbook.ReviewWorkbook;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/** The formats that a report can be written in. */
public enum Format {
  TEXT("text/plain", ".txt"),
  JSON("application/json", ".json"),
  JSONL("application/x-ndjson", ".jsonl"),
  HTML("text/html", ".html"),
  PDF("application/pdf", ".pdf"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ".xlsx"),
  CSV("text/csv", ".csv"),
  JUNIT("application/xml", ".xml");

  private final String mediaType;
  private final String ending;

  private record Line(String file, @JsonUnwrapped Report report) {}

  Format(String mediaType, String ending) {
    this.mediaType = mediaType;
    this.ending = ending;
  }

  /** The format that a file's name asks for by its ending. */
  public static Optional<Format> ofFile(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("\\.htm$", HTML.ending);
    return Stream.of(values()).filter(format -> plain.endsWith(format.ending)).findFirst();
  }

  /** The media type, without parameters. Every format that is text is UTF-8. */
  public String mediaType() {
    return mediaType;
  }

  /** The ending of a file's name, with its dot. */
  public String ending() {
    return ending;
  }

  public boolean isBinary() {
    return this == PDF || this == XLSX;
  }

  /**
   * Whether several reports can share one file. It then holds {@link #opening}, each report as one
   * of many, and {@link #closing}.
   */
  public boolean takesMany() {
    return this == TEXT || this == JSONL || this == CSV || this == JUNIT;
  }

  public String opening() {
    return switch (this) {
      case CSV -> CsvReport.heading();
      case JUNIT -> JunitReport.OPENING;
      default -> "";
    };
  }

  public String closing() {
    return this == JUNIT ? JunitReport.CLOSING : "";
  }

  /**
   * A whole file, unless the style says that the report is one of many.
   *
   * @throws RefusedException if the report is too long for this format
   */
  public byte[] render(Report report, Style style) {
    if (report.findings().size() > mostFindings()) {
      throw new RefusedException(
          "The report has "
              + report.findings().size()
              + " findings; as "
              + this
              + " the limit is "
              + mostFindings()
              + ". Choose csv or json.");
    }
    return switch (this) {
      case TEXT -> framed(new TextReport(report, style).write(), style);
      case JSON -> ended(Json.indented(report));
      case JSONL -> ended(Json.compact(new Line(style.file(), report)));
      case HTML -> framed(HtmlReport.page(report, style.file()), style);
      case PDF -> PdfReport.write(report, style.file());
      case XLSX -> ReviewWorkbook.write(report, style.file());
      case CSV -> framed(CsvReport.rows(report, style.file()), style);
      case JUNIT -> framed(JunitReport.suite(report, style.file()), style);
    };
  }

  /** A refusal, in the formats that programs read; nothing in the others. */
  public byte[] render(Refusal refusal, Style style) {
    return switch (this) {
      case JSON -> ended(Json.indented(refusal));
      case JSONL -> ended(Json.compact(refusal));
      case CSV -> framed(CsvReport.rows(refusal), style);
      case JUNIT -> framed(JunitReport.suite(refusal), style);
      case TEXT, HTML, PDF, XLSX -> new byte[0];
    };
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }

  /** These three are laid out whole in memory, at many times the size of the report. */
  private int mostFindings() {
    return switch (this) {
      case PDF, XLSX -> 8000;
      case HTML -> 25_000;
      default -> Integer.MAX_VALUE;
    };
  }

  private byte[] framed(String text, Style style) {
    return (style.oneOfMany() ? text : opening() + text + closing())
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] ended(byte[] text) {
    byte[] line = Arrays.copyOf(text, text.length + 1);
    line[text.length] = '\n';
    return line;
  }
}
