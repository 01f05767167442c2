package org.fluecheck.read.workbook;

import java.util.HashMap;
import java.util.Map;
import org.fluecheck.read.entry.Entries;
import org.fluecheck.read.entry.Slot;
import org.fluecheck.read.sheet.Grid;
import org.jspecify.annotations.Nullable;

/**
 * The sheet that is being read.
 *
 * @param owners the run, gas or other item that the sheet says it is about
 */
record SheetInHand(Grid grid, Entries entries, Map<Step, Key> owners) {
  /** The name of an item, and the cell that gave it. */
  record Key(String name, String reference) {}

  SheetInHand(Grid grid, Entries entries) {
    this(grid, entries, new HashMap<>());
  }

  void fault(int row, int column, String message) {
    entries.fault(grid.reference(row, column), message);
  }

  /** The key in a cell; null, with a fault, if it names none. */
  @Nullable Key key(Step step, int row, int column) {
    try {
      return new Key(step.keyIn(grid.cell(row, column)), grid.reference(row, column));
    } catch (IllegalArgumentException e) {
      fault(row, column, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /**
   * The block that a row of the section is about.
   *
   * @throws IllegalArgumentException if neither the row nor the sheet gives a key
   */
  Slot slot(Section section, Map<Step, Key> keys) {
    Slot slot = entries.root();
    for (Step step : section.steps()) {
      Key key = keys.getOrDefault(step, owners.get(step));
      if (!step.isKey()) {
        slot = slot.child(step.name());
      } else if (key != null) {
        slot = slot.child(key.name());
        if (step.kind() == Step.Kind.IDENTIFIED) {
          slot.child(step.name()).standsAt(key.reference());
        }
      } else if (section.numbersRows(step)) {
        slot = slot.nextItem();
      } else {
        throw new IllegalArgumentException(
            "\"" + step.label() + "\" must be filled in for these values.");
      }
    }
    return slot;
  }

  /** Has the report say that a cell was not read, and why. */
  void passOver(int row, int column, String reason) {
    entries.passOver(grid.reference(row, column) + ": " + reason);
  }

  /** Reports a cell whose value belongs to no field. */
  void passOver(int row, int column) {
    passOver(row, column, grid.cell(row, column).quoted() + " stands in no field's cell.");
  }
}
