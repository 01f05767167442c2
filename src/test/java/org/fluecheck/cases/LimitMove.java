package org.fluecheck.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Printed;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.schema.Binder;

/**
 * One printed figure of an edition, moved by one in its last digit.
 *
 * @param rule null for a constant
 */
record LimitMove(String name, String rule, String pointer, Printed moved) {
  private static final List<String> LIMITS = List.of("min", "max", "above", "below");

  /** Both moves of each limit and constant that the edition's own file states. */
  static List<LimitMove> allIn(Edition edition, JsonNode written) {
    List<LimitMove> moves = new ArrayList<>();
    written
        .path("constants")
        .fieldNames()
        .forEachRemaining(
            name -> add(edition, written, null, Binder.child("/constants", name), moves));
    for (Map.Entry<String, JsonNode> rule : written.path("rules").properties()) {
      String entry = Binder.child("/rules", rule.getKey());
      List<String> checks = new ArrayList<>(List.of(entry));
      rule.getValue()
          .path("checks")
          .fieldNames()
          .forEachRemaining(name -> checks.add(Binder.child(entry + "/checks", name)));
      checks.forEach(
          check ->
              LIMITS.forEach(
                  limit -> add(edition, written, rule.getKey(), check + "/" + limit, moves)));
    }
    return moves;
  }

  /** The tree of this edition, or of one that takes the figure from it, with the figure moved. */
  JsonNode applyTo(Edition edition) {
    JsonNode tree = edition.tree();
    Edits.set(tree, pointer, TextNode.valueOf(moved.toString()));
    return tree;
  }

  private static void add(
      Edition edition, JsonNode written, String rule, String pointer, List<LimitMove> moves) {
    JsonNode node = written.at(pointer);
    if (node.isMissingNode() || node.isNull()) {
      return;
    }
    List<Figure> figures =
        Printed.parse(node.isNumber() ? node.decimalValue().toPlainString() : node.asText())
            .figures();
    for (int i = 0; i < figures.size(); i++) {
      for (boolean up : new boolean[] {true, false}) {
        Figure figure = figures.get(i);
        BigDecimal step = figure.value().ulp();
        List<Figure> changed = new ArrayList<>(figures);
        changed.set(i, new Figure(figure.value().add(up ? step : step.negate()), figure.unit()));
        String name =
            edition.id()
                + " "
                + pointer.substring(1).replaceFirst("^rules/", "")
                + (i == 0 ? "" : " second")
                + (up ? " up" : " down");
        moves.add(new LimitMove(name, rule, pointer, new Printed(changed)));
      }
    }
  }
}
