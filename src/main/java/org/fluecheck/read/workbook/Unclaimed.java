package org.fluecheck.read.workbook;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;

/**
 * What stands in a section under a label that is not one of its own. If that may be a field's label
 * written otherwise it is refused, since the field would count as absent; else it is reported.
 */
final class Unclaimed {
  private final SheetInHand sheet;
  private final List<Blank> blanks;
  private final Map<Blank, Integer> places;

  /** Takes the row or column in which each of the section's labels was found. */
  Unclaimed(SheetInHand sheet, Section section, Map<Blank, Integer> places) {
    this.sheet = sheet;
    this.blanks = section.blanks();
    this.places = places;
  }

  /** Refuses a label of the user's own that is so like an absent one that it may be a slip. */
  void refuseSlip(int row, int column) {
    String written = Label.of(sheet.grid().cell(row, column)).stem();
    blanks.stream()
        .filter(blank -> !places.containsKey(blank) && isLike(written, Label.plain(blank.label())))
        .findFirst()
        .ifPresent(blank -> refuse(row, column, blank));
  }

  /** Accounts for values under the label in this cell, whose row or column is {@code place}. */
  void account(int row, int column, int place) {
    Cell label = sheet.grid().cell(row, column);
    displacedAt(place)
        .ifPresentOrElse(
            blank -> refuse(row, column, blank),
            () ->
                sheet.passOver(
                    row,
                    column,
                    label.isBlank()
                        ? "The values below have no heading."
                        : label.quoted() + " is not the label of a field."));
  }

  /**
   * The absent field that belongs at this place. One that would come last is not counted: a later
   * release adds its fields there, and users their own.
   */
  private Optional<Blank> displacedAt(int place) {
    int before = -1;
    Blank absent = null;
    for (Blank blank : blanks) {
      Integer at = places.get(blank);
      if (at == null) {
        absent = absent == null ? blank : absent;
      } else if (absent != null && before < place && place < at && !blank.equals(Blank.NOTES)) {
        return Optional.of(absent);
      } else {
        before = at;
        absent = null;
      }
    }
    return Optional.empty();
  }

  private void refuse(int row, int column, Blank absent) {
    Cell label = sheet.grid().cell(row, column);
    sheet.fault(
        row,
        column,
        (label.isBlank() ? "The values below have no heading" : label.quoted() + " is not known")
            + ", and \""
            + absent.label()
            + "\" is absent. Restore the label; if yours means something else, keep both.");
  }

  private static boolean isLike(String written, String label) {
    boolean overlaps = written.length() > 3 && (label.contains(written) || written.contains(label));
    return overlaps
        || new LevenshteinDistance(Math.max(1, label.length() / 3)).apply(written, label) >= 0;
  }
}
