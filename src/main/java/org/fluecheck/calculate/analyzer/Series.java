package org.fluecheck.calculate.analyzer;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.document.Reading;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** One analyzer's reading in one run, whether an average or a series of values. */
final class Series {
  /** Judged under the general checks, since no method speaks of these. */
  static final ScopeKind KIND = ScopeKind.RUN.child("series", "series of readings");

  private static final MeasureType GAPS =
      KIND.number("gaps", "number of gaps in the series", Dimension.NUMBER);
  private static final MeasureType SPREAD =
      KIND.number("spread", "highest reading less the lowest", Dimension.CONCENTRATION);

  private final Recorded<Reading> reading;
  private final List<@Nullable BigDecimal> values;
  private final int recordedCount;
  private int valid;
  private int longestGap;
  private BigDecimal sum = BigDecimal.ZERO;
  private int highest = -1;
  private int lowest = -1;

  Series(Recorded<Reading> reading, RunSheet run) {
    this.reading = reading;
    Reading recorded = reading.value();
    List<@Nullable BigDecimal> all = recorded == null ? List.of() : recorded.values();
    recordedCount = all.size();
    values = all.subList(0, countWithin(run, recordedCount));
    int gap = 0;
    for (int i = 0; i < values.size(); i++) {
      BigDecimal value = values.get(i);
      gap = value == null ? gap + 1 : 0;
      longestGap = Math.max(longestGap, gap);
      if (value != null) {
        valid++;
        sum = sum.add(value, Decimals.WORKING);
        highest = highest < 0 || value.compareTo(values.get(highest)) > 0 ? i : highest;
        lowest = lowest < 0 || value.compareTo(values.get(lowest)) < 0 ? i : lowest;
      }
    }
  }

  /** How many of the values fall in the run. One timed after its end is no part of its average. */
  private int countWithin(RunSheet run, int count) {
    BigDecimal intervals =
        run.duration(Unit.SECOND).over(reading.quantity(Reading::interval, Unit.SECOND)).value();
    return intervals == null
        ? count
        : Decimals.settle(intervals).add(BigDecimal.ONE).min(BigDecimal.valueOf(count)).intValue();
  }

  boolean isSeries() {
    return !values.isEmpty();
  }

  /** The average as recorded, or that of the values that are not gaps. */
  Term average() {
    if (!isSeries()) {
      return Channel.number(reading, Reading::average);
    }
    return ofValues(valid == 0 ? null : sum).over(valid).asNumber();
  }

  Term highest() {
    return valueAt(highest);
  }

  Term lowest() {
    return valueAt(lowest);
  }

  Term interval() {
    return reading.quantity(Reading::interval, Unit.MINUTE);
  }

  /** The time that the series spans, gaps included. */
  Term length() {
    return ofValues(BigDecimal.valueOf(recordedCount)).times(interval());
  }

  Term validShare() {
    return ofValues(BigDecimal.valueOf(valid)).percentOf(Term.of(values.size()));
  }

  /** The longest time from one valid value to the next. */
  Term longestWait() {
    return isSeries()
        ? ofValues(BigDecimal.valueOf(longestGap + 1L)).times(interval())
        : ofValues(null);
  }

  void openCrossChecks(RunSheet run, Channel channel) {
    if (isSeries()) {
      Scope scope = run.scope().open(KIND, reading).about(channel.gas().spelling());
      scope.put(GAPS, ofValues(BigDecimal.valueOf((long) values.size() - valid)), Unit.ONE);
      scope.put(SPREAD, highest().minus(lowest()), channel.unit());
    }
  }

  private Term valueAt(int index) {
    return index < 0
        ? ofValues(null)
        : Term.recorded(values.get(index), reading.pointer() + "/values/" + index, "reading");
  }

  private Term ofValues(@Nullable BigDecimal figure) {
    return Term.recorded(figure, reading.pointer() + "/values", "series of readings");
  }
}
