package org.fluecheck.rules.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/**
 * Lays one tree over another as RFC 7386 does: blocks merge, null removes, anything else replaces.
 */
public final class MergePatch {
  private MergePatch() {}

  /** The patched tree; neither argument is changed. */
  public static JsonNode apply(JsonNode base, JsonNode patch) {
    if (!patch.isObject()) {
      return patch;
    }
    ObjectNode merged = JsonNodeFactory.instance.objectNode();
    if (base instanceof ObjectNode object) {
      merged.setAll(object);
    }
    for (Map.Entry<String, JsonNode> field : patch.properties()) {
      if (field.getValue().isNull()) {
        merged.remove(field.getKey());
      } else {
        merged.set(field.getKey(), apply(base.path(field.getKey()), field.getValue()));
      }
    }
    return merged;
  }

  /** The least patch that turns one block into another; empty if they are the same. */
  public static JsonNode between(JsonNode before, JsonNode after) {
    ObjectNode patch = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<String, JsonNode> field : after.properties()) {
      JsonNode old = before.path(field.getKey());
      JsonNode now = field.getValue();
      if (!old.equals(now)) {
        patch.set(field.getKey(), old.isObject() && now.isObject() ? between(old, now) : now);
      }
    }
    before.properties().stream()
        .map(Map.Entry::getKey)
        .filter(name -> !after.has(name))
        .forEach(patch::putNull);
    return patch;
  }
}
