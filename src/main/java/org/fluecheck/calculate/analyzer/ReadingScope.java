package org.fluecheck.calculate.analyzer;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.document.Instrumental;
import org.fluecheck.document.Run;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;

/** One analyzer in one run: its reading, the time that it was given, and the age of its checks. */
final class ReadingScope {
  static final ScopeKind KIND =
      Channel.KIND.child("reading", "analyzer reading").recording(Instrumental.class);

  private static final Scaled AVERAGE = Scaled.declare(KIND, "average", "average reading");
  private static final Scaled HIGHEST = Scaled.declare(KIND, "highest", "highest reading");
  private static final Scaled LOWEST = Scaled.declare(KIND, "lowest", "lowest reading");
  private static final MeasureType COVERAGE =
      KIND.number("coverage", "series' length as a share of the run", Dimension.PERCENTAGE);
  private static final MeasureType OVERRUN =
      KIND.number("overrun", "number of intervals past the run's end", Dimension.NUMBER);
  private static final MeasureType VALID_SHARE =
      KIND.number("validShare", "share of values that are not gaps", Dimension.PERCENTAGE);
  private static final MeasureType LONGEST_WAIT =
      KIND.number("longestWait", "longest time between valid values", Dimension.DURATION);
  private static final MeasureType MOISTURE =
      KIND.number("moisture", "moisture fraction used for drying", Dimension.NUMBER);

  private static final MeasureType DWELL_OVER =
      KIND.number(
          "dwellOverResponse", "time at a point beyond the response time", Dimension.DURATION);
  private static final MeasureType DWELL_RATIO =
      KIND.number("dwellInResponseTimes", "time at a point, in response times,", Dimension.NUMBER);
  private static final MeasureType PURGE_RATIO =
      KIND.number("purgeInResponseTimes", "purge, in response times,", Dimension.NUMBER);
  private static final MeasureType DWELL_SPREAD =
      KIND.number("dwellSpread", "longest time at a point less the shortest", Dimension.DURATION);
  private static final MeasureType SPARE_LENGTH =
      KIND.number(
          "lengthOverRequired",
          "run length beyond what the regulation requires",
          Dimension.DURATION);

  private static final MeasureType UNCHECKED_STRETCH =
      KIND.number(
          "longestUnchecked",
          "longest stretch of the run without a bias check",
          Dimension.DURATION);
  private static final MeasureType PRE_AGE =
      KIND.number("preCheckAge", "time from the bias check to the run's start", Dimension.DURATION);
  private static final MeasureType POST_DELAY =
      KIND.number(
          "postCheckDelay", "time from the run's end to the check after it", Dimension.DURATION);
  private static final MeasureType CALIBRATION_DAYS =
      KIND.number(
          "calibrationDays", "time from the calibration's day to the run's", Dimension.DURATION);
  private static final MeasureType CALIBRATION_LEAD =
      KIND.number(
          "calibrationLead",
          "time from the calibration to the first run on it",
          Dimension.DURATION);
  private static final MeasureType UPSCALE =
      KIND.choice("closingGas", "upscale gas after the run", GasLevel.class);
  private static final MeasureType NEARER =
      KIND.flag("nearerGas", "the upscale gas is the one nearer the average");

  static {
    KIND.decided("recalibrated", "the analyzer was calibrated again after a failed check");
  }

  private ReadingScope() {}

  static void open(Channel channel, Bracket bracket, List<Bracket> onCalibration) {
    RunSheet run = bracket.run();
    Recorded<Instrumental> block = run.run().get(Run::instrumental);
    Scope scope = channel.scope().open(KIND, block).inRun(run.id());
    String gas = channel.gas().spelling();
    Series series =
        new Series(
            new Recorded<>(
                Objects.requireNonNull(block.value()).readings().get(channel.gas()),
                block.pointer() + "/readings/" + gas,
                "reading"),
            run);
    Term average = channel.analyzer().isPresent() ? series.average() : channel.analyzer().absent();
    AVERAGE.put(scope, average, channel, bracket.calibration());
    putSeries(scope, series, channel, bracket);
    putTimes(scope, channel, run, block);
    putCheckAges(scope, bracket, onCalibration);
    putUpscaleGas(scope, bracket, average);
    scope.put(MOISTURE, Concentration.moisture(channel.sheet(), run), Unit.ONE);
    series.openCrossChecks(run, channel);
    Concentration.record(
        channel, scope, run, Concentration.corrected(average, bracket, scope.method()));
    Recorded<Moment> calibrated = bracket.calibration().get(Calibration::time);
    channel
        .sheet()
        .add(
            new AnalyzerFacts.Sampling(
                scope,
                channel.gas(),
                channel.analyzer().valueOf(Analyzer::basis),
                series.isSeries(),
                calibrated.value(),
                run.start().value(),
                calibrated.isPresent() ? calibrated.stated() : bracket.calibration().absent()));
  }

  private static void putSeries(Scope scope, Series series, Channel channel, Bracket bracket) {
    Term length = bracket.run().duration(Unit.MINUTE);
    HIGHEST.put(scope, series.highest(), channel, bracket.calibration());
    LOWEST.put(scope, series.lowest(), channel, bracket.calibration());
    scope.put(COVERAGE, series.length().percentOf(length), Unit.PERCENT);
    scope.put(OVERRUN, series.length().minus(length).over(series.interval()), Unit.ONE);
    scope.put(VALID_SHARE, series.validShare(), Unit.PERCENT);
    scope.put(LONGEST_WAIT, series.longestWait(), Unit.MINUTE);
  }

  private static void putTimes(
      Scope scope, Channel channel, RunSheet run, Recorded<Instrumental> block) {
    Term length = run.duration(Unit.MINUTE);
    Term response = channel.analyzer().quantity(Analyzer::responseTime, Unit.MINUTE);
    List<Term> times = block.terms(Instrumental::pointTimes, time -> time.in(Unit.MINUTE));
    Term share = length.over(block.number(Instrumental::points));
    Term dwell = times.get(0).isKnown() ? Terms.least(List.of(share, Terms.least(times))) : share;
    scope.put(DWELL_OVER, dwell.minus(response), Unit.MINUTE);
    scope.put(DWELL_RATIO, dwell.over(response), Unit.ONE);
    scope.put(
        PURGE_RATIO, block.quantity(Instrumental::purge, Unit.MINUTE).over(response), Unit.ONE);
    Integer points = block.valueOf(Instrumental::points);
    boolean allTimed = points != null && points == times.size();
    scope.put(
        DWELL_SPREAD,
        allTimed ? Terms.spread(times) : block.get(Instrumental::pointTimes).absent(),
        Unit.MINUTE);
    scope.put(
        SPARE_LENGTH,
        length.minus(block.quantity(Instrumental::requiredLength, Unit.MINUTE)),
        Unit.MINUTE);
  }

  private static void putCheckAges(Scope scope, Bracket bracket, List<Bracket> onCalibration) {
    RunSheet run = bracket.run();
    List<Term> stretches = new ArrayList<>();
    Recorded<Moment> from = run.start();
    for (Timed<BiasCheck> check : bracket.checksInside()) {
      stretches.add(Recorded.elapsed(from, check.event().get(BiasCheck::time), Unit.MINUTE));
      from = check.event().get(BiasCheck::time);
    }
    stretches.add(Recorded.elapsed(from, run.end(), Unit.MINUTE));
    scope.put(UNCHECKED_STRETCH, Terms.greatest(stretches), Unit.MINUTE);
    scope.put(
        PRE_AGE,
        bracket.pre().isPresent()
            ? Recorded.elapsed(bracket.pre().get(BiasCheck::time), run.start(), Unit.MINUTE)
            : bracket.pre().absent(),
        Unit.MINUTE);

    scope.put(
        POST_DELAY,
        bracket.post().isPresent()
            ? Recorded.elapsed(run.end(), bracket.post().get(BiasCheck::time), Unit.MINUTE)
            : bracket.post().absent(),
        Unit.MINUTE);

    Recorded<Moment> calibrated = bracket.calibration().get(Calibration::time);
    Moment time = calibrated.value();
    Moment start = run.start().value();
    if (time == null || start == null) {
      scope.put(CALIBRATION_DAYS, bracket.calibration().absent(), Unit.DAY);
      scope.put(CALIBRATION_LEAD, bracket.calibration().absent(), Unit.MINUTE);
      return;
    }
    scope.put(
        CALIBRATION_DAYS,
        Term.function(
            List.of(calibrated.stated(), run.start().stated()),
            () -> BigDecimal.valueOf(ChronoUnit.DAYS.between(time.day(), start.day())),
            () -> "(" + time.day() + " to " + start.day() + ")"),
        Unit.DAY);
    RunSheet first =
        onCalibration.stream()
            .map(Bracket::run)
            .min(Comparator.comparing(other -> Objects.requireNonNull(other.start().value())))
            .orElse(run);
    scope.put(
        CALIBRATION_LEAD, Recorded.elapsed(calibrated, first.start(), Unit.MINUTE), Unit.MINUTE);
  }

  private static void putUpscaleGas(Scope scope, Bracket bracket, Term average) {
    GasLevel used = GasLevel.upscaleOf(bracket.pre());
    Term stated = Bracket.upscaleStated(bracket.pre());
    scope.put(UPSCALE, GasLevel.upscaleOf(bracket.post()), Bracket.upscaleStated(bracket.post()));
    Term toMid = GasLevel.MID.certified(bracket.calibration()).minus(average).abs();
    Term toHigh = GasLevel.HIGH.certified(bracket.calibration()).minus(average).abs();
    Term basis = stated.given(toMid, toHigh);
    int order = basis.isKnown() ? toMid.require().compareTo(toHigh.require()) : 0;
    GasLevel nearer = order == 0 ? used : order < 0 ? GasLevel.MID : GasLevel.HIGH;
    scope.put(
        NEARER,
        nearer == used,
        basis,
        nearer == null ? null : "the " + nearer.noun() + " is nearer");
  }
}
