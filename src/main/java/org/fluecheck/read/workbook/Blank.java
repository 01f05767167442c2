package org.fluecheck.read.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.read.entry.Fields;
import org.fluecheck.read.entry.Slot;
import org.fluecheck.schema.ValueType;

/**
 * A blank to fill in: a row of a form, or a column of a table.
 *
 * @param name its field's name; empty where a row is itself the value
 */
record Blank(String name, String label, String note, ValueType type) {
  static final Blank NOTES = new Blank("notes", "Notes", "", ValueType.Simple.TEXT);

  /** Whether its cells go with a unit. */
  boolean hasUnit() {
    return type instanceof ValueType.Measured
        || (type == ValueType.Simple.NUMBER && Fields.isShare(name));
  }

  JsonNode valueIn(JsonNode row) {
    return name.isEmpty() ? row : row.path(name);
  }

  Slot slotIn(Slot row) {
    return name.isEmpty() ? row : row.child(name);
  }

  /** What its drop-down offers. */
  List<String> choices() {
    if (type instanceof ValueType.Choice choice) {
      return List.copyOf(choice.constants().keySet());
    }
    return type == ValueType.Simple.FLAG ? List.of("yes", "no") : List.of();
  }

  /** What the drop-down of its unit offers. */
  List<String> units() {
    return type instanceof ValueType.Measured measured
        ? measured.dimensions().stream()
            .flatMap(dimension -> Units.of(dimension).stream())
            .map(Unit::symbol)
            .filter(symbol -> !symbol.startsWith("% of"))
            .distinct()
            .toList()
        : List.of();
  }
}
