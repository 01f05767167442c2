package org.fluecheck.document;

import java.math.BigDecimal;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** Checks on the pressures around a stack. */
final class Pressures {
  /** Below the air on the highest summit, and above that in the deepest mine. */
  private static final Quantity THINNEST_AIR =
      new Quantity(BigDecimal.valueOf(30), Unit.KILOPASCAL);

  private static final Quantity DENSEST_AIR =
      new Quantity(BigDecimal.valueOf(170), Unit.KILOPASCAL);

  private Pressures() {}

  /** Reports a block's vacuum that is deeper than any air allows. */
  static void refuseBeyondVacuum(@Nullable Quantity vacuum, Consistent.Contradictions found) {
    if (vacuum != null && vacuum.compareTo(DENSEST_AIR) > 0) {
      found.at("/vacuum", vacuum + " is more than a full vacuum. Check the number and its unit.");
    }
  }

  /** Reports a block's barometric pressure that no place has, or suction beyond a full vacuum. */
  static void refuseImpossible(
      @Nullable Quantity barometric, @Nullable Quantity gauge, Consistent.Contradictions found) {
    if (barometric == null) {
      return;
    }
    if (barometric.compareTo(THINNEST_AIR) < 0 || barometric.compareTo(DENSEST_AIR) > 0) {
      found.at(
          "/barometricPressure",
          "No site has a barometric pressure of "
              + barometric
              + ". Check the number and its unit.");
    } else if (gauge != null && barometric.in(gauge.unit()).add(gauge.value()).signum() <= 0) {
      found.at(
          "/staticPressure",
          "A static pressure of "
              + gauge
              + " at a barometric pressure of "
              + barometric
              + " is more than a full vacuum.");
    }
  }
}
