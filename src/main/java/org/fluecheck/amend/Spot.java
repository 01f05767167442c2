package org.fluecheck.amend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.fluecheck.schema.Binder;

/**
 * A block of a catalogue that a change is made in: a rule, one of its checks, or a variant.
 *
 * @param key how a change names it alone, such as {@code METHOD:RULE.CHECK}
 * @param pointer where it stands in its method's catalogue
 */
record Spot(String method, String key, String pointer, ObjectNode block) {

  static Spot ofRule(String method, String rule, JsonNode entry) {
    return new Spot(method, method + ":" + rule, Binder.child("/rules", rule), (ObjectNode) entry);
  }

  /** A check or variant of this rule, which is made if it is new. */
  Spot inner(String group, String name) {
    return new Spot(
        method,
        key + "." + name,
        Binder.child(pointer + "/" + group, name),
        block.withObjectProperty(group).withObjectProperty(name));
  }

  /** This rule's checks, its own first. */
  List<Spot> checks() {
    List<Spot> checks = new ArrayList<>();
    if (block.hasNonNull("measure")) {
      checks.add(this);
    }
    block.path("checks").properties().forEach(check -> checks.add(inner("checks", check.getKey())));
    return checks;
  }

  String measure() {
    return block.path("measure").asText();
  }
}
