package org.fluecheck.amend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Printed;
import org.fluecheck.schema.Spelling;

/** Turns the text of a change into what a catalogue holds. */
final class Values {
  static final List<String> OF_A_RULE =
      List.of(
          "title",
          "section",
          "level",
          "message",
          "remedy",
          "reading",
          "unconfirmed",
          "repealed",
          "approvable",
          "exempt",
          "scope",
          "attestation");
  static final List<String> OF_A_CHECK =
      List.of(
          "measure",
          "min",
          "max",
          "above",
          "below",
          "is",
          "when",
          "unless",
          "for",
          "unmet",
          "optional",
          "insteadOf");

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private Values() {}

  /** The value of any field but a limit. */
  static JsonNode of(String field, String text) {
    return switch (field) {
      case "is", "when", "unless", "exempt" -> list(text);
      case "for" -> selectors(text);
      case "approvable", "optional" -> flag(text);
      case "level", "unmet" -> NODES.textNode(Spelling.plain(text));
      default -> NODES.textNode(text);
    };
  }

  /**
   * A limit or constant, in which a bare number takes the unit of the figure that it replaces.
   *
   * @throws IllegalArgumentException if it is no figure, or its unit is not plain
   */
  static Printed figure(String text, Optional<Printed> model) {
    Printed given = Printed.parse(text);
    if (model.isEmpty() || given.figures().size() > 1 || !given.figures().get(0).unit().isEmpty()) {
      return given;
    }
    List<Figure> old = model.get().figures();
    if (old.size() > 1) {
      throw new IllegalArgumentException(
          "It is printed in two unit systems, "
              + model.get()
              + ", so a bare number could be in either. Write \""
              + new Figure(given.value(), old.get(0).unit())
              + "\" or \""
              + new Figure(given.value(), old.get(1).unit())
              + "\", which then holds in both, or give both figures in the same form.");
    }
    return new Printed(List.of(new Figure(given.value(), old.get(0).unit())));
  }

  /** The figures with no regard to trailing zeros, to tell whether two limits are the same. */
  static String canonical(Printed printed) {
    return new Printed(
            printed.figures().stream()
                .map(figure -> new Figure(figure.value().stripTrailingZeros(), figure.unit()))
                .toList())
        .toString();
  }

  private static JsonNode list(String text) {
    ArrayNode items = NODES.arrayNode();
    Stream.of(text.split(",", -1)).map(String::strip).forEach(items::add);
    return items;
  }

  private static JsonNode flag(String text) {
    return switch (Spelling.plain(text)) {
      case "yes", "true" -> NODES.booleanNode(true);
      case "no", "false" -> NODES.booleanNode(false);
      default -> throw new IllegalArgumentException("Write yes or no.");
    };
  }

  private static JsonNode selectors(String text) {
    ObjectNode selectors = NODES.objectNode();
    for (String selector : text.split(";", -1)) {
      String[] parts = selector.split("[:=]", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException(
            "Write a measure and its choices, such as \"analyzer.gas: NOx, SO2\".");
      }
      selectors.set(parts[0].strip(), list(parts[1]));
    }
    return selectors;
  }
}
