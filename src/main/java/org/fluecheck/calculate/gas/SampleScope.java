package org.fluecheck.calculate.gas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.calculate.traverse.Traverse;
import org.fluecheck.document.Gas;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.GasComposition;
import org.fluecheck.document.GasHandling;
import org.fluecheck.document.Run;
import org.fluecheck.document.Source;
import org.fluecheck.document.Stack;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** How one run's sample was collected: where, when and how steadily. */
final class SampleScope {
  static final ScopeKind KIND =
      GasCalculation.PROCEDURE
          .child("gas", "gas analysis")
          .recording(
              GasAnalysis.class,
              "bagLeakCheck",
              "trainLeakCheck",
              "bagLeakCheckAfter",
              "trainLeakCheckAfter",
              "orsatLeakChecks",
              "substitute");
  private static final MeasureType POINTS =
      KIND.number("pointCount", "number of different points", Dimension.NUMBER);
  private static final MeasureType TIME_SPREAD =
      KIND.number("timeSpread", "longest less the shortest time at a point", Dimension.DURATION);
  private static final MeasureType RATE =
      KIND.number("meanRate", "mean sampling rate", Dimension.FLOW);
  private static final MeasureType RATE_DEVIATION =
      KIND.number("rateDeviation", "rate's greatest deviation from its mean", Dimension.PERCENTAGE);
  private static final MeasureType HOLD_TIME =
      KIND.number("holdTime", "time from sampling to analysis", Dimension.DURATION);
  private static final MeasureType START_GAP =
      KIND.number(
          "startGap", "time between the starts of sampling and of the run", Dimension.DURATION);
  private static final MeasureType END_GAP =
      KIND.number("endGap", "time between the ends of sampling and of the run", Dimension.DURATION);
  private static final MeasureType LENGTH_GAP =
      KIND.number(
          "lengthGap",
          "difference between the time at the points and the run length",
          Dimension.DURATION);
  private static final MeasureType CLEARANCE =
      KIND.number("clearance", "distance from the probe to the nearest wall", Dimension.LENGTH);
  private static final MeasureType AT_CENTROID =
      KIND.flag("atCentroid", "the probe was at the centroid");
  private static final MeasureType BOTH_GASES =
      KIND.flag("bothGases", "both CO2 and O2 were measured");

  static final MeasureType VOLUME_GAP =
      KIND.number(
          "volumeGap",
          "sample volume's difference from the sum of rate x time",
          Dimension.PERCENTAGE);
  static final MeasureType OUTSIDE_SAMPLING =
      KIND.number(
          "outsideSampling", "time from the sampling period to the analysis", Dimension.DURATION);
  static final MeasureType HIGHEST_OXYGEN =
      KIND.number("highestOxygen", "highest O2 of the analyses", Dimension.CONCENTRATION);
  static final MeasureType LEAST_FOUND =
      KIND.number("leastFound", "lowest sum of an analysis's CO2 and O2", Dimension.CONCENTRATION);

  private SampleScope() {}

  static Scope open(Worksheet sheet, Scope procedure, RunSheet run) {
    Recorded<GasAnalysis> block = run.run().get(Run::gasAnalysis);
    Scope scope = procedure.open(KIND, block);
    putPoints(scope, block, run);
    putRates(scope, block);
    Plausibility.put(scope, block, run);
    putTimes(scope, block, run);
    putPosition(scope, block.get(GasAnalysis::handling), sheet.source().get(Source::stack));
    List<Recorded<GasComposition>> analyses = block.each(GasAnalysis::analyses);
    scope.put(
        BOTH_GASES,
        Percentages.isMeasured(analyses, Gas.CO2) && Percentages.isMeasured(analyses, Gas.O2),
        block.count(GasAnalysis::analyses),
        null);
    sheet.add(
        new GasFacts.Sample(
            scope,
            block.valueOf(GasAnalysis::purpose),
            block.valueOf(GasAnalysis::sampling),
            block.valueOf(GasAnalysis::analyzer)));
    sheet.add(new GasFacts.Levels(scope, level(analyses, Gas.CO2), level(analyses, Gas.O2)));
    sheet.add(Traverse.of(scope, sheet));
    GasCalculation.addExhaust(sheet, scope);
    return scope;
  }

  /** The mean of the rates recorded. */
  static Term meanRate(Recorded<GasAnalysis> block, Unit unit) {
    List<Term> rates = rates(rated(block), unit);
    return rates.isEmpty()
        ? Term.absent(block.get(GasAnalysis::points).pointer(), "sampling rates")
        : Terms.mean(rates);
  }

  private static void putPoints(Scope scope, Recorded<GasAnalysis> block, RunSheet run) {
    Map<String, List<Term>> byPoint = new LinkedHashMap<>();
    for (Recorded<GasAnalysis.Point> row : block.each(GasAnalysis::points)) {
      String name = row.valueOf(GasAnalysis.Point::point);
      byPoint
          .computeIfAbsent(
              name == null ? row.pointer() : name.strip().toUpperCase(Locale.ROOT),
              point -> new ArrayList<>())
          .add(row.quantity(GasAnalysis.Point::duration, Unit.MINUTE));
    }
    List<Term> times =
        byPoint.isEmpty()
            ? List.of(block.get(GasAnalysis::points).absent())
            : byPoint.values().stream().map(Terms::sum).toList();
    boolean grabs = block.valueOf(GasAnalysis::sampling) == GasAnalysis.Sampling.MULTI_POINT_GRAB;
    scope.put(
        POINTS,
        grabs
            ? block.count(GasAnalysis::analyses)
            : Term.of(byPoint.size()).given(block.count(GasAnalysis::points)),
        Unit.ONE);
    scope.put(TIME_SPREAD, Terms.spread(times), Unit.MINUTE);
    scope.put(
        LENGTH_GAP,
        Terms.sum(times).asNumber().minus(run.duration(Unit.MINUTE).asNumber()).abs(),
        Unit.MINUTE);
  }

  /** A traverse owes a rate at each point; at a single point, those that were read are judged. */
  private static void putRates(Scope scope, Recorded<GasAnalysis> block) {
    List<Recorded<GasAnalysis.Point>> rows =
        block.valueOf(GasAnalysis::sampling) == GasAnalysis.Sampling.SINGLE_POINT
            ? rated(block)
            : block.each(GasAnalysis::points);
    Unit unit =
        rows.isEmpty()
            ? Unit.LITRE_PER_MINUTE
            : rows.get(0).unitOf(GasAnalysis.Point::rate, Unit.LITRE_PER_MINUTE);
    scope.put(RATE, meanRate(block, unit), unit);
    if (rows.size() < 2) {
      scope.put(
          RATE_DEVIATION,
          Term.absent(block.get(GasAnalysis::points).pointer(), "sampling rates through the run"),
          Unit.PERCENT);
      return;
    }
    List<Term> deviations = Terms.deviationsInPercent(rates(rows, unit));
    String point = rows.get(Terms.indexOfGreatest(deviations)).valueOf(GasAnalysis.Point::point);
    scope.put(
        RATE_DEVIATION,
        Terms.greatest(deviations),
        Unit.PERCENT,
        point == null ? null : "point " + point);
  }

  private static void putTimes(Scope scope, Recorded<GasAnalysis> block, RunSheet run) {
    Recorded<Moment> end = block.get(GasAnalysis::end);
    scope.put(
        START_GAP,
        Recorded.elapsed(run.start(), block.get(GasAnalysis::start), Unit.MINUTE).abs(),
        Unit.MINUTE);
    scope.put(END_GAP, Recorded.elapsed(run.end(), end, Unit.MINUTE).abs(), Unit.MINUTE);
    Recorded<Moment> stated = block.get(GasAnalysis::analyzedAt);
    Recorded<Moment> last =
        Stream.concat(
                Stream.of(stated),
                block.each(GasAnalysis::analyses).stream()
                    .map(analysis -> analysis.get(GasComposition::time)))
            .filter(Recorded::isPresent)
            .max(Comparator.comparing(time -> Objects.requireNonNull(time.value())))
            .orElse(stated);
    // With no time for the whole, an analysis that has none of its own could have been the last.
    boolean timed =
        stated.isPresent()
            || block.each(GasAnalysis::analyses).stream()
                .allMatch(analysis -> analysis.valueOf(GasComposition::time) != null);
    scope.put(
        HOLD_TIME,
        Recorded.elapsed(end.or(run.end()), timed ? last : stated, Unit.HOUR),
        Unit.HOUR);
  }

  /** In a circular stack, a probe one radius from the wall is at the centroid without saying so. */
  private static void putPosition(
      Scope scope, Recorded<GasHandling> handling, Recorded<Stack> stack) {
    Unit unit = handling.unitOf(GasHandling::wallDistance, Unit.METRE);
    Term distance = handling.quantity(GasHandling::wallDistance, unit);
    Term offset = distance.times(2).minus(stack.quantity(Stack::diameter, unit));
    Term narrowest =
        Terms.least(
            List.of(stack.quantity(Stack::width, unit), stack.quantity(Stack::depth, unit)));
    Term beyond = offset.isKnown() ? offset : distance.times(2).minus(narrowest);
    boolean impossible = beyond.isKnown() && Decimals.settle(beyond.require()).signum() > 0;
    scope.put(
        CLEARANCE,
        impossible
            ? Term.undefined("no point in this stack is that far from every wall", beyond)
            : distance,
        unit);
    Recorded<Boolean> stated = handling.get(GasHandling::atCentroid);
    if (!stated.isPresent() && offset.isKnown()) {
      scope.put(
          AT_CENTROID,
          Decimals.settle(offset.require()).signum() == 0,
          offset,
          "by the stack's diameter");
    } else {
      scope.put(AT_CENTROID, Boolean.TRUE.equals(stated.value()), stated.stated(), null);
    }
  }

  private static List<Recorded<GasAnalysis.Point>> rated(Recorded<GasAnalysis> block) {
    return block.each(GasAnalysis::points).stream()
        .filter(row -> row.valueOf(GasAnalysis.Point::rate) != null)
        .toList();
  }

  private static List<Term> rates(List<Recorded<GasAnalysis.Point>> rows, Unit unit) {
    return rows.stream().map(row -> row.quantity(GasAnalysis.Point::rate, unit)).toList();
  }

  private static @Nullable Quantity level(List<Recorded<GasComposition>> analyses, Gas gas) {
    List<Term> shares = Percentages.known(analyses, gas);
    return shares.isEmpty()
        ? null
        : new Quantity(Terms.mean(shares).require(), Unit.PERCENT_BY_VOLUME);
  }
}
