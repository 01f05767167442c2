package org.fluecheck.render;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.Spelling;

/** The formats that a report can be written in. */
public enum Format {
  TEXT,
  JSON,
  JSONL;

  private record Line(String file, @JsonUnwrapped Report report) {}

  /** Whether several reports can follow each other in one stream. */
  public boolean takesMany() {
    return this != JSON;
  }

  public byte[] render(Report report, Style style) {
    return switch (this) {
      case TEXT -> new TextReport(report, style).write().getBytes(StandardCharsets.UTF_8);
      case JSON -> ended(Json.indented(report));
      case JSONL -> ended(Json.compact(new Line(style.file(), report)));
    };
  }

  /** A refusal, in the formats that programs read; nothing in the others. */
  public byte[] render(Refusal refusal) {
    return switch (this) {
      case JSON -> ended(Json.indented(refusal));
      case JSONL -> ended(Json.compact(refusal));
      default -> new byte[0];
    };
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }

  private static byte[] ended(byte[] text) {
    byte[] line = Arrays.copyOf(text, text.length + 1);
    line[text.length] = '\n';
    return line;
  }
}
