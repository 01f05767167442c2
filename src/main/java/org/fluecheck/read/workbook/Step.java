package org.fluecheck.read.workbook;

import java.util.Map;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;

/**
 * One step from the document down to a section's rows.
 *
 * @param name a field's name; for an identified item, that of the field that identifies it
 * @param label for all but a field, the heading of the column that says which one a row is about
 * @param choices the keys that are known beforehand, each with how it is shown
 */
record Step(Kind kind, String name, String label, Map<String, String> choices) {
  enum Kind {
    FIELD,
    /** An item of a list, by its number. */
    NUMBERED,
    /** An item of a list, by its id or gas. */
    IDENTIFIED,
    /** A value of a map. */
    ENTRY,
    /** One of several fields that hold the same kind of block, such as before and after. */
    TWIN
  }

  boolean isKey() {
    return kind != Kind.FIELD;
  }

  /** Whether the cell names a key. */
  boolean takes(Cell cell) {
    try {
      return !keyIn(cell).isEmpty();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * The key that a cell names.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  String keyIn(Cell cell) {
    if (cell.kind() == Cell.Kind.ERROR) {
      throw new IllegalArgumentException(
          "The cell shows the error " + cell.text() + ". Mend its formula, or clear it.");
    }
    if (kind == Kind.NUMBERED) {
      if (!cell.text().matches("0*[1-9]\\d{0,6}([.,]0*)?")) {
        throw new IllegalArgumentException(
            cell.quoted() + " is not a row's number. If a section starts here, restore its title.");
      }
      return cell.text().replaceAll("^0+|[.,]0*$", "");
    }
    if (choices.isEmpty()) {
      return cell.text();
    }
    Label label = Label.of(cell);
    return choices.entrySet().stream()
        .filter(choice -> label.is(choice.getKey()) || label.is(choice.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    cell.quoted() + " is not one of " + String.join(", ", choices.values()) + "."));
  }

  String show(String key) {
    return choices.getOrDefault(key, key);
  }
}
