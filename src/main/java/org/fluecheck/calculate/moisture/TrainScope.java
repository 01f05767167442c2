package org.fluecheck.calculate.moisture;

import java.util.List;
import org.fluecheck.document.Moisture;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** How a train was run: its points, times, rate and temperatures, and its balance check. */
final class TrainScope {
  static final ScopeKind KIND =
      ScopeKind.RUN
          .child("moisture", "moisture train")
          .recording(Moisture.class, "leakChecks", "meterChecks");

  static final MeasureType VOLUME =
      KIND.number(
          "standardVolume", "sample volume at standard conditions", Dimension.STANDARD_VOLUME);

  private static final MeasureType POINTS =
      KIND.number("pointCount", "number of traverse points", Dimension.NUMBER);
  private static final MeasureType TIME_SPREAD =
      KIND.number("timeSpread", "longest time at a point less the shortest", Dimension.DURATION);
  private static final MeasureType RATE = KIND.number("rate", "mean sampling rate", Dimension.FLOW);
  private static final MeasureType RATE_DEVIATION =
      KIND.number(
          "rateDeviation",
          "greatest deviation of a point's volume from the mean",
          Dimension.PERCENTAGE);
  private static final MeasureType EXIT =
      KIND.number("exitTemperature", "highest silica gel exit temperature", Dimension.TEMPERATURE);
  private static final MeasureType TIME_DIFFERENCE =
      KIND.number(
          "timeDifference",
          "difference between the sampling time and the run's length",
          Dimension.DURATION);
  private static final MeasureType OVERRUN =
      KIND.number("overrun", "time at the points less the time on the clock", Dimension.DURATION);
  private static final MeasureType START_GAP =
      KIND.number(
          "startGap",
          "time between the starts of moisture sampling and of the run",
          Dimension.DURATION);
  private static final MeasureType END_GAP =
      KIND.number(
          "endGap",
          "time between the ends of moisture sampling and of the run",
          Dimension.DURATION);
  private static final MeasureType COLDEST_METER =
      KIND.number("coldestMeter", "lowest meter temperature", Dimension.TEMPERATURE);
  private static final MeasureType WARMEST_METER =
      KIND.number("warmestMeter", "highest meter temperature", Dimension.TEMPERATURE);
  private static final MeasureType BALANCE_ERROR =
      KIND.number("balanceError", "balance error", Dimension.MASS);
  private static final MeasureType WEIGHT_GAP =
      KIND.number(
          "checkWeightGap", "check weight's difference from a loaded impinger", Dimension.MASS);
  private static final MeasureType BALANCE_DAYS =
      KIND.number(
          "balanceDays", "time from the balance check to the run's day", Dimension.DURATION);

  private TrainScope() {}

  static Scope open(Train train) {
    Scope scope = train.run().scope().open(KIND, train.block()).under(train.method());
    scope.put(POINTS, train.block().count(Moisture::points), Unit.ONE);
    scope.put(
        TIME_SPREAD,
        Terms.spread(train.atPoints(Moisture.Point::duration, Unit.MINUTE)),
        Unit.MINUTE);
    scope.put(RATE, train.rate(), train.units().flow());
    List<Term> deviations = Terms.deviationsInPercent(train.increments());
    scope.put(
        RATE_DEVIATION,
        Terms.greatest(deviations),
        Unit.PERCENT,
        train.nameOfPoint(Terms.indexOfGreatest(deviations)));
    putExitTemperature(scope, train);
    Unit degrees = train.units().temperature();
    List<Term> atMeter = train.atPoints(Moisture.Point::meterTemperature, degrees);
    scope.put(COLDEST_METER, Terms.least(atMeter), degrees);
    scope.put(WARMEST_METER, Terms.greatest(atMeter), degrees);
    putTimes(scope, train);
    putBalance(scope, train);
    return scope;
  }

  private static void putExitTemperature(Scope scope, Train train) {
    List<Recorded<Moisture.Point>> points = train.block().each(Moisture::points);
    int hottest =
        Terms.indexOfGreatest(train.atPoints(Moisture.Point::exitTemperature, Unit.KELVIN));
    Unit usual = train.units().temperature();
    Unit unit =
        points.isEmpty()
            ? usual
            : points.get(hottest).unitOf(Moisture.Point::exitTemperature, usual);
    Bounds bounds = train.method().bounds("moisture.exit-temperature", "", unit);
    Term highest =
        Terms.greatestOnceOver(
            train.atPoints(Moisture.Point::exitTemperature, unit),
            value -> !bounds.admit(new Quantity(value, unit)));
    scope.put(EXIT, highest, unit, train.nameOfPoint(hottest));
  }

  private static void putTimes(Scope scope, Train train) {
    RunSheet run = train.run();
    scope.put(
        TIME_DIFFERENCE,
        train.samplingTime().minus(run.duration(Unit.MINUTE).asNumber()).abs(),
        Unit.MINUTE);
    Recorded<Moment> start = train.block().get(Moisture::start);
    Recorded<Moment> end = train.block().get(Moisture::end);
    Term clock = Recorded.elapsed(start.or(run.start()), end.or(run.end()), Unit.MINUTE);
    scope.put(OVERRUN, train.samplingTime().minus(clock), Unit.MINUTE);
    scope.put(START_GAP, Recorded.elapsed(run.start(), start, Unit.MINUTE).abs(), Unit.MINUTE);
    scope.put(END_GAP, Recorded.elapsed(run.end(), end, Unit.MINUTE).abs(), Unit.MINUTE);
  }

  private static void putBalance(Scope scope, Train train) {
    Recorded<Moisture.BalanceCheck> check = train.block().get(Moisture::balanceCheck);
    Term certified = check.quantity(Moisture.BalanceCheck::certified, Unit.GRAM);
    scope.put(
        BALANCE_ERROR,
        check.quantity(Moisture.BalanceCheck::measured, Unit.GRAM).minus(certified).abs(),
        Unit.GRAM);
    scope.put(
        WEIGHT_GAP,
        check.quantity(Moisture.BalanceCheck::loadedImpinger, Unit.GRAM).minus(certified).abs(),
        Unit.GRAM);

    scope.put(BALANCE_DAYS, train.run().daysFrom(check.get(Moisture.BalanceCheck::date)), Unit.DAY);
  }
}
