package org.fluecheck.read.cell;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.document.Log.DecimalMark;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads numbers written as text, and learns a file's decimal mark from those that show it. */
public final class NumberReader {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?)([0-9.,]*[0-9][.,]?)([eE][+-]?[0-9]{1,4})?");
  private static final Pattern SPACED =
      Pattern.compile("[+-]?[0-9]{1,3}([\\h'’][0-9]{3}){1,8}([.,][0-9]*)?");
  private static final Pattern EITHER = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern GROUPED_BY_COMMA =
      Pattern.compile("[1-9][0-9]{0,2}(,[0-9]{2,3}){0,8},[0-9]{3}(\\.[0-9]*)?");
  private static final Pattern GROUPED_BY_POINT =
      Pattern.compile("[1-9][0-9]{0,2}(\\.[0-9]{3}){1,8}(,[0-9]*)?");
  private static final String SETTING =
      " Set the decimal mark to point or comma (--decimal-mark, or decimalMark).";

  private @Nullable DecimalMark mark;
  private boolean assumedPoint;

  public NumberReader(@Nullable DecimalMark mark) {
    this.mark = mark;
  }

  /** The mark that was given, or that the numbers so far have shown. */
  public @Nullable DecimalMark mark() {
    return mark;
  }

  /**
   * Whether a number such as 1.234 was taken for a decimal before the mark proved to be a comma.
   */
  public boolean misjudged() {
    return assumedPoint && mark == DecimalMark.COMMA;
  }

  /** Whether the text has the look of a number, whatever its mark. */
  public static boolean resembles(String text) {
    return NUMBER.matcher(tidy(text)).matches();
  }

  /**
   * The number, or null if the text is none.
   *
   * @throws IllegalArgumentException if it is ambiguous or goes against the file's mark
   */
  public @Nullable BigDecimal read(String text) {
    if (mark == DecimalMark.POINT && isPlain(text)) {
      return Decimals.parse(text);
    }
    Matcher parts = NUMBER.matcher(tidy(text));
    if (!parts.matches()) {
      return null;
    }
    String digits = parts.group(2);
    String exponent = Objects.requireNonNullElse(parts.group(3), "");
    if (digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0) {
      DecimalMark used =
          exponent.isEmpty() && EITHER.matcher(digits).matches()
              ? settle(text, digits)
              : learn(text, digits);
      if (used == null) {
        return null;
      }
      digits =
          used == DecimalMark.POINT
              ? digits.replace(",", "")
              : digits.replace(".", "").replace(',', '.');
    }
    return Decimals.parse(parts.group(1) + digits + exponent);
  }

  /** Digits with one point at most, as nearly every cell of a long log is. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > point + 1;
  }

  private DecimalMark settle(String text, String digits) {
    if (mark != null) {
      return mark;
    }
    if (digits.indexOf(',') >= 0) {
      throw new AmbiguousException(
          "\""
              + text
              + "\" may be "
              + digits.replace(",", "")
              + " or "
              + digits.replace(',', '.')
              + "."
              + SETTING);
    }
    assumedPoint = true;
    return DecimalMark.POINT;
  }

  private @Nullable DecimalMark learn(String text, String digits) {
    DecimalMark shown = shownBy(digits);
    if (shown != null && mark != null && shown != mark) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is written for a decimal "
              + Spelling.of(shown)
              + ", but the file's decimal mark is a "
              + Spelling.of(mark)
              + ". Use one mark throughout.");
    }
    mark = shown == null ? mark : shown;
    return shown;
  }

  private static @Nullable DecimalMark shownBy(String digits) {
    int point = digits.indexOf('.');
    int comma = digits.indexOf(',');
    if (comma < 0 && point == digits.lastIndexOf('.')) {
      return DecimalMark.POINT;
    }
    if (point < 0 && comma == digits.lastIndexOf(',')) {
      return DecimalMark.COMMA;
    }
    if (GROUPED_BY_COMMA.matcher(digits).matches()) {
      return DecimalMark.POINT;
    }
    return GROUPED_BY_POINT.matcher(digits).matches() ? DecimalMark.COMMA : null;
  }

  private static String tidy(String text) {
    if (text.chars().allMatch(c -> c > '\'' && c < 127)) {
      return text;
    }
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    plain = plain.startsWith("'") ? plain.substring(1) : plain;
    return SPACED.matcher(plain).matches() ? plain.replaceAll("[\\h'’]", "") : plain;
  }
}
