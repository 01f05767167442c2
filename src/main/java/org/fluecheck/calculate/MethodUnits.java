package org.fluecheck.calculate;

import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.UnitSystem;

/** The units in which a method prints its equations, for each of its two systems. */
public enum MethodUnits {
  US(Unit.CUBIC_FOOT, Unit.DSCF, Unit.CFM, Unit.IN_HG, Unit.FAHRENHEIT),
  METRIC(Unit.CUBIC_METRE, Unit.DSCM, Unit.CUBIC_METRE_PER_MINUTE, Unit.MM_HG, Unit.CELSIUS);

  private final Unit volume;
  private final Unit standardVolume;
  private final Unit flow;
  private final Unit pressure;
  private final Unit temperature;

  MethodUnits(Unit volume, Unit standardVolume, Unit flow, Unit pressure, Unit temperature) {
    this.volume = volume;
    this.standardVolume = standardVolume;
    this.flow = flow;
    this.pressure = pressure;
    this.temperature = temperature;
  }

  /** The system of the unit that a value was recorded in. */
  public static MethodUnits of(Unit recorded) {
    return recorded.system() == UnitSystem.METRIC ? METRIC : US;
  }

  public Unit volume() {
    return volume;
  }

  public Unit standardVolume() {
    return standardVolume;
  }

  public Unit flow() {
    return flow;
  }

  public Unit pressure() {
    return pressure;
  }

  public Unit temperature() {
    return temperature;
  }

  /** One of two things, by this system. */
  public <T> T pick(T us, T metric) {
    return this == US ? us : metric;
  }

  /** A constant that differs by system and has no unit to tell which: NAME-us or NAME-metric. */
  public Term constant(MethodText method, String name) {
    return method.term(name + pick("-us", "-metric"));
  }

  /**
   * A temperature in this system's degrees, made absolute by the method's {@code absolute-offset}.
   */
  public Term absolute(Term degrees, MethodText method) {
    return degrees.plus(offset(method)).ifPositive("the temperature is at absolute zero");
  }

  /** The method's {@code standard-temperature}, on this system's absolute scale. */
  public Term standardTemperature(MethodText method) {
    return method.term("standard-temperature", pick(Unit.RANKINE, Unit.KELVIN));
  }

  /** The method's {@code standard-pressure}. */
  public Term standardPressure(MethodText method) {
    return method.term("standard-pressure", pressure);
  }

  private Term offset(MethodText method) {
    return method.term("absolute-offset", pick(Unit.FAHRENHEIT_DEGREES, Unit.CELSIUS_DEGREES));
  }
}
