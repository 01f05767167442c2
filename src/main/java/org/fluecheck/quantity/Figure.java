package org.fluecheck.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number and the spelling of its unit, before it is known what it measures.
 *
 * @param unit empty for a bare number
 */
public record Figure(BigDecimal value, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "[\\s\\h]*+([-+−]?(?:\\d[\\d.,]*+|\\.\\d++)(?:[eE][-+]?\\d++)?)[\\s\\h]*+(.*)",
          Pattern.DOTALL);

  /**
   * Splits text such as {@code 0.02 cfm}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Figure parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("\"" + text + "\" does not begin with a number.");
    }
    String number = parts.group(1);
    if (number.indexOf(',') >= 0) {
      throw new IllegalArgumentException(
          "The comma in \""
              + text
              + "\" could mark decimals or thousands. Write the number with a decimal point and no thousands separator.");
    }
    return new Figure(Decimals.parse(number.replace('−', '-')), parts.group(2).strip());
  }

  /**
   * This figure as a quantity of the dimension.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Quantity as(Dimension dimension) {
    if (unit.isEmpty() && dimension == Dimension.NUMBER) {
      return new Quantity(value, Unit.ONE);
    }
    return new Quantity(value, Units.find(unit, dimension).orElseThrow(() -> refusal(dimension)));
  }

  private IllegalArgumentException refusal(Dimension wanted) {
    List<Unit> others = Units.spelled(unit);
    String fault;
    if (unit.isEmpty()) {
      fault = value.toPlainString() + " has no unit.";
    } else if (others.isEmpty()) {
      fault = "\"" + unit + "\" is not a known unit.";
    } else {
      fault = "\"" + this + "\" is " + others.get(0).dimension().noun() + ".";
    }
    String units = Units.of(wanted).stream().map(Unit::symbol).collect(Collectors.joining(", "));
    String choices = wanted == Dimension.NUMBER ? "" : " (units: " + units + ")";
    return new IllegalArgumentException(
        fault
            + " Write "
            + wanted.noun()
            + ", such as \""
            + wanted.example()
            + "\""
            + choices
            + ".");
  }

  @Override
  public String toString() {
    return unit.isEmpty() ? value.toPlainString() : value.toPlainString() + " " + unit;
  }
}
