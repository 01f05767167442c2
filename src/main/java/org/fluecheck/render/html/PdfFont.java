package org.fluecheck.render.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The font that a PDF embeds, and what becomes of the characters that it cannot show. */
final class PdfFont {
  static final String FAMILY = "DejaVu Sans";

  private static final String FILES = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans";
  private static final List<CmapLookup> GLYPHS = List.of(glyphs(false), glyphs(true));
  private static final String NOTE_GOES_HERE = "</header>";
  private static final String NOTE =
      "<p class=\"fc-note\">Characters that this PDF cannot show are written as their Unicode"
          + " numbers, such as [U+6771]. The HTML report and the workbook show them as typed.</p>";

  private PdfFont() {}

  static InputStream open(boolean bold) {
    return Objects.requireNonNull(
        PdfFont.class.getResourceAsStream(FILES + (bold ? "-Bold.ttf" : ".ttf")));
  }

  /** The page with a number for each character that cannot be shown, and a note that says so. */
  static String spellOutTheRest(String page) {
    StringBuilder shown = new StringBuilder(page.length());
    page.codePoints()
        .forEach(
            character -> {
              if (canShow(character)) {
                shown.appendCodePoint(character);
              } else {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", character));
              }
            });
    return shown.length() == page.length()
        ? page
        : shown.toString().replace(NOTE_GOES_HERE, NOTE + NOTE_GOES_HERE);
  }

  /** Scripts that run from right to left would be laid out backwards, so they count as lacking. */
  private static boolean canShow(int character) {
    byte direction = Character.getDirectionality(character);
    return character <= '~'
        || (direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
            && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
            && GLYPHS.stream().allMatch(glyphs -> glyphs.getGlyphId(character) != 0));
  }

  private static CmapLookup glyphs(boolean bold) {
    try (InputStream file = open(bold);
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
      return font.getUnicodeCmapLookup();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
