package org.fluecheck.service;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.fluecheck.report.Verdict;
import org.fluecheck.store.Search;
import org.fluecheck.store.Standing;

/** Reads a search of the records from a query. */
public final class Searches {
  /** The parameters of a search. */
  public static final List<String> FIELDS =
      List.of(
          "facility",
          "date",
          "from",
          "until",
          "regulator",
          "verdict",
          "standing",
          "after",
          "limit");

  private Searches() {}

  public static Search of(Form query) {
    LocalDate day = query.date("date");
    return new Search(
        query.text("facility"),
        day != null ? day : query.date("from"),
        day != null ? day : query.date("until"),
        query.optional("regulator"),
        query.choice("verdict", Verdict.class),
        query.choice("standing", Standing.class),
        query.optional("after"),
        Objects.requireNonNullElse(query.number("limit"), Search.PAGE));
  }
}
