package org.fluecheck.calculate.moisture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Unit;

/** The saturation pressure of water, by the equation of Wagner and Pruss. */
public final class WaterVapour {
  /** Fewer digits than a double holds, so that the last is the same on every platform. */
  private static final MathContext KEPT = new MathContext(12);

  private static final int SHOWN_DIGITS = 5;

  private WaterVapour() {}

  /**
   * The saturation pressure; above the critical temperature, the critical pressure.
   *
   * @param method has the tables {@code water-critical-point} (one row: kelvin, kPa) and {@code
   *     water-vapour-pressure} (a row for each term: coefficient, exponent)
   */
  public static Term saturationPressure(
      MethodText method, Term temperature, Unit temperatureUnit, Unit pressureUnit) {
    return Term.function(
        List.of(temperature),
        () ->
            Unit.KILOPASCAL.convert(
                kilopascals(method, temperatureUnit.convert(temperature.require(), Unit.KELVIN)),
                pressureUnit),
        () ->
            "saturation pressure at "
                + temperatureUnit.after(Decimals.show(temperature.require(), SHOWN_DIGITS)));
  }

  private static BigDecimal kilopascals(MethodText method, BigDecimal kelvin) {
    List<BigDecimal> critical = method.table("water-critical-point").get(0);
    double reduced = Math.min(1, kelvin.doubleValue() / critical.get(0).doubleValue());
    double sum = 0;
    for (List<BigDecimal> term : method.table("water-vapour-pressure")) {
      sum += term.get(0).doubleValue() * StrictMath.pow(1 - reduced, term.get(1).doubleValue());
    }
    return critical.get(1).multiply(BigDecimal.valueOf(StrictMath.exp(sum / reduced)), KEPT);
  }
}
