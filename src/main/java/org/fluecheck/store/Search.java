package org.fluecheck.store;

import java.time.LocalDate;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * Which records to list. What is absent does not narrow the list.
 *
 * @param facility the start of the facility's name, or of any of its words onward
 * @param after the {@code next} of the page before
 */
public record Search(
    String facility,
    @Nullable LocalDate from,
    @Nullable LocalDate until,
    @Nullable String regulator,
    @Nullable Verdict verdict,
    @Nullable Standing standing,
    @Nullable String after,
    int limit) {

  /** The usual length of a page. */
  public static final int PAGE = 25;

  /** The longest page. */
  public static final int LONGEST_PAGE = 200;

  /** The first page of all records. */
  public static final Search ALL = new Search("", null, null, null, null, null, null, PAGE);

  public Search {
    if (limit < 1 || limit > LONGEST_PAGE) {
      throw new RefusedException("The limit must be from 1 to " + LONGEST_PAGE + ".");
    }
  }
}
