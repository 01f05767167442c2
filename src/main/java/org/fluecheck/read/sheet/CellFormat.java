package org.fluecheck.read.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.fluecheck.read.cell.Cell;
import org.jspecify.annotations.Nullable;

/**
 * What a number format says about the number under it.
 *
 * @param decimals how many it always shows
 * @param suffix the text that it shows after the number
 */
record CellFormat(boolean date, boolean clock, boolean percent, int decimals, String suffix) {
  static final CellFormat GENERAL = new CellFormat(false, false, false, 0, "");
  private static final Pattern SUFFIX = Pattern.compile("(?i)(?:general|[#0?,.]++)([^;]*)");

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");
  private static final Pattern DECIMALS = Pattern.compile("^[^;.]*\\.(0{1,20})(?![0#]*e)");
  private static final int LONGEST = 255;

  /** A double holds 15 decimal digits; the rest is binary residue. */
  private static final MathContext TYPED = new MathContext(15, RoundingMode.HALF_UP);

  /** A difference of two meter readings has lost the last few of those, too. */
  private static final MathContext CALCULATED = new MathContext(12, RoundingMode.HALF_UP);

  /** The format with this id, whose code is null if it is built in. */
  static CellFormat of(int id, @Nullable String code) {
    String written = code != null ? code : BuiltinFormats.getBuiltinFormat(id);
    if (written == null || written.startsWith("reserved") || written.length() > LONGEST) {
      boolean eastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return new CellFormat(eastAsianDate, id == 32 || id == 33, false, 0, "");
    }
    String bare = LITERAL.matcher(written.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean clock = bare.contains("h") || bare.contains("s");
    Matcher decimals = DECIMALS.matcher(bare);
    Matcher suffix = SUFFIX.matcher(written);
    return new CellFormat(
        bare.contains("y") || bare.contains("d") || (!clock && bare.contains("m")),
        clock,
        bare.contains("%"),
        decimals.find() ? decimals.group(1).length() : 0,
        suffix.lookingAt() ? suffix.group(1).replaceAll("[_*].|[\"\\\\]", "").strip() : "");
  }

  /** The cell that holds this number. Digits that the format hides are kept. */
  Cell cell(double value, boolean calculated, boolean from1904) {
    if (!Double.isFinite(value)) {
      return new Cell(Cell.Kind.ERROR, "#NUM!");
    }
    if ((date || clock) && value >= 0 && value < 2_958_466) {
      return new Cell(Cell.Kind.TIME, when(value, from1904));
    }
    BigDecimal number =
        BigDecimal.valueOf(value)
            .round(calculated ? CALCULATED : TYPED)
            .movePointRight(percent ? 2 : 0)
            .stripTrailingZeros();
    number = number.setScale(Math.max(number.scale(), decimals), RoundingMode.UNNECESSARY);
    return new Cell(percent ? Cell.Kind.PERCENT : Cell.Kind.NUMBER, number.toPlainString(), suffix);
  }

  private String when(double value, boolean from1904) {
    LocalDateTime time = DateUtil.getLocalDateTime(value, from1904);
    // A clock that has run past midnight stands between 1 and 2.
    if (clock && value < 2) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    boolean dayAlone = !clock && time.toLocalTime().equals(LocalTime.MIDNIGHT);
    return (dayAlone ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(time);
  }
}
