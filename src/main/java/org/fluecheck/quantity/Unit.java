package org.fluecheck.quantity;

import static org.fluecheck.quantity.UnitSystem.EITHER;
import static org.fluecheck.quantity.UnitSystem.METRIC;
import static org.fluecheck.quantity.UnitSystem.US;

import java.math.BigDecimal;
import java.util.List;

/**
 * A unit of measurement: its size in its dimension's base unit, its symbol and other spellings.
 * Water and mercury columns convert by 13.6, as the methods have it.
 */
public enum Unit {
  ONE(Dimension.NUMBER, EITHER, "1", "1"),

  PERCENT(Dimension.PERCENTAGE, EITHER, "1", "%", "percent", "pct"),
  PERCENT_OF_RANGE(Dimension.PERCENTAGE, EITHER, "1", "% of range"),
  PERCENT_OF_SPAN(Dimension.PERCENTAGE, EITHER, "1", "% of span"),

  PPM(Dimension.CONCENTRATION, EITHER, "1", "ppm", "ppmv", "ppmvd", "ppmdv", "ppmd"),
  PPB(Dimension.CONCENTRATION, EITHER, "0.001", "ppb", "ppbv"),
  PERCENT_BY_VOLUME(
      Dimension.CONCENTRATION, EITHER, "10000", "%", "percent", "vol%", "%vol", "%v/v"),

  NANOMETRE(Dimension.LENGTH, METRIC, "0.000001", "nm"),
  MILLIMETRE(Dimension.LENGTH, METRIC, "1", "mm"),
  CENTIMETRE(Dimension.LENGTH, METRIC, "10", "cm"),
  METRE(Dimension.LENGTH, METRIC, "1000", "m", "meter", "meters", "metre", "metres"),
  INCH(Dimension.LENGTH, US, "25.4", "in", "inch", "inches", "\""),
  FOOT(Dimension.LENGTH, US, "304.8", "ft", "foot", "feet"),

  SQUARE_METRE(Dimension.AREA, METRIC, "1", "m2"),
  SQUARE_FOOT(Dimension.AREA, US, "0.09290304", "ft2", "sqft"),
  SQUARE_INCH(Dimension.AREA, US, "0.00064516", "in2", "sqin"),

  MILLILITRE(Dimension.VOLUME, METRIC, "1", "mL", "cc", "cm3"),
  LITRE(Dimension.VOLUME, METRIC, "1000", "L", "liter", "liters", "litre", "litres"),
  CUBIC_METRE(Dimension.VOLUME, METRIC, "1000000", "m3", "dcm"),
  CUBIC_FOOT(Dimension.VOLUME, US, "28316.846592", "ft3", "cf", "dcf", "acf", "cuft"),

  DSCM(Dimension.STANDARD_VOLUME, METRIC, "1", "dscm"),
  DSCF(Dimension.STANDARD_VOLUME, US, "0.028316846592", "dscf"),
  SCM(Dimension.STANDARD_VOLUME, METRIC, "1", "scm"),
  SCF(Dimension.STANDARD_VOLUME, US, "0.028316846592", "scf"),

  MILLILITRE_PER_MINUTE(Dimension.FLOW, METRIC, "1", "mL/min", "cc/min", "cm3/min", "ccm"),
  LITRE_PER_MINUTE(Dimension.FLOW, METRIC, "1000", "L/min", "lpm"),
  CUBIC_METRE_PER_MINUTE(Dimension.FLOW, METRIC, "1000000", "m3/min"),
  CFM(Dimension.FLOW, US, "28316.846592", "cfm", "ft3/min", "acfm"),

  DSCM_PER_HOUR(Dimension.STANDARD_FLOW, METRIC, "1", "dscm/hr", "dscm/h", "dscmh"),
  DSCM_PER_MINUTE(Dimension.STANDARD_FLOW, METRIC, "60", "dscm/min", "dscmm"),
  DSCFH(Dimension.STANDARD_FLOW, US, "0.028316846592", "dscfh", "dscf/hr", "dscf/h"),
  DSCFM(Dimension.STANDARD_FLOW, US, "1.69901079552", "dscfm", "dscf/min"),

  METRE_PER_SECOND(Dimension.VELOCITY, METRIC, "1", "m/s", "m/sec"),
  FOOT_PER_SECOND(Dimension.VELOCITY, US, "0.3048", "ft/s", "ft/sec", "fps"),

  MM_H2O(Dimension.PRESSURE, METRIC, "1", "mmH2O", "mmwc"),
  CM_H2O(Dimension.PRESSURE, METRIC, "10", "cmH2O"),
  IN_H2O(Dimension.PRESSURE, US, "25.4", "inH2O", "inwc", "inwg", "\"H2O"),
  MM_HG(Dimension.PRESSURE, METRIC, "13.6", "mmHg", "torr"),
  IN_HG(Dimension.PRESSURE, US, "345.44", "inHg", "\"Hg"),
  PASCAL(Dimension.PRESSURE, METRIC, "0.102008388848", "Pa"),
  HECTOPASCAL(Dimension.PRESSURE, METRIC, "10.2008388848", "hPa", "mbar"),
  KILOPASCAL(Dimension.PRESSURE, METRIC, "102.008388848", "kPa"),
  PSI(Dimension.PRESSURE, US, "703.323083", "psi"),

  CELSIUS(Dimension.TEMPERATURE, METRIC, "1.8", "C", "degC", "celsius"),
  FAHRENHEIT(Dimension.TEMPERATURE, US, "1", "F", "degF", "fahrenheit"),
  KELVIN(Dimension.TEMPERATURE, METRIC, "1.8", "K"),
  RANKINE(Dimension.TEMPERATURE, US, "1", "R", "degR"),

  CELSIUS_DEGREES(Dimension.TEMPERATURE_DIFFERENCE, METRIC, "1.8", "C", "degC", "K"),
  FAHRENHEIT_DEGREES(Dimension.TEMPERATURE_DIFFERENCE, US, "1", "F", "degF", "R"),

  SECOND(Dimension.DURATION, EITHER, "1", "s", "sec", "secs", "second", "seconds"),
  MINUTE(Dimension.DURATION, EITHER, "60", "min", "mins", "minute", "minutes"),
  HOUR(Dimension.DURATION, EITHER, "3600", "h", "hr", "hrs", "hour", "hours"),
  DAY(Dimension.DURATION, EITHER, "86400", "d", "day", "days"),

  MILLIGRAM(Dimension.MASS, METRIC, "0.001", "mg"),
  GRAM(Dimension.MASS, METRIC, "1", "g", "gram", "grams"),
  KILOGRAM(Dimension.MASS, METRIC, "1000", "kg"),
  POUND(Dimension.MASS, US, "453.59237", "lb", "lbs"),

  POUND_PER_POUND_MOLE(Dimension.MOLECULAR_WEIGHT, US, "1", "lb/lb-mol", "lb/lb-mole", "lb/lbmol"),
  GRAM_PER_MOLE(Dimension.MOLECULAR_WEIGHT, METRIC, "1", "g/mol", "g/g-mol", "g/g-mole"),

  POUND_PER_HOUR(Dimension.MASS_RATE, US, "0.45359237", "lb/hr", "lb/h", "lbs/hr", "lb/hour"),
  KILOGRAM_PER_HOUR(Dimension.MASS_RATE, METRIC, "1", "kg/hr", "kg/h"),
  GRAM_PER_SECOND(Dimension.MASS_RATE, METRIC, "3.6", "g/s"),

  MILLIGRAM_PER_DSCM(Dimension.MASS_CONCENTRATION, METRIC, "1", "mg/dscm"),
  POUND_PER_DSCF(Dimension.MASS_CONCENTRATION, US, "16018463.3739601", "lb/dscf"),
  GRAIN_PER_DSCF(Dimension.MASS_CONCENTRATION, US, "2288.35191056573", "gr/dscf"),

  MEGAWATT(Dimension.POWER, METRIC, "3.6", "MW"),
  KILOWATT(Dimension.POWER, METRIC, "0.0036", "kW"),
  GIGAJOULE_PER_HOUR(Dimension.POWER, METRIC, "1", "GJ/hr", "GJ/h"),
  MMBTU_PER_HOUR(Dimension.POWER, US, "1.05505585262", "MMBtu/hr", "MMBtu/h"),
  HORSEPOWER(Dimension.POWER, US, "0.00268451953769617", "hp", "bhp"),

  SCM_PER_HOUR(Dimension.FUEL_GAS_FLOW, METRIC, "1", "scm/hr", "scm/h", "scmh"),
  SCFH(Dimension.FUEL_GAS_FLOW, US, "0.028316846592", "scfh", "scf/hr", "scf/h"),
  SCFM(Dimension.FUEL_GAS_FLOW, US, "1.69901079552", "scfm", "scf/min"),
  LITRE_PER_HOUR(Dimension.LIQUID_FLOW, METRIC, "1", "L/hr", "L/h"),
  GALLON_PER_HOUR(Dimension.LIQUID_FLOW, US, "3.785411784", "gal/hr", "gal/h", "gph"),
  GALLON_PER_MINUTE(Dimension.LIQUID_FLOW, US, "227.12470704", "gal/min", "gpm"),

  KILOJOULE_PER_KILOGRAM(Dimension.HEAT_PER_MASS, METRIC, "1", "kJ/kg"),
  MEGAJOULE_PER_KILOGRAM(Dimension.HEAT_PER_MASS, METRIC, "1000", "MJ/kg"),
  BTU_PER_POUND(Dimension.HEAT_PER_MASS, US, "2.326", "Btu/lb"),
  MEGAJOULE_PER_SCM(Dimension.HEAT_PER_GAS_VOLUME, METRIC, "1", "MJ/scm"),
  BTU_PER_SCF(Dimension.HEAT_PER_GAS_VOLUME, US, "0.0372589458078313", "Btu/scf"),
  MEGAJOULE_PER_LITRE(Dimension.HEAT_PER_LIQUID_VOLUME, METRIC, "1", "MJ/L"),
  BTU_PER_GALLON(Dimension.HEAT_PER_LIQUID_VOLUME, US, "0.000278716269939102", "Btu/gal"),

  SCM_PER_GIGAJOULE(Dimension.F_FACTOR, METRIC, "1", "scm/GJ", "dscm/GJ"),
  SCF_PER_MMBTU(Dimension.F_FACTOR, US, "0.0268391919931834", "scf/MMBtu", "dscf/MMBtu"),

  POUND_PER_MMBTU(Dimension.HEAT_INPUT_RATE, US, "429.922613929", "lb/MMBtu", "lbs/MMBtu"),
  NANOGRAM_PER_JOULE(Dimension.HEAT_INPUT_RATE, METRIC, "1", "ng/J", "g/GJ");

  private static final BigDecimal FREEZING_IN_RANKINE = new BigDecimal("491.67");
  private static final BigDecimal ZERO_FAHRENHEIT_IN_RANKINE = new BigDecimal("459.67");

  private final Dimension dimension;
  private final UnitSystem system;
  private final BigDecimal size;
  private final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> otherSpellings;

  Unit(
      Dimension dimension,
      UnitSystem system,
      String size,
      String symbol,
      String... otherSpellings) {
    this.dimension = dimension;
    this.system = system;
    this.size = new BigDecimal(size);
    this.symbol = symbol;
    this.otherSpellings = List.of(otherSpellings);
  }

  public Dimension dimension() {
    return dimension;
  }

  public UnitSystem system() {
    return system;
  }

  public String symbol() {
    return symbol;
  }

  List<String> otherSpellings() {
    return otherSpellings;
  }

  /** Converts a value in this unit to another unit of the same dimension. */
  public BigDecimal convert(BigDecimal value, Unit to) {
    if (to == this) {
      return value;
    }
    if (to.dimension != dimension) {
      throw new IllegalArgumentException(symbol + " does not convert to " + to.symbol);
    }
    BigDecimal base = value.multiply(size);
    if (dimension == Dimension.TEMPERATURE) {
      base = base.add(origin()).subtract(to.origin());
    }
    return to.size.compareTo(BigDecimal.ONE) == 0 ? base : Decimals.divide(base, to.size);
  }

  /** Writes a number with this unit after it; a plain number stands alone. */
  public String after(String number) {
    return this == ONE ? number : number + " " + symbol;
  }

  private BigDecimal origin() {
    return switch (this) {
      case CELSIUS -> FREEZING_IN_RANKINE;
      case FAHRENHEIT -> ZERO_FAHRENHEIT_IN_RANKINE;
      default -> BigDecimal.ZERO;
    };
  }
}
