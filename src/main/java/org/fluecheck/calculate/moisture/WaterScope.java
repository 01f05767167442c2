package org.fluecheck.calculate.moisture;

import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.MethodUnits;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Moisture;
import org.fluecheck.document.Run;
import org.fluecheck.document.Velocity;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** The water that a train collected, and the moisture fraction that follows from it. */
final class WaterScope {
  static final ScopeKind KIND = TrainScope.KIND.child("water", "moisture train");

  private static final MeasureType WEIGHED = KIND.flag("weighed", "the condensate was weighed");
  private static final MeasureType VAPOUR =
      KIND.number("vapour", "water collected, as vapour,", Dimension.STANDARD_VOLUME);
  private static final MeasureType GEL_GAIN =
      KIND.number("gelGain", "gain of the silica gel", Dimension.MASS);
  private static final MeasureType SATURATION =
      KIND.number("saturation", "moisture fraction at saturation", Dimension.NUMBER);
  private static final MeasureType OF_SATURATION =
      KIND.number(
          "ofSaturation", "measured moisture, as a share of saturation,", Dimension.PERCENTAGE);

  private WaterScope() {}

  /** Opens the scope, and records the run's moisture. */
  static void open(Worksheet sheet, Train train, Scope trainScope, Term dryVolume) {
    Scope scope = trainScope.open(KIND);
    Recorded<Moisture.Condensate> condensate = train.block().get(Moisture::condensate);
    Recorded<Quantity> amount =
        condensate.get(Moisture.Condensate::last).or(condensate.get(Moisture.Condensate::initial));
    Quantity recorded = amount.value();
    boolean weighed = recorded == null || recorded.unit().dimension() == Dimension.MASS;
    scope.put(WEIGHED, weighed, amount.stated(), weighed ? null : "it was measured by volume");

    Recorded<Moisture.SilicaGel> gel = train.block().get(Moisture::silicaGel);
    Term gelGain =
        gel.quantity(Moisture.SilicaGel::last, Unit.GRAM)
            .minus(gel.quantity(Moisture.SilicaGel::initial, Unit.GRAM));
    scope.put(GEL_GAIN, gelGain, Unit.GRAM);
    Term vapour = condensed(train, condensate, weighed);
    if (!train.isApproximation()) {
      vapour = vapour.plus(vapourPerGram(train).times(gelGain));
    }
    scope.put(VAPOUR, vapour, train.units().standardVolume());
    sheet.result(
        "water-vapour-volume", scope, null, vapour, train.units().pick(Unit.SCF, Unit.SCM));

    Term measured = fraction(train, vapour.asNumber(), dryVolume.asNumber());
    Term saturation =
        saturation(
            train, train.atPoints(Moisture.Point::stackTemperature, train.units().temperature()));
    scope.put(SATURATION, saturation, Unit.ONE);
    Term ceiling = saturation.isKnown() ? saturation : saturationAtPitot(train).orElse(saturation);
    scope.put(OF_SATURATION, measured.asNumber().percentOf(ceiling.asNumber()), Unit.PERCENT);

    Term moisture = measured;
    if (saturation.isKnown() || Boolean.TRUE.equals(train.block().valueOf(Moisture::saturated))) {
      sheet.result("measured-moisture-fraction", scope, null, measured, Unit.ONE);
      sheet.result("saturation-moisture-fraction", scope, null, saturation, Unit.ONE);
      moisture = Terms.least(List.of(measured, saturation));
    }
    sheet.result(ResultNames.MOISTURE_FRACTION, scope, null, moisture, Unit.ONE);
  }

  private static Term condensed(
      Train train, Recorded<Moisture.Condensate> condensate, boolean weighed) {
    Unit unit = weighed ? Unit.GRAM : Unit.MILLILITRE;
    Term gain =
        condensate
            .quantity(Moisture.Condensate::last, unit)
            .minus(condensate.quantity(Moisture.Condensate::initial, unit));
    MethodText method = train.method();
    if (weighed) {
      return vapourPerGram(train).times(gain);
    }
    return method.hasConstant("vapour-per-millilitre")
        ? method.term("vapour-per-millilitre", train.units().standardVolume()).times(gain)
        : vapourPerGram(train).times(method.term("water-density")).times(gain);
  }

  private static Term vapourPerGram(Train train) {
    return train.method().term("vapour-per-gram", train.units().standardVolume());
  }

  private static Term fraction(Train train, Term vapour, Term dryVolume) {
    if (vapour.isKnown() && vapour.require().signum() < 0) {
      return Term.undefined("the train lost water", vapour);
    }
    Term fraction = vapour.over(vapour.plus(dryVolume.ifPositive("no dry gas was metered")));
    return train.isApproximation()
        ? fraction.plus(train.method().term("moisture-leaving"))
        : fraction;
  }

  /** The pitot's temperatures may be from another time, so they serve only as a cross-check. */
  private static Optional<Term> saturationAtPitot(Train train) {
    List<Term> temperatures =
        train
            .run()
            .run()
            .get(Run::velocity)
            .terms(
                Velocity::points,
                point ->
                    point.quantity(Velocity.Point::stackTemperature, train.units().temperature()));
    return Optional.of(saturation(train, temperatures)).filter(Term::isKnown);
  }

  /** The moisture of saturated gas at the mean of these temperatures; 1 above the boiling point. */
  private static Term saturation(Train train, List<Term> temperatures) {
    MethodUnits units = train.units();
    Term pressure = train.block().quantity(Moisture::barometricPressure, units.pressure());
    Term gauge = train.block().quantity(Moisture::staticPressure, units.pressure());
    Term fraction =
        WaterVapour.saturationPressure(
                train.method(), Terms.mean(temperatures), units.temperature(), units.pressure())
            .over(gauge.isKnown() ? pressure.plus(gauge) : pressure);
    return Terms.least(List.of(fraction, Term.of(1)));
  }
}
