package org.fluecheck.read.cell;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.document.Log.DateOrder;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates and times written as text, and learns a file's date order from those that show it.
 */
public final class DateReader {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<![\\d:+])(\\d{1,2})[:h](\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?\\h*(?:([ap])\\.?\\h?m\\b\\.?)?"
              + "\\h*(Z\\b|(?:UTC|GMT)?\\h?[+-]\\d\\d(?::?\\d\\d)?|UTC|GMT)?");
  private static final Pattern COMPACT =
      Pattern.compile(
          "((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z|[+-]\\d{4})?)?");
  private static final Pattern DIGITS =
      Pattern.compile("(\\d{1,4})([-/.年 ]) ?(\\d{1,2})[-/.月 ] ?(\\d{1,4})[.日]?");
  private static final Pattern WORDED =
      Pattern.compile(
          "(?iu)(?:\\p{L}+\\.?,? )??(?:(\\d{1,2})(?:st|nd|rd|th|\\.)?[- /]?(?:de |of )?(\\p{L}{3,})\\.?|(\\p{L}{3,})\\.?[- /](\\d{1,2})(?:st|nd|rd|th)?),?[- /]?(?:de )?(?<!\\d)(\\d{4}|\\d\\d)");
  private static final Pattern JOINT = Pattern.compile("^[\\h,']+|(?:(?<=\\d)T|\\hat|[\\h,_@-])+$");

  /** Nearly every row of a long log has the day of the row before, and a plain clock. */
  private static final Pattern SAME_DAY =
      Pattern.compile("([^ T]++[ T])([01]\\d|2[0-3]):(\\d\\d):(\\d\\d)");

  private static final int LONGEST = 80;

  private @Nullable DateOrder order;
  private String lastText = "";
  private @Nullable LocalDate lastDay;

  public DateReader(@Nullable DateOrder order) {
    this.order = order;
  }

  /** The order that was given, or that the dates so far have shown. */
  public @Nullable DateOrder order() {
    return order;
  }

  /** Takes this order unless one is known already. */
  public void presume(DateOrder usual) {
    order = order == null ? usual : order;
  }

  /**
   * The date or time, or null if the text is neither.
   *
   * @throws IllegalArgumentException if it is ambiguous or there is no such day
   */
  public @Nullable When read(String written) {
    if (written.length() > LONGEST) {
      return null;
    }
    try {
      Matcher iso = SAME_DAY.matcher(written);
      if (lastDay != null && iso.matches() && iso.group(1).equals(lastText)) {
        return new When(
            lastDay,
            Duration.ofSeconds(
                LocalTime.of(
                        Integer.parseInt(iso.group(2)),
                        Integer.parseInt(iso.group(3)),
                        Integer.parseInt(iso.group(4)))
                    .toSecondOfDay()),
            null);
      }
      String text = expanded(Normalizer.normalize(written, Normalizer.Form.NFKC));
      Matcher clock = CLOCK.matcher(text);
      boolean timed = clock.find();
      String rest = timed ? text.substring(0, clock.start()) + text.substring(clock.end()) : text;
      if (timed && rest.isBlank()) {
        return new When(null, clockOf(clock), offsetOf(clock.group(6)));
      }
      if (!rest.equals(lastText)) {
        lastDay = day(JOINT.matcher(rest).replaceAll("").replaceAll("\\h+", " "));
        lastText = rest;
      }
      if (lastDay == null) {
        return null;
      }
      return timed
          ? new When(lastDay, clockOf(clock), offsetOf(clock.group(6)))
          : new When(lastDay, null, null);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "\""
              + written
              + "\" is no date or time that exists"
              + (order == null ? "." : " (dates here are " + Spelling.of(order) + ")."),
          e);
    }
  }

  private static String expanded(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (!compact.matches()) {
      return text;
    }
    if (compact.group(4) == null) {
      return compact.replaceFirst("$1-$2-$3");
    }
    return compact.replaceFirst(
        compact.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7");
  }

  private static Duration clockOf(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    int minute = Integer.parseInt(clock.group(2));
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    int nano =
        clock.group(4) == null
            ? 0
            : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
    if (clock.group(5) != null) {
      if (hour > 12) {
        throw new DateTimeException("hour");
      }
      hour = hour % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    return hour == 24 && minute + second + nano == 0
        ? Duration.ofDays(1)
        : Duration.ofNanos(LocalTime.of(hour, minute, second, nano).toNanoOfDay());
  }

  private static @Nullable ZoneOffset offsetOf(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String digits = text.replaceAll("[^-+0-9]", "");
    return digits.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(digits);
  }

  private @Nullable LocalDate day(String text) {
    Matcher digits = DIGITS.matcher(text);
    if (digits.matches()) {
      return dayInDigits(text, digits);
    }
    Matcher words = WORDED.matcher(text);
    if (!words.matches()) {
      return null;
    }
    boolean dayFirst = words.group(1) != null;
    Month month = MonthNames.BY_NAME.get(words.group(dayFirst ? 2 : 3).toLowerCase(Locale.ROOT));
    return month == null
        ? null
        : LocalDate.of(
            year(words.group(5)), month, Integer.parseInt(words.group(dayFirst ? 1 : 4)));
  }

  private @Nullable LocalDate dayInDigits(String text, Matcher digits) {
    int first = Integer.parseInt(digits.group(1));
    int second = Integer.parseInt(digits.group(3));
    if (digits.group(1).length() == 4
        || (order == DateOrder.YEAR_FIRST && digits.group(4).length() <= 2)) {
      return LocalDate.of(year(digits.group(1)), second, Integer.parseInt(digits.group(4)));
    }
    if (digits.group(4).length() % 2 != 0) {
      return null;
    }
    int year = year(digits.group(4));
    if (order == null && first != second) {
      if (first <= 12 && second <= 12 && !digits.group(2).equals(".")) {
        throw new AmbiguousException(
            "\""
                + text
                + "\" may be "
                + LocalDate.of(year, first, second)
                + " or "
                + LocalDate.of(year, second, first)
                + ". Set the date order to month-first or day-first (--date-order, or dateOrder).");
      }
      order = second > 12 ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    }
    return order == DateOrder.MONTH_FIRST
        ? LocalDate.of(year, first, second)
        : LocalDate.of(year, second, first);
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
  }

  /** Loaded only when a month is written as a word. */
  private static final class MonthNames {
    static final Map<String, Month> BY_NAME = index();

    private static Map<String, Month> index() {
      Map<String, Month> names =
          new HashMap<>(Map.of("sept", Month.SEPTEMBER, "mrz", Month.MARCH, "mär", Month.MARCH));
      for (String language : List.of("en", "es", "de", "fr", "it", "pt", "nl")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            names.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month);
          }
        }
      }
      return names;
    }
  }
}
