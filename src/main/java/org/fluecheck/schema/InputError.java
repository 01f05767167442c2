package org.fluecheck.schema;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One fault in a user's file.
 *
 * @param pointer where in the document, as a JSON Pointer; empty for the file as a whole
 * @param line where in the file's text, counted from 1
 * @param cell where in a workbook, such as {@code 'Moisture 1'!C5}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record InputError(
    String pointer, @Nullable Integer line, @Nullable String cell, String message) {
  private static final int LONGEST_MESSAGE = 2000;

  /** A message may quote the file, and is then cut in its middle to a length that can be read. */
  public InputError {
    if (message.length() > LONGEST_MESSAGE) {
      int head = message.offsetByCodePoints(0, LONGEST_MESSAGE / 8);
      int tail = message.offsetByCodePoints(message.length(), -LONGEST_MESSAGE / 8);
      message = message.substring(0, head) + "..." + message.substring(tail);
    }
  }

  public InputError(String pointer, @Nullable Integer line, String message) {
    this(pointer, line, null, message);
  }

  public InputError(String pointer, String message) {
    this(pointer, null, message);
  }

  /** The same fault, in a workbook's cell. */
  public InputError in(String reference) {
    return new InputError(pointer, line, reference, message);
  }

  /** The fault on one line, such as {@code line 12, /runs/0/end: The run ends before it starts.} */
  public String describe() {
    StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
    if (line != null) {
      place.add("line " + line);
    }
    if (cell != null) {
      place.add(cell);
    }
    if (!pointer.isEmpty()) {
      place.add(pointer);
    }
    return place + message;
  }
}
