package org.fluecheck.calculate.traverse;

import java.math.BigDecimal;
import java.util.Objects;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MethodText;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** What the catalogue's limits make of a site, for arithmetic that depends on them. */
public final class SiteLimits {
  private SiteLimits() {}

  /** Whether a site, so many diameters from a disturbance and to the next, needs no survey. */
  public static boolean isClear(MethodText method, BigDecimal from, BigDecimal to) {
    return method.bounds("traverse.site", "", Unit.ONE).admit(new Quantity(from, Unit.ONE))
        && method
            .bounds("traverse.site", "to-disturbance", Unit.ONE)
            .admit(new Quantity(to, Unit.ONE));
  }

  /** The diameters that the method covers. */
  public static Bounds diameters(Duct duct) {
    return duct.method().bounds("traverse.stack-size", "", duct.diameter().unit());
  }

  /** The fewest points in a survey of flow angles. */
  public static int surveyPoints(Duct duct) {
    Bounds bounds =
        duct.method()
            .bounds("traverse.survey", duct.isCircular() ? "circular" : "rectangular", Unit.ONE);
    return Objects.requireNonNull(bounds.lower(), "the survey has no least number of points")
        .intValueExact();
  }
}
