package org.fluecheck.quantity;

import java.math.BigDecimal;
import java.util.List;

/**
 * A limit or constant as a method prints it: one figure, or one in each unit system, written {@code
 * 0.60 scm (21 scf)}. The two are rounded apart, so a value is held to the one in its own system.
 */
public record Printed(List<Figure> figures) {
  /**
   * Reads {@code 3 %}, {@code 1.016} or {@code 0.60 scm (21 scf)}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Printed parse(String text) {
    String whole = text.strip();
    int open = whole.indexOf('(');
    if (open < 0 || !whole.endsWith(")")) {
      return new Printed(List.of(Figure.parse(whole)));
    }
    return new Printed(
        List.of(
            Figure.parse(whole.substring(0, open)),
            Figure.parse(whole.substring(open + 1, whole.length() - 1))));
  }

  /** The first figure's number, for a constant that has no unit. */
  public BigDecimal value() {
    return figures.get(0).value();
  }

  /**
   * The figure that holds for a value recorded in this unit.
   *
   * @throws IllegalArgumentException if the figure is of another dimension
   */
  public Quantity forUnit(Unit recorded) {
    Quantity first = figures.get(0).as(recorded.dimension());
    if (figures.size() == 1 || first.unit().system() == recorded.system()) {
      return first;
    }
    Quantity second = figures.get(1).as(recorded.dimension());
    return second.unit().system() == recorded.system() ? second : first;
  }

  @Override
  public String toString() {
    return figures.size() == 1
        ? figures.get(0).toString()
        : figures.get(0) + " (" + figures.get(1) + ")";
  }
}
