package org.fluecheck.read.log;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fluecheck.quantity.Decimals;
import org.jspecify.annotations.Nullable;

/** One gas's rows within one run, and the evenly spaced series that they make. */
final class Trace {
  /** The most intervals in one series. */
  static final int MOST_INTERVALS = 1_000_000;

  private static final int STEPS_THAT_SHOW_A_RATE = 10;

  private final long duration;
  private final Map<String, Integer> markers = new TreeMap<>();
  private final Set<String> files = new LinkedHashSet<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private final List<Integer> fileStarts = new ArrayList<>();
  private final List<@Nullable BigDecimal> values = new ArrayList<>();
  private long[] times = new long[64];
  private long usualStep = Long.MAX_VALUE;
  private long givenStep;
  private int rowsOfEarlierFiles;

  /** Times are microseconds into the run. */
  Trace(long duration) {
    this.duration = duration;
  }

  void add(long time, @Nullable BigDecimal value, String text, String heading) {
    if (values.size() == times.length) {
      times = Arrays.copyOf(times, times.length * 3 / 2);
    }
    times[values.size()] = time;
    values.add(value);
    columns.add(heading);
    if (value == null && (markers.size() < 10 || markers.containsKey(text))) {
      markers.merge(text.isEmpty() ? "empty" : text, 1, Integer::sum);
    }
  }

  /** Forgets the rows of the file being read, which is to be read again. */
  void restartFile() {
    values.subList(rowsOfEarlierFiles, values.size()).clear();
    if (values.isEmpty()) {
      markers.clear();
    }
  }

  /** Ends a file, with its usual step between rows and the one that the user gave, or zero. */
  void endFile(String file, long usual, long given) {
    if (values.size() > rowsOfEarlierFiles) {
      files.add(file);
      fileStarts.add(rowsOfEarlierFiles);
      usualStep = usual > 0 ? Math.min(usualStep, usual) : usualStep;
      givenStep = Math.max(givenStep, given);
      rowsOfEarlierFiles = values.size();
    }
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  String files() {
    return String.join(", ", files);
  }

  String columns() {
    return String.join(", ", columns);
  }

  /** Each marker that stood in place of a reading, with its count. */
  List<String> markers() {
    return markers.entrySet().stream()
        .map(marker -> marker.getKey() + " (" + marker.getValue() + ")")
        .toList();
  }

  /**
   * The readings of a run.
   *
   * @param step in microseconds
   * @param values one for each interval of the run; null where it has no valid row
   */
  record Series(long step, List<@Nullable BigDecimal> values) {}

  /**
   * Lays the rows on the run's intervals. Rows that share an interval are averaged.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  Series series() {
    int[] rows = distinctRows();
    long step = givenStep > 0 ? givenStep : step(rows);
    long first = times[rows[0]];
    long count = Math.floorDiv(duration - first % step - 1, step) + 1;
    if (count > MOST_INTERVALS) {
      throw new IllegalArgumentException(
          "The run has more than "
              + MOST_INTERVALS
              + " logging intervals. Give the log a longer \"interval\".");
    }
    @Nullable BigDecimal[] series = new BigDecimal[(int) count];
    int[] shared = new int[series.length];
    // A measured step follows the rows through their jitter; a given one cuts the run into periods.
    long origin = givenStep > 0 ? 0 : first % step - step / 2;
    for (int row : rows) {
      BigDecimal value = values.get(row);
      int slot = (int) Math.min(count - 1, (times[row] - origin) / step);
      if (value != null) {
        series[slot] = series[slot] == null ? value : series[slot].add(value);
        shared[slot]++;
      }
    }
    for (int slot = 0; slot < series.length; slot++) {
      if (shared[slot] > 1) {
        series[slot] =
            Decimals.reported(Decimals.divide(series[slot], BigDecimal.valueOf(shared[slot])));
      }
    }
    return new Series(step, Arrays.asList(series));
  }

  /** The rows in order of time, less those that overlapping downloads repeat. */
  private int[] distinctRows() {
    int[] rows = IntStream.range(0, values.size()).toArray();
    if (IntStream.range(1, rows.length).anyMatch(i -> times[i] < times[i - 1])) {
      rows =
          IntStream.of(rows)
              .boxed()
              .sorted(Comparator.comparingLong(row -> times[row]))
              .mapToInt(row -> row)
              .toArray();
    }
    int kept = 0;
    Set<@Nullable BigDecimal> atThisTime =
        new TreeSet<>(Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()));
    for (int row : rows) {
      if (kept > 0
          && fileOf(row) < fileOf(rows[kept - 1])
          && kept > 1
          && fileOf(row) == fileOf(rows[kept - 2])
          && times[row] != times[rows[kept - 1]]) {
        throw new IllegalArgumentException(
            "Two logs hold readings for the same period. Leave one out, or \"ignore\" its column.");
      }
      if (kept == 0 || times[row] != times[rows[kept - 1]]) {
        atThisTime.clear();
        rows[kept++] = row;
      } else if (row == rows[kept - 1] + 1 && fileOf(row) == fileOf(row - 1)) {
        // A clock that shows only minutes stamps several rows alike.
        rows[kept++] = row;
      } else if (!atThisTime.contains(values.get(row))) {
        throw new IllegalArgumentException(
            "There are two different readings for the time "
                + Decimals.show(BigDecimal.valueOf(times[row] / 6e7), 4)
                + " min into the run. If the clock was set back, or two logs hold this gas, keep only the right rows.");
      }
      atThisTime.add(values.get(row));
    }
    return Arrays.copyOf(rows, kept);
  }

  private int fileOf(int row) {
    int found = Collections.binarySearch(fileStarts, row);
    return found >= 0 ? found : -found - 2;
  }

  /** A few scattered rows must not pass for a slow log, so they take the whole file's step. */
  private long step(int[] rows) {
    long[] steps =
        IntStream.range(1, rows.length)
            .mapToLong(i -> times[rows[i]] - times[rows[i - 1]])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    long median = steps.length == 0 ? Long.MAX_VALUE : steps[(steps.length - 1) / 2];
    if (steps.length < STEPS_THAT_SHOW_A_RATE) {
      if (Math.min(median, usualStep) == Long.MAX_VALUE) {
        throw new IllegalArgumentException(
            "One row does not show how often the logger wrote. Give the log's \"interval\".");
      }
      return Math.min(median, usualStep);
    }
    long mean =
        Math.round(
            Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) < median / 2)
                .average()
                .orElse((double) median));
    return Math.abs(mean - median) * steps.length < median / 4 ? median : mean;
  }
}
