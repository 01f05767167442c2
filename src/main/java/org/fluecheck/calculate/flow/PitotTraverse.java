package org.fluecheck.calculate.flow;

import java.util.List;
import java.util.Objects;
import org.fluecheck.calculate.MethodUnits;
import org.fluecheck.document.Moisture;
import org.fluecheck.document.Run;
import org.fluecheck.document.Velocity;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** One run's pitot traverse, in the unit system that its gauge reads in. */
record PitotTraverse(RunSheet run, Recorded<Velocity> block, MethodText method, MethodUnits units) {
  static PitotTraverse of(RunSheet run, MethodText method) {
    Recorded<Velocity> block = run.run().get(Run::velocity);
    Unit gauge =
        block.each(Velocity::points).stream()
            .map(point -> point.valueOf(Velocity.Point::velocityHead))
            .filter(Objects::nonNull)
            .map(Quantity::unit)
            .findFirst()
            .orElse(Unit.IN_H2O);
    return new PitotTraverse(run, block, method, MethodUnits.of(gauge));
  }

  Unit headUnit() {
    return units.pick(Unit.IN_H2O, Unit.MM_H2O);
  }

  List<Term> heads(Unit unit) {
    return block.terms(
        Velocity::points, point -> point.quantity(Velocity.Point::velocityHead, unit));
  }

  /** The mean stack temperature, in degrees Fahrenheit or Celsius. */
  Term temperature() {
    return Terms.mean(
        block.terms(
            Velocity::points,
            point -> point.quantity(Velocity.Point::stackTemperature, units.temperature())));
  }

  Term absoluteTemperature() {
    return units.absolute(temperature().asNumber(), method);
  }

  /** The absolute pressure in the stack. */
  Term pressure() {
    Recorded<Quantity> own = block.get(Velocity::barometricPressure);
    Recorded<Quantity> atTrain = run.run().get(Run::moisture).get(Moisture::barometricPressure);
    return (own.isPresent() || !atTrain.isPresent() ? own : atTrain)
        .in(units.pressure())
        .plus(block.quantity(Velocity::staticPressure, units.pressure()))
        .ifPositive("the static pressure is more than a full vacuum");
  }
}
