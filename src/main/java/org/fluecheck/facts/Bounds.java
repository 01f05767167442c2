package org.fluecheck.facts;

import java.math.BigDecimal;
import java.util.StringJoiner;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The limits on a number, all in one unit. */
public record Bounds(
    @Nullable BigDecimal lower,
    boolean lowerExclusive,
    @Nullable BigDecimal upper,
    boolean upperExclusive,
    Unit unit) {
  /**
   * Whether a value lies within, for arithmetic that must pick among values before any is judged.
   */
  public boolean admit(Quantity quantity) {
    BigDecimal value = Decimals.settle(quantity.in(unit));
    return (lower == null || value.compareTo(lower) >= (lowerExclusive ? 1 : 0))
        && (upper == null || upper.compareTo(value) >= (upperExclusive ? 1 : 0));
  }

  /** The upper limit in another unit; undefined if there is none. */
  public Term upperIn(Unit other) {
    return upper == null
        ? Term.undefined("the rule sets no upper limit")
        : Term.of(unit.convert(upper, other)).asNumber();
  }

  /** The bounds in words, such as "at most 3 %" or "2 to 4 inH2O". */
  public String describe() {
    if (lower != null && upper != null && !lowerExclusive && !upperExclusive) {
      return lower.compareTo(upper) == 0
          ? written(upper)
          : lower.toPlainString() + " to " + written(upper);
    }
    StringJoiner words = new StringJoiner(" and ");
    if (lower != null) {
      words.add((lowerExclusive ? "above " : "at least ") + written(lower));
    }
    if (upper != null) {
      words.add((upperExclusive ? "below " : "at most ") + written(upper));
    }
    return words.toString();
  }

  private String written(BigDecimal bound) {
    return unit.after(bound.toPlainString());
  }
}
