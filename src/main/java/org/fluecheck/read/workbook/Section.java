package org.fluecheck.read.workbook;

import java.util.List;
import java.util.Optional;
import org.fluecheck.read.cell.Label;

/**
 * A titled part of a sheet that holds one kind of block, as a form or as a table.
 *
 * @param path its fields' names from the document down, such as {@code runs.moisture.points}
 * @param title no other section's, so that it is found wherever it stands
 */
record Section(String path, String title, List<Step> steps, List<Blank> blanks) {
  /** Heads a form's column of values, in the row of its title. */
  static final String VALUE = "Value";

  /** Heads a form's column of units, and starts a table's row of them. */
  static final String UNIT = "Unit";

  /** The steps that a row must name. */
  List<Step> keys() {
    return steps.stream().filter(Step::isKey).toList();
  }

  /** Whether the step numbers this section's own rows. */
  boolean numbersRows(Step step) {
    return step.kind() == Step.Kind.NUMBERED && steps.get(steps.size() - 1).equals(step);
  }

  String heading(Step key) {
    return numbersRows(key) ? "No." : key.label();
  }

  Optional<Blank> blank(Label label) {
    return blanks.stream()
        .filter(blank -> label.whole().equals(Label.plain(blank.label())))
        .findFirst()
        .or(() -> blanks.stream().filter(blank -> label.is(blank.label())).findFirst())
        .or(() -> blanks.stream().filter(blank -> label.is(blank.name())).findFirst());
  }

  Optional<Step> key(Label label) {
    return keys().stream()
        .filter(
            key ->
                label.is(heading(key))
                    || label.is(key.label())
                    || label.is(key.label().replaceFirst(" id$", "")))
        .findFirst();
  }
}
