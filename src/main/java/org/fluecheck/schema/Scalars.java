package org.fluecheck.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** Turns one value in a file into its Java type, or says why it cannot be. */
final class Scalars {
  private static final int LONGEST_QUOTE = 60;

  private Scalars() {}

  /**
   * Reads a value that is no block, list or map.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static Object read(JsonNode node, ValueType type, Sign sign) {
    if (type instanceof ValueType.Measured measured) {
      return quantity(node, measured, sign);
    }
    if (type instanceof ValueType.Choice choice) {
      return choice(
          node.isTextual() ? node.textValue() : text(node, "one of " + spellings(choice)), choice);
    }
    return switch ((ValueType.Simple) type) {
      case TEXT -> filled(text(node, "text"));
      case FLAG -> flag(node);
      case COUNT -> count(number(node, sign));
      case NUMBER -> number(node, sign);
      case DATE -> date(text(node, "a date such as 2026-03-10"));
      case TIME -> Moment.parse(text(node, "a time such as 2026-03-10T08:00:00"));
      case TREE -> node;
      case PRINTED -> Printed.parse(text(node, "a figure such as \"0.60 scm (21 scf)\""));
    };
  }

  private static Enum<?> choice(String text, ValueType.Choice choice) {
    return choice
        .find(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\""
                        + text
                        + "\" is not one of "
                        + spellings(choice)
                        + "."
                        + Spelling.suggestion(text, choice.constants().keySet())));
  }

  static IllegalArgumentException expected(String what, JsonNode found) {
    String shown =
        found.isContainerNode()
            ? (found.isArray() ? "a list" : "a block of fields")
            : found.toString();
    if (shown.length() > LONGEST_QUOTE) {
      shown = shown.substring(0, LONGEST_QUOTE) + "...";
    }
    return new IllegalArgumentException("Expected " + what + ", but found " + shown + ".");
  }

  private static String spellings(ValueType.Choice choice) {
    return String.join(", ", choice.constants().keySet());
  }

  private static String text(JsonNode node, String what) {
    if (node.isNumber()) {
      return Decimals.bounded(node.decimalValue()).toPlainString();
    }
    if (!node.isTextual()) {
      throw expected(what, node);
    }
    return node.textValue();
  }

  private static String filled(String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("The text is empty. Fill it in or leave the field out.");
    }
    return text;
  }

  private static Boolean flag(JsonNode node) {
    if (node.isBoolean()) {
      return node.booleanValue();
    }
    return switch (Spelling.plain(node.asText())) {
      case "yes" -> true;
      case "no" -> false;
      default -> throw expected("true or false", node);
    };
  }

  private static BigDecimal number(JsonNode node, Sign sign) {
    if (!node.isNumber()) {
      throw expected("a bare number, with no quotes and no unit", node);
    }
    return signed(Decimals.bounded(node.decimalValue()), sign);
  }

  private static Integer count(BigDecimal number) {
    try {
      return number.intValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "Expected a count, but found " + number.toPlainString() + ".", e);
    }
  }

  private static Quantity quantity(JsonNode node, ValueType.Measured type, Sign sign) {
    Dimension dimension = type.dimension();
    if (!node.isTextual() && !node.isNumber()) {
      throw expected(dimension.noun() + " such as \"" + dimension.example() + "\"", node);
    }
    Quantity quantity = type.parse(text(node, "a quantity"));
    if (dimension != Dimension.TEMPERATURE) {
      signed(quantity.value(), sign);
    } else if (quantity.in(Unit.RANKINE).signum() <= 0) {
      throw new IllegalArgumentException(quantity + " is not above absolute zero.");
    }
    return quantity;
  }

  private static BigDecimal signed(BigDecimal number, Sign sign) {
    if (sign == Sign.POSITIVE && number.signum() <= 0) {
      throw new IllegalArgumentException(
          "The value must be above zero, but is " + number.toPlainString() + ".");
    }
    if (sign == Sign.NOT_NEGATIVE && number.signum() < 0) {
      throw new IllegalArgumentException(
          "The value cannot be negative, but is " + number.toPlainString() + ".");
    }
    return number;
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a date. Write it as year-month-day, such as 2026-03-10.", e);
    }
  }
}
