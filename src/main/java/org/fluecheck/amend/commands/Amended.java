package org.fluecheck.amend.commands;

import java.time.LocalDate;
import java.util.List;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.FiledAmendment;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** One amendment of a rules folder, and those rules as they stood before it. */
record Amended(FiledAmendment filed, RuleBook before) {

  /**
   * Finds an amendment.
   *
   * @param id such as {@code district/2026-06-01}; absent for the one that takes effect last
   * @param regulator if given, only its own and those that it inherits are looked at
   */
  static Amended in(RuleBook book, @Nullable String id, @Nullable String regulator) {
    List<FiledAmendment> binding =
        regulator == null
            ? book.amendments()
            : book.amendmentsOf(book.ruleSet(regulator, LocalDate.MAX).profile().id());
    List<FiledAmendment> all = book.amendments().stream().filter(binding::contains).toList();
    FiledAmendment filed =
        all.stream()
            .filter(
                each ->
                    id == null ? regulator != null || !isExample(each, book) : each.id().equals(id))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new RefusedException(
                        id == null
                            ? "There is no amendment yet. Make one, or name the old and the new rules."
                            : "There is no amendment \""
                                + id
                                + "\"."
                                + Spelling.suggestion(
                                    id, all.stream().map(FiledAmendment::id).toList())));
    return new Amended(filed, book.with(without(filed, book)));
  }

  /** The same rules with the amendment, and still none of a later date. */
  RuleBook within(RuleBook book) {
    return book.with(before.files().with(book.files().under(filed.file(), "")));
  }

  /** Later amendments go too, since they may build on this one. */
  private static RuleFiles without(FiledAmendment filed, RuleBook book) {
    RuleFiles files = book.files();
    for (FiledAmendment other : book.amendments()) {
      if (other.equals(filed)
          || other.amendment().effective().isAfter(filed.amendment().effective())) {
        files = files.without(other.file());
      }
    }
    return files;
  }

  private static boolean isExample(FiledAmendment filed, RuleBook book) {
    return !book.regulators().contains(filed.amendment().regulator());
  }
}
