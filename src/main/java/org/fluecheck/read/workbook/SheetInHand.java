package org.fluecheck.read.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.fluecheck.read.cell.Label;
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

  /** Refuses a label of the user's own that is so like an absent one that it may be a slip. */
  void refuseSlip(int row, int column, Stream<String> absent) {
    String written = Label.of(grid.cell(row, column)).stem();
    absent
        .filter(label -> isLike(written, Label.plain(label)))
        .findFirst()
        .ifPresent(
            label ->
                fault(
                    row,
                    column,
                    grid.cell(row, column).quoted()
                        + " is not known, and \""
                        + label
                        + "\" is absent. Restore the label, or rename yours."));
  }

  private static boolean isLike(String written, String label) {
    boolean overlaps = written.length() > 3 && (label.contains(written) || written.contains(label));
    return overlaps
        || new LevenshteinDistance(Math.max(1, label.length() / 3)).apply(written, label) >= 0;
  }
}
