package org.fluecheck.render.workbook;

import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.fluecheck.render.Words;
import org.jspecify.annotations.Nullable;

/** The cell styles of one workbook. */
final class Looks {
  /** How a cell looks. */
  enum Look {
    PLAIN(null),
    /** Too long to wrap without making its row unwieldy. */
    UNWRAPPED(null),
    TITLE(null),
    HEADING("DDE3EA"),
    GOOD("DFF2E1"),
    DOUBTFUL("FFF0C2"),
    BAD("FBDADA");

    private final @Nullable String fill;

    Look(@Nullable String fill) {
      this.fill = fill;
    }

    boolean wraps() {
      return this != TITLE && this != UNWRAPPED;
    }
  }

  private final Workbook book;
  private final Map<Look, CellStyle> styles = new EnumMap<>(Look.class);

  Looks(Workbook book) {
    this.book = book;
  }

  /** A status, verdict or standing is tinted; the cell says it in words as well. */
  static Look of(@Nullable Object value) {
    return switch (value instanceof Enum<?> ? Words.of(value) : "") {
      case "pass", "valid", "complies" -> Look.GOOD;
      case "warn", "waived", "missing", "incomplete", "undetermined" -> Look.DOUBTFUL;
      case "fail", "error", "invalid", "exceeds" -> Look.BAD;
      default -> Look.PLAIN;
    };
  }

  CellStyle style(Look look) {
    return styles.computeIfAbsent(look, this::create);
  }

  private CellStyle create(Look look) {
    XSSFCellStyle style = (XSSFCellStyle) book.createCellStyle();
    Font font = book.createFont();
    font.setBold(look == Look.TITLE || look == Look.HEADING || look == Look.BAD);
    font.setFontHeightInPoints((short) (look == Look.TITLE ? 13 : 10));
    style.setFont(font);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setAlignment(HorizontalAlignment.LEFT);
    style.setWrapText(look.wraps());
    if (look != Look.TITLE) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(new XSSFColor(HexFormat.of().parseHex("CBD2D9")));
    }
    if (look.fill != null) {
      style.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(look.fill)));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    return style;
  }
}
