package org.fluecheck.bridge.day;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.jspecify.annotations.Nullable;

/** One analyzer's samples through the day, in the unit that the test gives it. */
public final class Track {
  private static final int DECIMALS = 6;

  private final Analyzer analyzer;
  private final Duration pace;
  private final List<Point> points = new ArrayList<>();
  private String latest = "no sample yet";

  /**
   * A sample, or the start of a gap.
   *
   * @param value null for a gap or an invalid sample
   */
  record Point(int entry, LocalDateTime time, @Nullable BigDecimal value, boolean calibrating) {
    BigDecimal number() {
      return Objects.requireNonNull(value);
    }

    /** Whether it shows what came down the sample line. */
    boolean fromProbe() {
      return value != null && !calibrating;
    }
  }

  Track(Analyzer analyzer, Duration pace, List<JournalEntry> entries) {
    this.analyzer = analyzer;
    this.pace = pace;
    Sample last = null;
    for (JournalEntry entry : entries) {
      if (entry.event() != null && entry.event().gases().contains(analyzer.gas())) {
        points.add(new Point(entry.n(), entry.time(), null, false));
        latest = "no signal";
        last = null;
      }
      for (Sample sample : entry.samples()) {
        if (sample.gas() == analyzer.gas()) {
          points.add(
              new Point(
                  entry.n(),
                  entry.time(),
                  valueOf(sample),
                  sample.state() == Sample.State.CALIBRATING));
          last = sample;
        }
      }
    }
    latest = last == null ? latest : last.describe(analyzer.unit());
  }

  private @Nullable BigDecimal valueOf(Sample sample) {
    return sample.value() == null || sample.unit() == null || sample.state() == Sample.State.INVALID
        ? null
        : sample.unit().unit().convert(sample.value(), analyzer.unit().unit());
  }

  public Analyzer analyzer() {
    return analyzer;
  }

  public Gas gas() {
    return analyzer.gas();
  }

  /** The last sample in words. */
  public String latest() {
    return latest;
  }

  Duration pace() {
    return pace;
  }

  /** A share of the analyzer's range. */
  BigDecimal ofRange(BigDecimal share) {
    return Objects.requireNonNullElse(analyzer.range(), BigDecimal.ZERO).multiply(share);
  }

  /** The points from one time up to, but not at, another. */
  List<Point> between(LocalDateTime from, LocalDateTime to) {
    int first = firstFrom(from);
    return points.subList(first, Math.max(first, firstFrom(to)));
  }

  private int firstFrom(LocalDateTime time) {
    return -1
        - Collections.binarySearch(
            points,
            new Point(0, time, null, false),
            (point, key) -> point.time().isBefore(key.time()) ? -1 : 1);
  }

  static BigDecimal mean(List<Point> points) {
    BigDecimal mean =
        points.stream()
            .map(Point::number)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(points.size()), DECIMALS, RoundingMode.HALF_UP)
            .stripTrailingZeros();
    return mean.setScale(Math.max(0, mean.scale()), RoundingMode.UNNECESSARY);
  }

  /** Where in the journal some points lie, for a document's {@code extensions}. */
  static ObjectNode cite(List<Point> points) {
    ObjectNode trace = JsonNodeFactory.instance.objectNode().put("samples", points.size());
    return points.isEmpty()
        ? trace
        : trace
            .put("firstEntry", points.get(0).entry())
            .put("lastEntry", points.get(points.size() - 1).entry());
  }
}
