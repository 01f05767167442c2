package org.fluecheck.calculate.analyzer;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.facts.Getter;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.quantity.Moment;
import org.jspecify.annotations.Nullable;

/**
 * One analyzer's calibrations and bias checks in order of time. A calibration and a bias check with
 * the same time are taken in that order.
 */
final class Timeline {
  private final Recorded<Analyzer> analyzer;
  private final List<Moment> starts;
  private final List<Moment> ends;
  private final List<Timed<Calibration>> calibrations;
  private final List<Timed<BiasCheck>> checks;

  private final int group;

  /**
   * Puts an analyzer's checks in order.
   *
   * @param group how many runs may lie between two bias checks
   */
  Timeline(Recorded<Analyzer> analyzer, List<RunSheet> runs, int group) {
    this.group = group;
    this.analyzer = analyzer;
    starts = sorted(runs.stream().map(run -> run.start().or(run.end())));
    ends = sorted(runs.stream().map(run -> run.end().or(run.start())));
    calibrations = Timed.inOrder(analyzer.each(Analyzer::calibrations), Calibration::time);
    checks = Timed.inOrder(analyzer.each(Analyzer::biasChecks), BiasCheck::time);
  }

  List<Timed<BiasCheck>> checks() {
    return checks;
  }

  /**
   * The checks that count for a run: none with another run or a calibration between it and the run.
   */
  Bracket around(RunSheet run) {
    Moment start = run.start().value();
    Moment end = run.end().value();
    if (start == null || end == null) {
      Recorded<Moment> lacking = start == null ? run.start() : run.end();
      Recorded<BiasCheck> unplaced = new Recorded<>(null, lacking.pointer(), lacking.label());
      return new Bracket(
          run,
          new Recorded<>(null, lacking.pointer(), lacking.label()),
          unplaced,
          unplaced,
          List.of(),
          List.of());
    }
    int others = othersAllowed(start, end);
    return new Bracket(
        run,
        calibrationAt(start),
        pre(start, others),
        post(end, others),
        inside(checks, start, end),
        inside(calibrations, start, end));
  }

  /** The last calibration at or before a time. */
  Recorded<Calibration> calibrationAt(Moment time) {
    Timed<Calibration> last = lastBy(calibrations, time);
    return last != null
        ? last.event()
        : absent(Analyzer::calibrations, "a calibration before the run");
  }

  /** How many other runs may lie between a run and its checks: none, unless they make a group. */
  private int othersAllowed(Moment start, Moment end) {
    Timed<BiasCheck> before = lastBy(checks, start);
    Timed<BiasCheck> after = firstFrom(checks, end);
    boolean grouped =
        group > 1
            && runsBetween(
                    before == null ? start : before.time(), after == null ? end : after.time())
                <= group;
    return grouped ? group - 1 : 0;
  }

  private Recorded<BiasCheck> pre(Moment start, int others) {
    Timed<BiasCheck> check = lastBy(checks, start);
    Timed<Calibration> calibration = lastBy(calibrations, start);
    boolean counts =
        check != null
            && runsBetween(check.time(), start) <= others
            && (calibration == null || !calibration.time().isAfter(check.time()));
    return check != null && counts
        ? check.event()
        : absent(
            Analyzer::biasChecks,
            "a bias check before the run, with no other run or calibration between");
  }

  private Recorded<BiasCheck> post(Moment end, int others) {
    Timed<BiasCheck> check = firstFrom(checks, end);
    Timed<Calibration> calibration = firstFrom(calibrations, end);
    boolean counts =
        check != null
            && runsBetween(end, check.time()) <= others
            && (calibration == null || calibration.time().isAfter(check.time()));
    return check != null && counts
        ? check.event()
        : absent(
            Analyzer::biasChecks,
            "a bias check after the run, with no other run or calibration between");
  }

  /** How many runs lie between two times, in whole or in part. */
  private int runsBetween(Moment from, Moment to) {
    return Math.max(
        0, leading(starts, start -> start.isBefore(to)) - leading(ends, end -> !end.isAfter(from)));
  }

  private <T> Recorded<T> absent(Getter<Analyzer, List<T>> list, String label) {
    return new Recorded<>(null, analyzer.get(list).pointer(), label);
  }

  private static List<Moment> sorted(Stream<Recorded<Moment>> times) {
    return times.map(Recorded::value).filter(Objects::nonNull).sorted().toList();
  }

  private static <T> @Nullable Timed<T> lastBy(List<Timed<T>> events, Moment time) {
    int count = leading(events, event -> !event.time().isAfter(time));
    return count == 0 ? null : events.get(count - 1);
  }

  private static <T> @Nullable Timed<T> firstFrom(List<Timed<T>> events, Moment time) {
    int count = leading(events, event -> event.time().isBefore(time));
    return count == events.size() ? null : events.get(count);
  }

  private static <T> List<Timed<T>> inside(List<Timed<T>> events, Moment start, Moment end) {
    return events.subList(
        leading(events, event -> !event.time().isAfter(start)),
        leading(events, event -> event.time().isBefore(end)));
  }

  /** How many items pass a test that only the first so many pass, found by halving. */
  private static <T> int leading(List<T> items, Predicate<T> early) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (early.test(items.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
