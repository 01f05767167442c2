package org.fluecheck.read.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fluecheck.read.Draft;
import org.fluecheck.read.Places;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.ValueType;
import org.jspecify.annotations.Nullable;

/** Builds the document's tree from the slots that are filled, and notes each field's cell. */
final class Assembly {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int MOST_SKIPPED_NUMBERS = 500_000;

  private final Map<String, String> cells = new HashMap<>();
  private final List<InputError> faults;
  private int skipped;

  private Assembly(List<InputError> faults) {
    this.faults = new ArrayList<>(faults);
  }

  static Draft of(Slot root, List<InputError> faults, List<String> unread) {
    Assembly assembly = new Assembly(faults);
    JsonNode tree = Objects.requireNonNullElse(assembly.node(root, ""), NODES.objectNode());
    Places places = new Places(assembly.cells);
    return new Draft(tree, assembly.faults, unread, places, places::locate);
  }

  private @Nullable JsonNode node(Slot slot, String pointer) {
    if (slot.reference() != null) {
      cells.put(pointer, slot.reference());
    }
    if (slot.fault() != null && faults.size() < 2 * Entries.MOST_FAULTS) {
      faults.add(new InputError(pointer, null, slot.reference(), slot.fault()));
    }
    JsonNode value = slot.value();
    if (Fields.isScalar(slot.type())) {
      return value;
    }
    JsonNode parts =
        slot.type() instanceof ValueType.ListOf list
            ? list(slot, list, pointer)
            : block(slot, pointer);
    if (parts.isEmpty()) {
      return value;
    }
    if (value != null && !value.isNull() && !(value.isContainerNode() && value.isEmpty())) {
      faults.add(
          new InputError(
              pointer,
              null,
              slot.reference(),
              "This is given as a whole here, and field by field on another sheet."));
    }
    return parts;
  }

  private ObjectNode block(Slot slot, String pointer) {
    ObjectNode block = NODES.objectNode();
    for (Slot field : slot.children()) {
      String at = Binder.child(pointer, field.key());
      JsonNode value = node(field, at);
      if (value != null) {
        block.set(field.key(), value);
      }
      standAtFirst(pointer, at);
    }
    if (!block.isEmpty() && !slot.remarks().isEmpty() && block.path("extensions").isMissingNode()) {
      slot.remarks().forEach(block.putObject("extensions")::put);
    }
    return block;
  }

  private ArrayNode list(Slot slot, ValueType.ListOf type, String pointer) {
    ArrayNode list = NODES.arrayNode();
    Optional<Property> identity = Fields.identity(type.item());
    List<Slot> items = slot.children();
    int blanks = 0;
    for (Slot item : items) {
      if (item.isEmpty()) {
        blanks++;
        continue;
      }
      if (type.allowsGaps()) {
        leaveGaps(list, Math.max(blanks, item.number() - 1 - list.size()), item, pointer);
      }
      blanks = 0;
      String at = pointer + "/" + list.size();
      JsonNode value = node(item, at);
      if (identity.isPresent()) {
        ObjectNode named = NODES.objectNode().put(identity.get().name(), item.key());
        value = value instanceof ObjectNode fields ? named.setAll(fields) : named;
      }
      list.add(
          value != null
              ? value
              : Fields.isScalar(type.item()) ? NODES.nullNode() : NODES.objectNode());
      standAtFirst(pointer, at);
    }
    if (list.isEmpty() && !items.isEmpty()) {
      // What is absent points to where it would be filled in.
      node(items.get(0), pointer + "/0");
      standAtFirst(pointer, pointer + "/0");
    }
    return list;
  }

  /** A series keeps its time only if each blank or skipped row stays as a gap. */
  private void leaveGaps(ArrayNode list, int count, Slot next, String pointer) {
    if (skipped + count > MOST_SKIPPED_NUMBERS) {
      faults.add(
          new InputError(pointer, null, next.reference(), "The series skips too many numbers."));
      return;
    }
    skipped += count;
    IntStream.range(0, count).forEach(gap -> list.addNull());
  }

  private void standAtFirst(String pointer, String part) {
    String cell = cells.get(part);
    if (cell != null) {
      cells.putIfAbsent(pointer, cell);
    }
  }
}
