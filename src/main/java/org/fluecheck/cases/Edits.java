package org.fluecheck.cases;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Changes a document's tree at a JSON Pointer. */
public final class Edits {
  private Edits() {}

  /**
   * Sets a value, making the blocks above it if need be. {@code -} or the next index adds to a
   * list.
   *
   * @throws IllegalArgumentException if the pointer leads nowhere
   */
  public static void set(JsonNode document, String pointer, JsonNode value) {
    JsonPointer path = JsonPointer.compile(pointer);
    JsonNode owner = document.at(path.head());
    if (owner.isMissingNode()) {
      set(document, path.head().toString(), JsonNodeFactory.instance.objectNode());
      owner = document.at(path.head());
    }
    int index = path.last().getMatchingIndex();
    if (owner instanceof ObjectNode block) {
      block.set(path.last().getMatchingProperty(), value.deepCopy());
    } else if (owner instanceof ArrayNode list
        && (index == list.size() || pointer.endsWith("/-"))) {
      list.add(value.<JsonNode>deepCopy());
    } else if (owner instanceof ArrayNode list && list.has(index)) {
      list.set(index, value.<JsonNode>deepCopy());
    } else {
      throw new IllegalArgumentException("The document has no place " + pointer + ".");
    }
  }

  /** Removes a value, and says whether there was one. */
  public static boolean remove(JsonNode document, String pointer) {
    JsonPointer path = JsonPointer.compile(pointer);
    JsonNode owner = document.at(path.head());
    if (owner instanceof ObjectNode block) {
      return block.remove(path.last().getMatchingProperty()) != null;
    }
    return owner instanceof ArrayNode list && list.remove(path.last().getMatchingIndex()) != null;
  }
}
