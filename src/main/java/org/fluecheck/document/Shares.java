package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Percentages that are parts of one whole.
 *
 * @param rounding how far their total can be off because each was rounded when it was written
 */
record Shares(BigDecimal total, BigDecimal rounding) {
  private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** Of those that are given. */
  static Shares of(Stream<@Nullable Quantity> parts) {
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal rounding = BigDecimal.ZERO;
    for (Quantity part : parts.filter(Objects::nonNull).toList()) {
      total = total.add(part.value());
      rounding = rounding.add(part.value().ulp().min(BigDecimal.ONE).multiply(HALF));
    }
    return new Shares(total, rounding);
  }

  void refuseOverWhole(String path, String what, Consistent.Contradictions found) {
    if (total.subtract(rounding).compareTo(WHOLE) > 0) {
      found.at(
          path, what + " add up to " + total.toPlainString() + " %, which is more than 100 %.");
    }
  }

  void refuseUnderWhole(String path, String what, Consistent.Contradictions found) {
    if (total.add(rounding).compareTo(WHOLE) < 0) {
      found.at(
          path, what + " add up to " + total.toPlainString() + " %, which is less than 100 %.");
    }
  }
}
