package org.fluecheck.render.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.quantity.Moment;
import org.jspecify.annotations.Nullable;

/** Maps the values along one axis to places on the drawing, and picks round ones to label. */
record Scale(double low, double high, double start, double end) {
  private static final double MARGIN = 0.05;
  private static final int MOST_TICKS = 7;
  private static final int DAY = 86_400;
  private static final double LONGEST_CALENDAR = 1e12;
  private static final List<Integer> CLOCK_STEPS =
      List.of(60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY);

  record Tick(double place, String label) {}

  /** A scale that holds the values, with a little room at each end. */
  static Scale over(Stream<@Nullable BigDecimal> values, double start, double end) {
    DoubleSummaryStatistics range =
        values.filter(Objects::nonNull).mapToDouble(BigDecimal::doubleValue).summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(0, 1, start, end);
    }
    double spread = range.getMax() - range.getMin();
    double size = Math.abs(range.getMax());
    double room = MARGIN * (spread > size * 1e-9 ? spread : Math.max(size, 1));
    return new Scale(range.getMin() - room, range.getMax() + room, start, end);
  }

  double place(BigDecimal value) {
    return place(value.doubleValue());
  }

  private double place(double value) {
    return start + (value - low) / (high - low) * (end - start);
  }

  List<Tick> numbers() {
    BigDecimal step = roundStep((high - low) / MOST_TICKS);
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= high; value = value.add(step)) {
      ticks.add(new Tick(place(value), value.toPlainString()));
    }
    return ticks;
  }

  /** Round times of day, where the values are seconds from an origin. */
  List<Tick> clock(Moment origin) {
    if (Math.max(-low, high) > LONGEST_CALENDAR) {
      return numbers();
    }
    double least = (high - low) / MOST_TICKS;
    long step =
        CLOCK_STEPS.stream()
            .filter(seconds -> seconds >= least)
            .findFirst()
            .map(Integer::longValue)
            .orElseGet(() -> (long) Math.ceil(least / DAY) * DAY);
    boolean oneDay =
        origin
            .local()
            .plusSeconds((long) low)
            .toLocalDate()
            .equals(origin.local().plusSeconds((long) high).toLocalDate());
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(
            step >= DAY ? "uuuu-MM-dd" : oneDay ? "HH:mm" : "d MMM HH:mm", Locale.US);
    int sinceMidnight = origin.local().toLocalTime().toSecondOfDay();
    List<Tick> ticks = new ArrayList<>();
    long first = (long) Math.ceil((low + sinceMidnight) / step) * step - sinceMidnight;
    for (long seconds = first; seconds <= high; seconds += step) {
      ticks.add(
          new Tick(place((double) seconds), format.format(origin.local().plusSeconds(seconds))));
    }
    return ticks;
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least this. */
  private static BigDecimal roundStep(double least) {
    int power = (int) Math.floor(Math.log10(least));
    return Stream.of(1, 2, 5)
        .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElse(BigDecimal.ONE.scaleByPowerOfTen(power + 1));
  }
}
