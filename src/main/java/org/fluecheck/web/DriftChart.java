package org.fluecheck.web;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fluecheck.store.Trends;

/**
 * The geometry of one analyzer's drift checks in one unit: a column for each test, oldest first.
 *
 * @param limits a stretch of the limit over each test, since it may have been amended between them
 */
public record DriftChart(
    String unit, List<Mark> marks, List<Stretch> limits, List<Tick> levels, List<Tick> dates) {
  private static final int LEFT = 56;
  private static final int WIDTH = 820;
  private static final int TOP = 16;
  private static final int HEIGHT = 260;
  private static final int LEVELS = 4;
  private static final int DATES = 8;

  /** One check. */
  public record Mark(long x, long y, Trends.Drift drift, String value) {
    public boolean zero() {
      return drift.part().contains("zero");
    }

    public boolean over() {
      return drift.status().needsAttention();
    }
  }

  /** A level line from one place to another. */
  public record Stretch(long from, long to, long y) {}

  /** A label on an axis. */
  public record Tick(long at, String label) {}

  static List<DriftChart> of(List<Trends.Drift> drifts) {
    return grouped(drifts, Trends.Drift::unit).stream().map(DriftChart::draw).toList();
  }

  private static DriftChart draw(List<Trends.Drift> drifts) {
    double highest =
        drifts.stream()
            .flatMap(drift -> Stream.of(drift.value(), drift.limit()))
            .filter(Objects::nonNull)
            .mapToDouble(value -> value.abs().doubleValue())
            .max()
            .orElse(1);
    BigDecimal step = stepFor(highest);
    double top = step.doubleValue() * LEVELS;
    List<List<Trends.Drift>> tests = grouped(drifts, Trends.Drift::id);
    double column = (double) WIDTH / tests.size();
    List<Mark> marks = new ArrayList<>();
    List<Stretch> limits = new ArrayList<>();
    List<Tick> dates = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      double left = LEFT + i * column;
      List<List<Trends.Drift>> runs = grouped(tests.get(i), Trends.Drift::run);
      for (int run = 0; run < runs.size(); run++) {
        for (Trends.Drift drift : runs.get(run)) {
          marks.add(
              new Mark(
                  Math.round(left + column * (run + 1.5) / (runs.size() + 2)),
                  level(drift.value(), top),
                  drift,
                  drift.value().round(new MathContext(4)).stripTrailingZeros().toPlainString()));
        }
      }
      tests.get(i).stream()
          .map(Trends.Drift::limit)
          .filter(Objects::nonNull)
          .distinct()
          .forEach(
              limit ->
                  limits.add(
                      new Stretch(Math.round(left), Math.round(left + column), level(limit, top))));
      if (i % ((tests.size() + DATES - 1) / DATES) == 0) {
        dates.add(new Tick(Math.round(left + column / 2), tests.get(i).get(0).date()));
      }
    }
    List<Tick> levels =
        IntStream.rangeClosed(0, LEVELS)
            .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
            .map(value -> new Tick(level(value, top), value.stripTrailingZeros().toPlainString()))
            .toList();
    return new DriftChart(drifts.get(0).unit(), marks, limits, levels, dates);
  }

  /** The least round step whose levels clear the highest value. */
  private static BigDecimal stepFor(double highest) {
    double least = highest == 0 ? 1 : highest * 1.05 / LEVELS;
    int power = (int) Math.floor(Math.log10(least));
    return Stream.of("1", "1.5", "2", "2.5", "5", "10")
        .map(step -> new BigDecimal(step).scaleByPowerOfTen(power))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElseThrow();
  }

  private static long level(BigDecimal value, double top) {
    return Math.round(TOP + HEIGHT * (1 - value.abs().doubleValue() / top));
  }

  private static List<List<Trends.Drift>> grouped(
      List<Trends.Drift> drifts, Function<Trends.Drift, Object> key) {
    return List.copyOf(
        drifts.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
