package org.fluecheck.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fluecheck.quantity.Decimals;
import org.jspecify.annotations.Nullable;

/** Collects the points of one series of a chart, and thins them if there are too many. */
public final class Plot {
  private static final MathContext KEPT = new MathContext(7);

  /** A stretch keeps its highest and lowest points, and a gap before, between and after them. */
  private static final int KEPT_OF_A_STRETCH = 5;

  private final String label;
  private final Chart.Mark mark;
  private final List<BigDecimal> xs = new ArrayList<>();
  private final List<@Nullable BigDecimal> ys = new ArrayList<>();

  private Plot(String label, Chart.Mark mark) {
    this.label = label;
    this.mark = mark;
  }

  public static Plot points(String label) {
    return new Plot(label, Chart.Mark.POINTS);
  }

  public static Plot line(String label) {
    return new Plot(label, Chart.Mark.LINE);
  }

  /** Adds a point. With no y it breaks a line, and among points it is left out. */
  public Plot add(BigDecimal x, @Nullable BigDecimal y) {
    if (y != null || (mark == Chart.Mark.LINE && !ys.isEmpty() && ys.get(ys.size() - 1) != null)) {
      xs.add(x);
      ys.add(y);
    }
    return this;
  }

  /** The series of those plots that have points. */
  public static List<Chart.Series> series(Plot... plots) {
    return Stream.of(plots).filter(plot -> !plot.xs.isEmpty()).map(Plot::thinned).toList();
  }

  private Chart.Series thinned() {
    int size = xs.size();
    SortedSet<Integer> kept = new TreeSet<>(List.of(0, size - 1));
    int stretches = (Chart.MAX_POINTS - 2) / KEPT_OF_A_STRETCH;
    int length = size <= Chart.MAX_POINTS ? 1 : (size + stretches - 1) / stretches;
    for (int from = 0; from < size; from += length) {
      keep(from, Math.min(size, from + length), kept);
    }
    return new Chart.Series(
        label,
        mark,
        kept.stream().map(i -> Decimals.reported(xs.get(i))).toList(),
        kept.stream().map(ys::get).map(Plot::shortened).toList());
  }

  private void keep(int from, int to, Set<Integer> kept) {
    int lowest = -1;
    int highest = -1;
    for (int i = from; i < to; i++) {
      BigDecimal y = ys.get(i);
      if (y != null) {
        lowest = lowest < 0 || y.compareTo(ys.get(lowest)) < 0 ? i : lowest;
        highest = highest < 0 || y.compareTo(ys.get(highest)) > 0 ? i : highest;
      }
    }
    boolean broken = false;
    for (int i = from; i < to; i++) {
      if (i == lowest || i == highest || (ys.get(i) == null && !broken)) {
        kept.add(i);
        broken = ys.get(i) == null;
      }
    }
  }

  private static @Nullable BigDecimal shortened(@Nullable BigDecimal y) {
    return y == null ? null : Decimals.reported(y.round(KEPT));
  }
}
