package org.fluecheck.quantity;

import java.math.BigDecimal;

/**
 * A decimal value with its unit, as it was recorded. Ordering converts units; equality does not.
 */
public record Quantity(BigDecimal value, Unit unit) implements Comparable<Quantity> {
  /**
   * Reads text such as {@code 0.02 cfm}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Quantity parse(String text, Dimension dimension) {
    return Figure.parse(text).as(dimension);
  }

  /** The value in another unit of the same dimension. */
  public BigDecimal in(Unit other) {
    return unit.convert(value, other);
  }

  @Override
  public int compareTo(Quantity other) {
    return Decimals.settle(in(other.unit)).compareTo(Decimals.settle(other.value));
  }

  @Override
  public String toString() {
    return unit.after(value.toPlainString());
  }
}
