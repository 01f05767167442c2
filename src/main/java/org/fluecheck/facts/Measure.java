package org.fluecheck.facts;

import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Sign;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The value of a measure in one scope.
 *
 * @param term the number; for a choice, only the fields it rests on
 * @param choice the value of a choice or flag
 * @param detail which point or check the value belongs to, or why a flag is as it is
 */
public record Measure(
    MeasureType type, Term term, Unit unit, @Nullable String choice, @Nullable String detail) {
  /** The number with its unit; null if it is absent or undefined. */
  public @Nullable Quantity quantity() {
    return term.isKnown() ? new Quantity(term.require(), unit) : null;
  }

  /** Reads a recorded measure from its scope's block. */
  static Measure recorded(MeasureType type, Recorded<?> block) {
    Object value = block.value();
    String pointer = block.pointer();
    Sign sign = Sign.ANY;
    for (int i = 0; i < type.path().size(); i++) {
      Property property = type.path().get(i);
      value = value == null ? null : property.valueIn(value);
      pointer = pointer + "/" + property.name();
      sign = property.sign();
    }
    Recorded<Object> field = new Recorded<>(value, pointer, type.label());
    if (value instanceof Quantity quantity) {
      return number(type, field.in(quantity.unit()), quantity.unit(), sign);
    }
    if (value instanceof Number) {
      return number(type, field.number(), Unit.ONE, sign);
    }
    return new Measure(
        type, field.stated(), Unit.ONE, value == null ? null : spelling(value), null);
  }

  static String spelling(Object value) {
    if (value instanceof Boolean flag) {
      return MeasureType.YES_OR_NO.get(flag ? 0 : 1);
    }
    return value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString();
  }

  private static Measure number(MeasureType type, Term term, Unit unit, Sign sign) {
    return new Measure(
        type,
        sign == Sign.MAGNITUDE && term.require().signum() < 0 ? term.abs() : term,
        unit,
        null,
        null);
  }
}
