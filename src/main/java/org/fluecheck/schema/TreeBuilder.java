package org.fluecheck.schema;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Builds a tree from a parser's tokens, with none of the quiet guesses that would misread a field
 * sheet: a repeated field is refused, 010 is ten and not octal, and a YAML alias is not taken as
 * text.
 */
final class TreeBuilder {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int LONGEST_NUMBER = 1000;
  private static final int LONGEST_NAME = 1000;
  private static final int MOST_SHARED_NUMBERS = 20_000;

  /** A small file of tiny values is a large tree. These two keep it to about 100 MB. */
  private static final int MOST_VALUES = 1_000_000;

  private static final int MOST_PARTS = 250_000;

  private final JsonParser parser;
  private final Faults errors = new Faults();

  /** A series repeats its few readings many times, and one node serves for each. */
  private final Map<String, JsonNode> numbers = new HashMap<>();

  private int values;
  private int parts;

  TreeBuilder(JsonParser parser) {
    this.parser = parser;
  }

  JsonNode document() throws IOException {
    if (parser.nextToken() == null) {
      throw new RefusedException(List.of(new InputError("", 1, "The file is empty.")));
    }
    JsonNode tree = node();
    if (parser.nextToken() != null) {
      fault("More follows the end of the document. A file holds one document.");
    }
    if (!errors.isEmpty()) {
      throw new RefusedException(errors.list());
    }
    return tree;
  }

  private JsonNode node() throws IOException {

    JsonToken token = parser.currentToken();
    refuseOver(++values, MOST_VALUES, "values. Hand long series in as logs");
    if (token.isStructStart() || !parser.getParsingContext().inArray()) {
      refuseOver(++parts, MOST_PARTS, "fields, blocks and lists");
    }
    if (token == JsonToken.START_OBJECT) {
      return object();
    }
    if (token == JsonToken.START_ARRAY) {
      ArrayNode array = NODES.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(node());
      }
      return array;
    }
    if (token.isNumeric()) {
      String text = parser.getText();
      JsonNode shared = numbers.get(text);
      return shared == null ? number(text) : shared;
    }
    if (token.isBoolean()) {
      return NODES.booleanNode(token == JsonToken.VALUE_TRUE);
    }
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      fault("YAML aliases are not read. Write the value of *" + parser.getText() + " out in full.");
    }
    return token == JsonToken.VALUE_NULL ? NODES.nullNode() : NODES.textNode(parser.getText());
  }

  private JsonNode object() throws IOException {
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      refuseOver(name.length(), LONGEST_NAME, "characters in the name of a field");
      if (object.has(name)) {
        fault("The field \"" + name + "\" is given twice.");
      }
      parser.nextToken();
      object.set(name, node());
    }
    return object;
  }

  private JsonNode number(String text) {
    try {
      if (text.length() <= LONGEST_NUMBER) {
        JsonNode number = DecimalNode.valueOf(new BigDecimal(text));
        if (numbers.size() < MOST_SHARED_NUMBERS) {
          numbers.put(text, number);
        }
        return number;
      }
      fault("The number has too many digits.");
    } catch (NumberFormatException e) {
      fault(
          "\"" + text + "\" cannot be read as a decimal number. If it is text, put it in quotes.");
    }
    return NODES.nullNode();
  }

  private void refuseOver(int count, int most, String what) {
    if (count > most) {
      throw new RefusedException(
          List.of(
              new InputError(
                  "",
                  parser.currentTokenLocation().getLineNr(),
                  String.format(
                      Locale.ROOT, "The file has more than the limit of %,d %s.", most, what))));
    }
  }

  private void fault(String message) {
    errors.add(
        new InputError(
            parser.getParsingContext().pathAsPointer().toString(),
            parser.currentTokenLocation().getLineNr(),
            message));
  }
}
