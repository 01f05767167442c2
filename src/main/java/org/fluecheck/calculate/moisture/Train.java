package org.fluecheck.calculate.moisture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fluecheck.calculate.MethodUnits;
import org.fluecheck.document.Moisture;
import org.fluecheck.document.Run;
import org.fluecheck.facts.Getter;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** One run's moisture train, in the unit system that its meter reads in. */
record Train(RunSheet run, Recorded<Moisture> block, MethodText method, MethodUnits units) {
  static Train of(RunSheet run, MethodText method) {
    Recorded<Moisture> block = run.run().get(Run::moisture);
    List<Recorded<Moisture.Point>> points = block.each(Moisture::points);
    Unit first =
        points.isEmpty()
            ? Unit.CUBIC_FOOT
            : points.get(0).unitOf(Moisture.Point::meterReading, Unit.CUBIC_FOOT);
    return new Train(run, block, method, MethodUnits.of(block.unitOf(Moisture::meterStart, first)));
  }

  boolean isApproximation() {
    return block.valueOf(Moisture::procedure) == Moisture.Procedure.APPROXIMATION;
  }

  /** A field of each point. */
  List<Term> atPoints(Getter<Moisture.Point, Quantity> field, Unit unit) {
    return block.terms(Moisture::points, point -> point.quantity(field, unit));
  }

  /** What to call a point in a message; null if there are no points. */
  @Nullable String nameOfPoint(int index) {
    List<Recorded<Moisture.Point>> points = block.each(Moisture::points);
    return index >= points.size()
        ? null
        : "point "
            + Objects.requireNonNullElse(
                points.get(index).valueOf(Moisture.Point::point), String.valueOf(index + 1));
  }

  /** The total sampling time, in minutes. */
  Term samplingTime() {
    return Terms.sum(atPoints(Moisture.Point::duration, Unit.MINUTE)).asNumber();
  }

  /** The volume metered at each point. */
  List<Term> increments() {
    List<Term> increments = new ArrayList<>();
    Term earlier = block.quantity(Moisture::meterStart, units.volume());
    for (Term reading : atPoints(Moisture.Point::meterReading, units.volume())) {
      increments.add(reading.minus(earlier));
      earlier = reading;
    }
    return increments;
  }

  /** The volume that the meter showed, before any correction. */
  Term meteredVolume() {
    List<Term> readings = atPoints(Moisture.Point::meterReading, units.volume());
    return readings
        .get(readings.size() - 1)
        .minus(block.quantity(Moisture::meterStart, units.volume()));
  }

  /** The mean sampling rate. */
  Term rate() {
    return meteredVolume().over(samplingTime());
  }

  /**
   * A volume at the meter as dry gas at standard conditions. A method that prints the ratio of its
   * standard conditions as one rounded constant is followed in that.
   */
  Term atStandardConditions(Term volume, Term meterFactor) {
    Term pressure = block.quantity(Moisture::barometricPressure, units.pressure());
    Term temperature =
        units.absolute(
            Terms.mean(atPoints(Moisture.Point::meterTemperature, units.temperature())).asNumber(),
            method);
    Term ratio =
        method.hasConstant("meter-constant-us")
            ? units.constant(method, "meter-constant")
            : units.standardTemperature(method).over(units.standardPressure(method));
    return ratio.times(meterFactor).times(volume).times(pressure).over(temperature);
  }
}
