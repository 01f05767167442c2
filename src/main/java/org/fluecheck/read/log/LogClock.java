package org.fluecheck.read.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Moment;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.read.cell.When;
import org.jspecify.annotations.Nullable;

/** Finds each row's time: in one column, in a date and a time column, or as a time of day alone. */
final class LogClock {
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
  private static final Pattern COUNT =
      Pattern.compile("[2-7]\\d{4}[.,]\\d+|[2-7]\\d{4}|[1-3]\\d{9}([.,]\\d+|\\d{3})?");
  private static final Duration HALF_DAY = Duration.ofHours(12);

  private final DateReader dates;
  private final int timeColumn;
  private final int dateColumn;
  private final int halfDayColumn;
  private final boolean universal;
  private @Nullable LocalDate day;
  private @Nullable Duration lastClock;

  private LogClock(
      DateReader dates,
      Header header,
      List<Cell> row,
      int timeColumn,
      int dateColumn,
      @Nullable LocalDate day) {
    this.dates = dates;
    this.timeColumn = timeColumn;
    this.dateColumn = dateColumn;
    this.day = day;
    halfDayColumn = Cell.at(row, timeColumn + 1).text().matches("(?i)[ap]m") ? timeColumn + 1 : -1;
    universal = isUniversal(header.heading(timeColumn));
  }

  /** The clock that a first row of data shows, or null if the row has no time. */
  static @Nullable LogClock of(
      Header header, List<Cell> row, Log log, DateReader dates, @Nullable LocalDate day) {
    List<Integer> times = new ArrayList<>();
    int date = -1;
    for (int i = 0; i < header.width(); i++) {
      When when =
          header.mayHoldGas(i)
              ? null
              : glance(Cell.at(row, i).text(), header.heading(i).namesTime());
      if (when != null && when.clock() != null) {
        times.add(i);
      } else if (when != null && date < 0) {
        date = i;
      }
    }
    if (times.isEmpty()) {
      refuseUnreadableTime(header, row, date);
      // A spreadsheet writes midnight as the bare date.
      return date >= 0 && header.heading(date).namesTime()
          ? new LogClock(dates, header, row, date, -1, day)
          : null;
    }
    String wanted = log.timeColumn();
    if (wanted != null && !times.removeIf(i -> !header.isCalled(i, wanted)) && times.isEmpty()) {
      return null;
    }
    if (times.isEmpty()) {
      throw new IllegalArgumentException("No column of times is headed \"" + wanted + "\".");
    }
    times.sort(
        Comparator.comparing((Integer i) -> !header.heading(i).namesTime())
            .thenComparing(i -> header.heading(i).words().contains("elapsed"))
            .thenComparing(i -> isUniversal(header.heading(i))));
    return new LogClock(dates, header, row, times.get(0), date, day);
  }

  /** Beside a date, a time that is not understood would put every row at midnight. */
  private static void refuseUnreadableTime(Header header, List<Cell> row, int date) {
    Cell next = Cell.at(row, date + 1);
    if (date >= 0
        && date + 1 < header.width()
        && header.heading(date + 1).namesTime()
        && next.text().matches("\\d.*")
        && !header.heading(date + 1).words().contains("elapsed")) {
      throw new IllegalArgumentException(
          next.quoted()
              + " under \""
              + header.text(date + 1)
              + "\" is not a time of day. Export it as 08:00 or 08:00:00.");
    }
  }

  private static boolean isUniversal(Heading heading) {
    return heading.words().contains("utc") || heading.words().contains("gmt");
  }

  /** Reads a cell only to see what kind it is, so either date order will do. */
  private static @Nullable When glance(String text, boolean headedTime) {
    if (NumberReader.resembles(text) && !headedTime && !text.matches("\\d+\\.\\d+\\.\\d+")) {
      return null;
    }
    try {
      return COUNT.matcher(text).matches() ? counted(text) : new DateReader(null).read(text);
    } catch (IllegalArgumentException e) {
      return new When(LocalDate.EPOCH, text.contains(":") ? Duration.ZERO : null, null);
    }
  }

  /** A spreadsheet's day number, or Unix seconds or milliseconds. */
  private static When counted(String text) {
    BigDecimal count = new BigDecimal(text.replace(',', '.'));
    int digits = count.precision() - count.scale();
    if (digits == 5) {
      long seconds =
          count
              .remainder(BigDecimal.ONE)
              .multiply(BigDecimal.valueOf(86_400))
              .setScale(0, RoundingMode.HALF_UP)
              .longValue();
      return new When(
          SPREADSHEET_EPOCH.plusDays(count.longValue()),
          count.scale() == 0 ? null : Duration.ofSeconds(seconds),
          null);
    }
    return new When(
        LocalDate.EPOCH,
        Duration.ofMillis(count.movePointRight(digits == 10 ? 3 : 0).longValue()),
        ZoneOffset.UTC);
  }

  int column() {
    return timeColumn;
  }

  /** The row's time, or null for a row of another kind, such as a total. */
  @Nullable Moment timeOf(List<Cell> row) {
    Cell cell = Cell.at(row, timeColumn);
    When when =
        read(
            halfDayColumn < 0
                ? cell.text()
                : cell.text() + " " + Cell.at(row, halfDayColumn).text());
    if (when == null) {
      return null;
    }
    LocalDate rowDay = when.day() != null ? when.day() : dayOf(row, when);
    Moment moment = when.on(rowDay);
    return universal && moment.offset() == null
        ? new Moment(moment.local(), ZoneOffset.UTC)
        : moment;
  }

  private LocalDate dayOf(List<Cell> row, When time) {
    Cell cell = Cell.at(row, dateColumn);
    When dated = read(cell.text());
    if (dated != null) {
      day = dated.day();
    } else if (!cell.isBlank()) {
      throw new IllegalArgumentException(cell.quoted() + " is not a date.");
    } else if (day != null
        && lastClock != null
        && time.clock() != null
        && lastClock.minus(time.clock()).compareTo(HALF_DAY) > 0) {
      day = day.plusDays(1);
    }
    lastClock = time.clock();
    if (day == null) {
      throw new IllegalArgumentException(
          "The log has times but no dates. Give the day of its first row as the log's \"date\".");
    }
    return day;
  }

  private @Nullable When read(String text) {
    return COUNT.matcher(text).matches() ? counted(text) : dates.read(text);
  }
}
