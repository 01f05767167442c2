package org.fluecheck.calculate.flow;

import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.calculate.MethodUnits;
import org.fluecheck.document.Pitot;
import org.fluecheck.document.Velocity;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** How fit a traverse's gauge, temperature sensor and pitot tube were for it. */
final class InstrumentScope {
  static final ScopeKind KIND = FlowCalculation.KIND.child("instruments", "velocity traverse");

  private static final MeasureType MEAN_HEAD =
      KIND.number("meanHead", "mean velocity head", Dimension.PRESSURE);
  private static final MeasureType LOW_COUNT =
      KIND.number("lowReadings", "number of low velocity heads", Dimension.NUMBER);
  private static final MeasureType LOW_SHARE =
      KIND.number("lowShare", "share of low velocity heads", Dimension.PERCENTAGE);
  private static final MeasureType SENSITIVITY =
      KIND.number("sensitivity", "sensitivity factor T", Dimension.NUMBER);

  private static final MeasureType SENSOR_ERROR =
      KIND.number("sensorError", "sensor's error in absolute temperature", Dimension.PERCENTAGE);
  private static final MeasureType CHECK_GAP =
      KIND.number(
          "checkTemperatureGap",
          "check's distance from the absolute stack temperature",
          Dimension.PERCENTAGE);
  private static final MeasureType PURGE_CHANGE =
      KIND.number(
          "purgeChange", "change in velocity head after back purging", Dimension.PERCENTAGE);

  private static final MeasureType OPENING_GAP =
      KIND.number(
          "openingGap",
          "difference between the two base-to-opening distances",
          Dimension.PERCENTAGE);
  private static final MeasureType OPENING_RATIO =
      KIND.number(
          "openingRatio", "base-to-opening distance, in tubing diameters,", Dimension.NUMBER);
  private static final MeasureType PAIRS =
      KIND.number("calibrationRuns", "number of calibration readings on a side", Dimension.NUMBER);
  private static final MeasureType SCATTER =
      KIND.number(
          "calibrationDeviation", "average deviation of a side's coefficients", Dimension.NUMBER);
  private static final MeasureType SIDE_GAP =
      KIND.number(
          "sideDifference", "difference between the sides' mean coefficients", Dimension.NUMBER);
  private static final MeasureType USED_GAP =
      KIND.number(
          "coefficientDifference",
          "difference of the coefficient used from its calibration",
          Dimension.NUMBER);

  private InstrumentScope() {}

  static void open(Scope flowScope, PitotTraverse traverse) {
    Scope scope = flowScope.open(KIND);
    putGauge(scope, traverse);
    putSensor(scope, traverse);

    Recorded<Velocity.BackPurge> purge = traverse.block().get(Velocity::backPurge);
    Term before = purge.quantity(Velocity.BackPurge::before, traverse.headUnit());
    scope.put(
        PURGE_CHANGE,
        purge
            .quantity(Velocity.BackPurge::after, traverse.headUnit())
            .minus(before)
            .abs()
            .percentOf(before),
        Unit.PERCENT);

    Recorded<Pitot> pitot = traverse.block().get(Velocity::pitot);
    Unit unit = pitot.unitOf(Pitot::tubingDiameter, Unit.INCH);
    List<Term> openings =
        List.of(pitot.quantity(Pitot::openingA, unit), pitot.quantity(Pitot::openingB, unit));
    scope.put(
        OPENING_GAP,
        Terms.spread(openings).percentOf(Terms.mean(openings).asNumber()),
        Unit.PERCENT);
    scope.put(
        OPENING_RATIO,
        Terms.mean(openings).over(pitot.quantity(Pitot::tubingDiameter, unit)),
        Unit.ONE);
    putCalibration(scope, pitot);
  }

  /** The coefficients found for each side that was calibrated. */
  static List<List<Term>> calibratedSides(Recorded<Pitot> pitot) {
    return Stream.of(pitot.each(Pitot::calibrationA), pitot.each(Pitot::calibrationB))
        .filter(side -> !side.isEmpty())
        .map(side -> side.stream().map(Recorded::number).toList())
        .toList();
  }

  private static void putGauge(Scope scope, PitotTraverse traverse) {
    Unit unit = traverse.headUnit();
    List<Term> heads = traverse.heads(unit);
    Term mean = Terms.mean(heads);
    Bounds readable = traverse.method().bounds("flow.gauge", "", unit);
    Term low =
        Term.of(
                heads.stream()
                    .filter(
                        head ->
                            head.isKnown() && !readable.admit(new Quantity(head.require(), unit)))
                    .count())
            .given(mean);
    scope.put(MEAN_HEAD, mean, unit);
    scope.put(LOW_COUNT, low, Unit.ONE);
    scope.put(
        LOW_SHARE,
        low.percentOf(Term.of(heads.size())),
        Unit.PERCENT,
        "the gauge needs " + readable.describe());

    Term error = traverse.method().term("gauge-error", unit);
    Term raised = Terms.sum(heads.stream().map(head -> head.plus(error).sqrt()).toList());
    scope.put(
        SENSITIVITY,
        raised.asNumber().over(Terms.sum(heads.stream().map(Term::sqrt).toList()).asNumber()),
        Unit.ONE);
  }

  private static void putSensor(Scope scope, PitotTraverse traverse) {
    Recorded<Velocity.TemperatureCheck> check = traverse.block().get(Velocity::temperatureCheck);
    MethodUnits units = traverse.units();
    Term reference = check.quantity(Velocity.TemperatureCheck::reference, units.temperature());
    Term sensor = check.quantity(Velocity.TemperatureCheck::sensor, units.temperature());
    scope.put(
        SENSOR_ERROR,
        sensor.minus(reference).abs().percentOf(units.absolute(reference, traverse.method())),
        Unit.PERCENT);
    scope.put(
        CHECK_GAP,
        reference
            .minus(traverse.temperature().asNumber())
            .abs()
            .percentOf(traverse.absoluteTemperature()),
        Unit.PERCENT);
  }

  private static void putCalibration(Scope scope, Recorded<Pitot> pitot) {
    List<List<Term>> recorded = calibratedSides(pitot);
    List<List<Term>> sides =
        recorded.isEmpty() ? List.of(List.of(pitot.get(Pitot::calibrationA).absent())) : recorded;
    List<Term> means = sides.stream().map(side -> Terms.mean(side).asNumber()).toList();
    scope.put(
        PAIRS, Term.of(sides.stream().mapToInt(List::size).min().orElse(0)).given(means), Unit.ONE);
    scope.put(
        SCATTER,
        Terms.greatest(sides.stream().map(InstrumentScope::averageDeviation).toList()),
        Unit.ONE);
    scope.put(SIDE_GAP, Terms.spread(means), Unit.ONE);
    Term used = pitot.number(Pitot::coefficient);
    scope.put(
        USED_GAP,
        Terms.least(
            Stream.concat(means.stream(), Stream.of(Terms.mean(means)))
                .map(mean -> used.minus(mean).abs())
                .toList()),
        Unit.ONE);
  }

  private static Term averageDeviation(List<Term> side) {
    Term mean = Terms.mean(side).asNumber();
    return Terms.mean(side.stream().map(value -> value.minus(mean).abs()).toList());
  }
}
