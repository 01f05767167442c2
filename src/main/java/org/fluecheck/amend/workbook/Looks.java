package org.fluecheck.amend.workbook;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.text.WordUtils;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;

/** The looks of the rules workbook's cells, each made once. */
final class Looks {
  static final String TEXT = "@";

  private static final float LINE_POINTS = 15;
  private static final float TALLEST = 400;

  /** What a cell is for. */
  enum Look {
    HEADING,
    FIXED,
    ENTRY,
    NOTE
  }

  private record Kind(Look look, String format) {}

  private final Workbook workbook;
  private final Map<Kind, CellStyle> styles = new HashMap<>();

  Looks(Workbook workbook) {
    this.workbook = workbook;
  }

  /** The height in points that text takes in a column so many characters wide. */
  static float heightOf(String text, int width) {
    return Math.min(
        TALLEST,
        LINE_POINTS * Math.max(1, WordUtils.wrap(text, width, "\n", true).lines().count()));
  }

  CellStyle of(Look look, String format) {
    return styles.computeIfAbsent(new Kind(look, format), kind -> create(look, format));
  }

  private CellStyle create(Look look, String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    style.setWrapText(true);
    style.setAlignment(HorizontalAlignment.LEFT);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    if (look != Look.NOTE) {
      style.setBorderBottom(BorderStyle.HAIR);
      style.setBorderRight(BorderStyle.HAIR);
    }
    if (look == Look.HEADING || look == Look.FIXED) {
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      style.setFillForegroundColor(
          (look == Look.HEADING ? IndexedColors.DARK_TEAL : IndexedColors.GREY_25_PERCENT)
              .getIndex());
    }
    if (look == Look.HEADING) {
      Font font = workbook.createFont();
      font.setBold(true);
      font.setColor(IndexedColors.WHITE.getIndex());
      style.setFont(font);
    }
    return style;
  }
}
