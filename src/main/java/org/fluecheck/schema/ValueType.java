package org.fluecheck.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Units;

/** What a field holds. */
public sealed interface ValueType {
  /** The types that are one value with nothing more to say about it. */
  enum Simple implements ValueType {
    TEXT,
    FLAG,
    COUNT,
    NUMBER,
    DATE,
    TIME,
    PRINTED,
    /** Any value, kept as a tree. */
    TREE
  }

  /** A number with a unit of one of these dimensions. */
  record Measured(List<Dimension> dimensions) implements ValueType {
    /** The usual dimension. */
    public Dimension dimension() {
      return dimensions.get(0);
    }

    /**
     * Reads text such as {@code 0.02 cfm}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Quantity parse(String text) {
      Figure figure = Figure.parse(text);
      for (Dimension other : dimensions.subList(1, dimensions.size())) {
        if (Units.find(figure.unit(), other).isPresent()) {
          return figure.as(other);
        }
      }
      return figure.as(dimension());
    }
  }

  /** One of an enum's constants, by its spelling, in the enum's order. */
  record Choice(Map<String, Enum<?>> constants) implements ValueType {
    /** The constant with this spelling, in any letter case. */
    public Optional<Enum<?>> find(String text) {
      Enum<?> exact = constants.get(text);
      if (exact != null) {
        return Optional.of(exact);
      }
      String plain = Spelling.plain(text);
      for (Map.Entry<String, Enum<?>> constant : constants.entrySet()) {
        if (Spelling.plain(constant.getKey()).equals(plain)) {
          return Optional.of(constant.getValue());
        }
      }
      return Optional.empty();
    }
  }

  /** A block of further fields. */
  record Block(Class<? extends Record> type) implements ValueType {
    public Shape shape() {
      return Shape.of(type);
    }
  }

  /**
   * A list.
   *
   * @param allowsGaps whether null may stand for an item that was not recorded
   */
  record ListOf(ValueType item, boolean allowsGaps) implements ValueType {}

  /** Values by name, where the names are text or an enum's constants. */
  record MapOf(ValueType key, ValueType value) implements ValueType {}
}
