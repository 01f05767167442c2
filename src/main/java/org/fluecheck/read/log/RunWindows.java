package org.fluecheck.read.log;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.read.cell.Cell;
import org.jspecify.annotations.Nullable;

/** Sorts a log's rows into the runs that they fall in, and keeps no others. */
final class RunWindows {
  private static final int MOST_VALUES = 4_000_000;
  private static final int MOST_SHARED_NUMBERS = 200_000;

  private final List<Window> windows = new ArrayList<>();
  private final Map<Gas, Unit> units = new EnumMap<>(Gas.class);
  // Readings repeat, and a long run fits in memory because equal ones are one object.
  private final Map<BigDecimal, BigDecimal> shared = new HashMap<>();

  /** One run's period, with a trace for each analyzer. */
  record Window(int index, Run run, Moment start, long duration, Map<Gas, Trace> traces) {}

  private int kept;
  private int keptBeforeFile;

  RunWindows(StackTest test) {
    test.analyzers().forEach(analyzer -> units.put(analyzer.gas(), analyzer.unit().unit()));
    for (int i = 0; i < test.runs().size(); i++) {
      Run run = test.runs().get(i);
      if (run.start() != null && run.end() != null) {
        long duration = run.end().secondsSince(run.start()).movePointRight(6).longValue();
        Map<Gas, Trace> traces = new EnumMap<>(Gas.class);
        units.keySet().forEach(gas -> traces.put(gas, new Trace(duration)));
        windows.add(new Window(i, run, run.start(), duration, traces));
      }
    }
  }

  List<Window> windows() {
    return windows;
  }

  Set<Gas> gases() {
    return units.keySet();
  }

  /** The day of a log with times alone: the runs' first, unless they take more than a day. */
  @Nullable LocalDate day() {
    List<LocalDateTime> starts =
        windows.stream().map(window -> window.start().local()).sorted().toList();
    return starts.isEmpty() || starts.get(0).plusDays(1).isBefore(starts.get(starts.size() - 1))
        ? null
        : starts.get(0).toLocalDate();
  }

  void add(LogRow row, Log log) {
    long shift = micros(log.clockShift());
    for (Window window : windows) {
      long time = since(window.start(), row.time(), log) + shift;
      if (time < 0 || time > window.duration()) {
        continue;
      }
      for (LogRow.Value value : row.values()) {
        // A stamp that ends its period belongs to the moment just before it.
        long at = value.column().stamp() == Log.Stamp.END ? time - 1 : time;
        if (at >= 0 && at < window.duration()) {
          keep(window, at, value);
        }
      }
    }
  }

  void restartFile() {
    kept = keptBeforeFile;
    windows.forEach(window -> window.traces().values().forEach(Trace::restartFile));
  }

  /** Ends a file, and says whether any of its rows fell in a run. */
  boolean endFile(String name, long usualStep, Log log) {
    windows.forEach(
        window ->
            window
                .traces()
                .values()
                .forEach(trace -> trace.endFile(name, usualStep, micros(log.interval()))));
    boolean used = kept > keptBeforeFile;
    keptBeforeFile = kept;
    return used;
  }

  private void keep(Window window, long time, LogRow.Value value) {
    LogColumn column = value.column();
    if (!value.understood()) {
      throw new IllegalArgumentException(
          Cell.of(value.text()).quoted()
              + " under \""
              + column.heading()
              + "\" is not a reading. If it marks an invalid value, list it under the log's \"invalid\".");
    }
    if (++kept > MOST_VALUES) {
      throw new IllegalArgumentException(
          "More than "
              + MOST_VALUES
              + " readings fall within the runs. Export averages over a longer period.");
    }
    BigDecimal number = value.number();
    if (number != null) {
      Unit unit = Objects.requireNonNull(units.get(column.gas()));
      number = column.unit() == null ? number : column.unit().convert(number, unit);
      number =
          shared.size() < MOST_SHARED_NUMBERS
              ? shared.computeIfAbsent(number, same -> same)
              : shared.getOrDefault(number, number);
    }
    Objects.requireNonNull(window.traces().get(column.gas()))
        .add(time, number, value.text(), column.heading());
  }

  private static long since(Moment start, Moment time, Log log) {
    if (start.offset() == null
        && ZoneOffset.UTC.equals(time.offset())
        && log.clockShift() == null) {
      throw new IllegalArgumentException(
          "The log is in UTC, but the runs' times are local. Give the runs' times an offset, or give the log a \"clockShift\" such as \"-8 h\".");
    }
    long micros = ChronoUnit.MICROS.between(start.local(), time.local());
    if (start.offset() != null && time.offset() != null) {
      micros += (start.offset().getTotalSeconds() - time.offset().getTotalSeconds()) * 1_000_000L;
    }
    return micros;
  }

  private static long micros(@Nullable Quantity duration) {
    return duration == null ? 0 : duration.in(Unit.SECOND).movePointRight(6).longValue();
  }
}
