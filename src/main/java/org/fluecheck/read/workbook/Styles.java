package org.fluecheck.read.workbook;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;

/** The looks of the workbook's cells, each made once. */
final class Styles {
  /** What a cell is for. */
  enum Look {
    TITLE,
    BAND,
    HEADING,
    LABEL,
    KEY,
    ENTRY,
    UNIT,
    NOTE
  }

  private record Key(Look look, String format) {}

  private final Workbook workbook;
  private final Map<Key, CellStyle> made = new HashMap<>();
  private final Map<Look, Font> fonts = new EnumMap<>(Look.class);

  Styles(Workbook workbook) {
    this.workbook = workbook;
  }

  CellStyle of(Look look, String format) {
    return made.computeIfAbsent(new Key(look, format), this::make);
  }

  private CellStyle make(Key key) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(key.format()));
    style.setFont(fonts.computeIfAbsent(key.look(), this::font));
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    // A number or time that is too wide for its cell would show as ###.
    style.setShrinkToFit(key.look() == Look.TITLE || !key.format().equals(Pen.TEXT));
    style.setWrapText(!style.getShrinkToFit() && key.look() != Look.BAND);
    switch (key.look()) {
      case BAND -> fill(style, IndexedColors.DARK_TEAL);
      case HEADING -> fill(box(style), IndexedColors.GREY_25_PERCENT);
      case ENTRY, UNIT -> fill(box(style), IndexedColors.WHITE);
      case KEY -> box(style);
      case NOTE -> {
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) 1);
      }
      default -> style.setAlignment(HorizontalAlignment.LEFT);
    }
    return style;
  }

  private Font font(Look look) {
    Font font = workbook.createFont();
    font.setFontName("Arial");
    font.setFontHeightInPoints((short) (look == Look.TITLE ? 13 : look == Look.NOTE ? 8 : 9));
    font.setBold(look == Look.TITLE || look == Look.BAND || look == Look.HEADING);
    font.setItalic(look == Look.UNIT);
    font.setColor(
        (switch (look) {
              case BAND -> IndexedColors.WHITE;
              case NOTE -> IndexedColors.GREY_80_PERCENT;
              case ENTRY -> IndexedColors.DARK_BLUE;
              default -> IndexedColors.BLACK;
            })
            .getIndex());
    return font;
  }

  private static void fill(CellStyle style, IndexedColors colour) {
    style.setFillForegroundColor(colour.getIndex());
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
  }

  private static CellStyle box(CellStyle style) {
    style.setAlignment(HorizontalAlignment.CENTER);
    style.setBorderTop(BorderStyle.THIN);
    style.setBorderBottom(BorderStyle.THIN);
    style.setBorderLeft(BorderStyle.THIN);
    style.setBorderRight(BorderStyle.THIN);
    return style;
  }
}
