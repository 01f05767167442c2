package org.fluecheck.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Decimal arithmetic at one working precision, and how its numbers are written. */
public final class Decimals {
  /** The most significant digits that a recorded number may have. */
  public static final int MAX_DIGITS = 24;

  /** The largest power of ten, up or down, that a recorded number may reach. */
  public static final int MAX_EXPONENT = 30;

  /** The precision of every intermediate value. */
  public static final MathContext WORKING = MathContext.DECIMAL128;

  private static final MathContext COMPARED = new MathContext(27, RoundingMode.HALF_UP);
  private static final MathContext REPORTED = new MathContext(15, RoundingMode.HALF_UP);
  private static final int LONG_DIGITS = 18;
  private static final int MAX_LENGTH = 80;

  private Decimals() {}

  /**
   * Reads a number, refusing one so long or so large that arithmetic on it would not end.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static BigDecimal parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw tooManyDigits();
    }
    try {
      return bounded(new BigDecimal(text));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not a number.", e);
    }
  }

  /**
   * Returns the number if it is within {@link #MAX_DIGITS} and {@link #MAX_EXPONENT}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static BigDecimal bounded(BigDecimal number) {
    // 1e30 is written out in full, and must read back: a whole number's last zeros do not count.
    if (number.precision() > MAX_DIGITS
        && (number.scale() > 0
            || number.precision() > MAX_EXPONENT + 1
            || number.stripTrailingZeros().precision() > MAX_DIGITS)) {
      throw tooManyDigits();
    }
    if (Math.abs((long) number.precision() - number.scale() - 1) > MAX_EXPONENT) {
      throw new IllegalArgumentException(
          "The number is out of range: its size must be between 1e-"
              + MAX_EXPONENT
              + " and 1e"
              + MAX_EXPONENT
              + ".");
    }
    return number;
  }

  /** Divides at the working precision. */
  public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    int places =
        dividend.precision() <= LONG_DIGITS && divisor.precision() <= LONG_DIGITS
            ? placesToEnd(unscaled(dividend), unscaled(divisor))
            : -1;
    // Asked for 34 digits of a quotient that ends sooner, BigDecimal takes the zeros off one by
    // one.
    return places < 0
        ? dividend.divide(divisor, WORKING)
        : dividend
            .divide(divisor, dividend.scale() - divisor.scale() + places, RoundingMode.UNNECESSARY)
            .round(WORKING);
  }

  /** Whether a value is zero, or only the residue of repeating fractions that should cancel. */
  public static boolean isZero(BigDecimal value) {
    return value.signum() == 0
        || (value.scale() > COMPARED.getPrecision()
            && value.precision() - value.scale() <= -COMPARED.getPrecision());
  }

  /**
   * Drops the last few working digits, which hold only the residue of repeating fractions, so that
   * one third times three sits on a limit of 1 and not just under it.
   */
  public static BigDecimal settle(BigDecimal value) {
    if (value.scale() > COMPARED.getPrecision() && isZero(value)) {
      return BigDecimal.ZERO;
    }
    return value.round(COMPARED);
  }

  /** The value as a report's unrounded figure: 15 significant digits, which a double holds. */
  public static BigDecimal reported(BigDecimal value) {
    return trimmed(value.round(REPORTED));
  }

  /** Rounds half away from zero to a multiple of the step. */
  public static BigDecimal roundTo(BigDecimal value, BigDecimal step) {
    return settle(value).divide(step, 0, RoundingMode.HALF_UP).multiply(step);
  }

  /** Writes a value in at most this many significant digits, but keeps every whole digit. */
  public static String show(BigDecimal value, int digits) {
    return shortened(value, digits).toPlainString();
  }

  /** The value that {@link #show} writes. */
  public static BigDecimal shortened(BigDecimal value, int digits) {
    int kept = Math.max(digits, value.precision() - value.scale());
    return trimmed(value.round(new MathContext(kept, RoundingMode.HALF_UP)));
  }

  private static long unscaled(BigDecimal value) {
    return Math.abs(value.scaleByPowerOfTen(value.scale()).longValue());
  }

  /** After how many decimal places a quotient of whole numbers ends; -1 if it never does. */
  private static int placesToEnd(long dividend, long divisor) {
    if (divisor == 0) {
      return -1;
    }
    long common = divisor;
    for (long rest = dividend; rest != 0; ) {
      long next = common % rest;
      common = rest;
      rest = next;
    }
    int twos = Long.numberOfTrailingZeros(divisor / common);
    long left = (divisor / common) >> twos;
    int fives = 0;
    for (; left % 5 == 0; left /= 5) {
      fives++;
    }
    return left == 1 ? Math.max(twos, fives) : -1;
  }

  private static BigDecimal trimmed(BigDecimal value) {
    BigDecimal trimmed = value.stripTrailingZeros();
    return trimmed.scale() < 0 ? trimmed.setScale(0, RoundingMode.UNNECESSARY) : trimmed;
  }

  private static IllegalArgumentException tooManyDigits() {
    return new IllegalArgumentException("A number may have at most " + MAX_DIGITS + " digits.");
  }
}
