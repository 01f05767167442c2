package org.fluecheck.benchmark;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import org.fluecheck.describe.Markdown;

/** One line of the benchmarks' table. */
record Row(String what, String measured, String target, boolean met) {
  /** A row whose figure must not be over a multiple of its baseline. */
  static Row ratio(String what, double figure, double baseline, String unit, double most) {
    return new Row(
        what,
        String.format(
            Locale.ROOT,
            "%.2f times (%.3g %s against %.3g)",
            figure / baseline,
            figure,
            unit,
            baseline),
        "at most " + BigDecimal.valueOf(most).stripTrailingZeros().toPlainString(),
        figure <= most * baseline);
  }

  /** The median of so many runs of a task, in milliseconds, after as many to warm up. */
  static double medianMillis(int runs, Runnable task) {
    double[] times = new double[runs];
    for (int i = 0; i < 2 * runs; i++) {
      long start = System.nanoTime();
      task.run();
      times[i % runs] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[runs / 2];
  }

  @Override
  public String toString() {
    return Markdown.row(what, measured, target, met ? "yes" : "no");
  }
}
