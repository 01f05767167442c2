package org.fluecheck.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds a tree to records and goes on past each fault, so that all are reported at once (Jackson's
 * own binding stops at the first). A field that is faulty is bound as absent.
 */
public final class Binder {
  /** Fields that any block may carry and that nothing reads. */
  public static final Set<String> FREE_FIELDS = Set.of("notes", "extensions");

  private final Faults errors = new Faults();

  /**
   * Binds a whole tree.
   *
   * @throws RefusedException with every fault
   */
  public static <T extends Record> T bindOrRefuse(JsonNode tree, Class<T> type) {
    Binder binder = new Binder();
    T bound = binder.bind(tree, type);
    if (bound == null || !binder.errors.isEmpty()) {
      throw new RefusedException(binder.errors());
    }
    return bound;
  }

  /**
   * Binds what it can. A block that lacks a required field is bound as absent; in a list it leaves
   * a null, so that later items keep their pointers. Trust the result only if {@link #errors} is
   * empty.
   *
   * @throws RefusedException if there are too many faults to go on
   */
  public <T extends Record> @Nullable T bind(JsonNode tree, Class<T> type) {
    return type.cast(value(tree, new ValueType.Block(type), Sign.ANY, ""));
  }

  /** The faults found so far. */
  public List<InputError> errors() {
    return errors.list();
  }

  /** The pointer to a field of the block at a pointer. */
  public static String child(String pointer, String name) {
    return pointer + "/" + name.replace("~", "~0").replace("/", "~1");
  }

  private @Nullable Object value(JsonNode node, ValueType type, Sign sign, String pointer) {
    try {
      if (type instanceof ValueType.Block block) {
        refuseUnknownFields(node, block.shape(), pointer);
        return block(node, block.shape(), pointer);
      }
      if (type instanceof ValueType.ListOf list) {
        return list(node, list, sign, pointer);
      }
      if (type instanceof ValueType.MapOf map) {
        return map(node, map, sign, pointer);
      }
      return Scalars.read(node, type, sign);
    } catch (IllegalArgumentException e) {
      errors.add(new InputError(pointer, String.valueOf(e.getMessage())));
      return null;
    }
  }

  private void refuseUnknownFields(JsonNode node, Shape shape, String pointer) {
    if (!node.isObject()) {
      throw Scalars.expected("a block of fields", node);
    }
    Set<String> known = shape.names();
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String name = field.getKey();
      if (!known.contains(name) && !FREE_FIELDS.contains(name)) {
        errors.add(
            new InputError(
                child(pointer, name),
                "Unknown field \"" + name + "\"." + Spelling.suggestion(name, known)));
      }
    }
  }

  private @Nullable Object block(JsonNode node, Shape shape, String pointer) {
    List<Property> properties = shape.properties();
    @Nullable Object[] values = new Object[properties.size()];
    boolean whole = true;
    for (int i = 0; i < values.length; i++) {
      Property property = properties.get(i);
      Object value = field(node, property, pointer);
      values[i] = value == null ? emptyValue(property) : value;
      whole &= value != null || !property.required();
    }
    return whole ? shape.create(values) : null;
  }

  private @Nullable Object field(JsonNode owner, Property property, String pointer) {
    if (property.inline() && property.type() instanceof ValueType.Block block) {
      return block(owner, block.shape(), pointer);
    }
    JsonNode node = owner.get(property.name());
    if (node != null && !node.isNull()) {
      return value(node, property.type(), property.sign(), pointer + "/" + property.name());
    }
    if (property.required()) {
      errors.add(
          new InputError(
              pointer + "/" + property.name(),
              "The field \"" + property.name() + "\" must be given."));
    }
    return null;
  }

  private static @Nullable Object emptyValue(Property property) {
    if (property.type() instanceof ValueType.ListOf) {
      return List.of();
    }
    if (property.type() instanceof ValueType.MapOf) {
      return Map.of();
    }
    return property.accessor().getReturnType() == boolean.class ? Boolean.FALSE : null;
  }

  private List<@Nullable Object> list(
      JsonNode node, ValueType.ListOf type, Sign sign, String pointer) {
    if (!node.isArray()) {
      throw Scalars.expected("a list", node);
    }
    List<@Nullable Object> items = new ArrayList<>(node.size());
    for (int i = 0; i < node.size(); i++) {
      boolean gap = type.allowsGaps() && node.get(i).isNull();
      items.add(gap ? null : value(node.get(i), type.item(), sign, pointer + "/" + i));
    }
    return Collections.unmodifiableList(items);
  }

  private Map<Object, Object> map(JsonNode node, ValueType.MapOf type, Sign sign, String pointer) {
    if (!node.isObject()) {
      throw Scalars.expected("a block of fields", node);
    }
    Map<Object, Object> entries = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      if (FREE_FIELDS.contains(field.getKey()) || field.getValue().isNull()) {
        continue;
      }
      String at = child(pointer, field.getKey());
      Object key = value(TextNode.valueOf(field.getKey()), type.key(), Sign.ANY, at);
      Object value = value(field.getValue(), type.value(), sign, at);
      if (key != null && value != null && entries.put(key, value) != null) {
        errors.add(new InputError(at, "\"" + field.getKey() + "\" is given twice."));
      }
    }
    return Collections.unmodifiableMap(entries);
  }
}
