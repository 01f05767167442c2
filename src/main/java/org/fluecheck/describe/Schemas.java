package org.fluecheck.describe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fluecheck.document.StackTest;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Shape;
import org.fluecheck.schema.Sign;
import org.fluecheck.schema.ValueType;

/** JSON Schemas, drawn from the same records that files are bound to. */
public final class Schemas {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final ObjectNode definitions = NODES.objectNode();
  private final boolean input;

  private Schemas(boolean input) {
    this.input = input;
  }

  /** The schema of a test document, in its usual spellings. */
  public static JsonNode document() {
    return new Schemas(true).whole("Fluecheck test document", StackTest.class);
  }

  /** The schema of a report. It leaves room for fields that later versions add. */
  public static JsonNode report() {
    return new Schemas(false).whole("Fluecheck report", Report.class);
  }

  /** The schema of anything else that the program writes. */
  public static JsonNode output(String title, Class<? extends Record> type) {
    return new Schemas(false).whole(title, type);
  }

  private JsonNode whole(String title, Class<? extends Record> type) {
    ObjectNode schema =
        NODES
            .objectNode()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", title);
    schema.setAll(block(Shape.of(type)));
    return schema.set("$defs", definitions);
  }

  private ObjectNode block(Shape shape) {
    ObjectNode schema = typed("object");
    ArrayNode required = NODES.arrayNode();
    ObjectNode properties = schema.putObject("properties");
    addProperties(shape, properties, required);
    if (!required.isEmpty()) {
      schema.set("required", required);
    }
    if (input) {
      Binder.FREE_FIELDS.stream().sorted().forEach(properties::putObject);
      schema.put("additionalProperties", false);
    }
    return schema;
  }

  private void addProperties(Shape shape, ObjectNode properties, ArrayNode required) {
    for (Property property : shape.properties()) {
      if (property.inline() && property.type() instanceof ValueType.Block inline) {
        addProperties(inline.shape(), properties, required);
        continue;
      }
      String description =
          property.label() + (property.note().isEmpty() ? "" : ". " + property.note());
      properties.set(
          property.name(), value(property.type(), property.sign()).put("description", description));
      if (property.required()) {
        required.add(property.name());
      }
    }
  }

  private ObjectNode value(ValueType type, Sign sign) {
    if (type instanceof ValueType.Block block) {
      return reference(block);
    }
    if (type instanceof ValueType.ListOf list) {
      ObjectNode item = value(list.item(), sign);
      return typed("array")
          .set(
              "items",
              list.allowsGaps()
                  ? NODES.objectNode().set("anyOf", NODES.arrayNode().add(item).add(typed("null")))
                  : item);
    }
    if (type instanceof ValueType.MapOf map) {
      ObjectNode schema = typed("object");
      schema.set("propertyNames", value(map.key(), Sign.ANY));
      return schema.set("additionalProperties", value(map.value(), sign));
    }
    if (type instanceof ValueType.Choice choice) {
      return typed("string").set("enum", Json.tree(choice.constants().keySet()));
    }
    if (type instanceof ValueType.Measured measured) {
      return typed("string")
          .set(
              "examples",
              Json.tree(measured.dimensions().stream().map(Dimension::example).toList()));
    }
    return switch ((ValueType.Simple) type) {
      case TEXT, PRINTED -> typed("string");
      case FLAG -> typed("boolean");
      case COUNT -> signed(typed("integer"), sign);
      case NUMBER -> signed(typed("number"), sign);
      case DATE -> typed("string").put("format", "date");
      case TIME -> typed("string").put("pattern", "^\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d");
      case TREE -> NODES.objectNode();
    };
  }

  private ObjectNode reference(ValueType.Block block) {
    Class<?> type = block.type();
    String name = type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    if (!definitions.has(name)) {
      definitions.putObject(name);
      definitions.set(name, block(block.shape()));
    }
    return NODES.objectNode().put("$ref", "#/$defs/" + name);
  }

  private static ObjectNode signed(ObjectNode number, Sign sign) {
    return switch (sign) {
      case POSITIVE -> number.put("exclusiveMinimum", 0);
      case NOT_NEGATIVE -> number.put("minimum", 0);
      case ANY, MAGNITUDE -> number;
    };
  }

  private static ObjectNode typed(String type) {
    return NODES.objectNode().put("type", type);
  }
}
