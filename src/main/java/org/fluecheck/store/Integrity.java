package org.fluecheck.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that the chain is whole and that every record is as the chain has it. Runs no rules. */
public final class Integrity {
  private static final int STEP = 1000;

  private final Sql sql;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> rulesChecked = new HashSet<>();
  private String head = Trail.ORIGIN;
  private long entries;

  /**
   * What a check found.
   *
   * @param head the last entry's hash, which stands for the whole trail
   */
  public record Outcome(long entries, String head, long revisions, List<String> faults) {}

  private Integrity(Sql sql) {
    this.sql = sql;
  }

  /**
   * Checks a store.
   *
   * @param knownHead a head noted earlier, without which entries cut from the end cannot be missed
   */
  public static Outcome of(Store store, @Nullable String knownHead) {
    return store
        .database()
        .read(
            sql -> {
              Outcome outcome = of(sql);
              if (knownHead != null
                  && !knownHead.equals(Trail.ORIGIN)
                  && !sql.exists("SELECT 1 FROM trail WHERE hash = ?", knownHead)) {
                outcome
                    .faults()
                    .add(
                        "No entry has the hash "
                            + knownHead
                            + ": the trail was cut short or rewritten.");
              }
              return outcome;
            });
  }

  static Outcome of(Sql sql) throws SQLException {
    Integrity check = new Integrity(sql);
    check.chain();
    check.strays();
    check.revisions();
    for (String bundle : sql.list("SELECT bundle FROM amendments", row -> row.getString(1))) {
      check.attempt("An amendment", view -> Blobs.getBundle(view, bundle));
    }
    return new Outcome(
        check.entries, check.head, sql.number("SELECT COUNT(*) FROM revisions"), check.faults);
  }

  private void chain() throws SQLException {
    List<Trail.Entry> step;
    do {
      try {
        step =
            sql.list(
                "SELECT * FROM trail WHERE entry > ? ORDER BY entry LIMIT ?",
                Trail.Entry::read,
                entries,
                STEP);
      } catch (IllegalArgumentException e) {
        faults.add("An entry after " + entries + " has an action that this program never writes.");
        return;
      }
      for (Trail.Entry entry : step) {
        if (entry.entry() != entries + 1) {
          faults.add(
              "The trail lacks the entries between " + entries + " and " + entry.entry() + ".");
        } else if (!entry.hashAfter(head).equals(entry.hash())) {
          faults.add("Trail entry " + entry.entry() + " has been altered.");
        }
        if (!entry.action().seal(sql, entry.entry()).equals(entry.seal())) {
          faults.add(
              "What trail entry "
                  + entry.entry()
                  + " records ("
                  + entry.subject()
                  + ") has been altered or removed.");
        }
        entries = entry.entry();
        head = entry.hash();
      }
    } while (!step.isEmpty());
  }

  private void strays() throws SQLException {
    for (Trail.Action action : Trail.Action.values()) {
      if (!action.table.isEmpty()) {
        sql.each(
            "SELECT k.entry FROM "
                + action.table
                + " k WHERE k.entry < 1 OR NOT EXISTS (SELECT 1 FROM trail t WHERE t.entry = k.entry AND t.action = ?)",
            row -> row.getLong(1),
            entry ->
                faults.add(
                    "A row of "
                        + action.table
                        + " names entry "
                        + entry
                        + ", which does not record it."),
            action);
      }
    }
  }

  private void revisions() throws SQLException {
    record Kept(long entry, long test, int number, String upload, String report, String rules) {}
    long done = 0;
    List<Kept> step;
    do {
      step =
          sql.list(
              "SELECT entry, test, number, upload, report, rules FROM revisions WHERE entry > ? ORDER BY entry LIMIT ?",
              row ->
                  new Kept(
                      row.getLong(1),
                      row.getLong(2),
                      row.getInt(3),
                      row.getString(4),
                      row.getString(5),
                      row.getString(6)),
              done,
              STEP);
      for (Kept kept : step) {
        done = kept.entry();
        attempt(
            "Record " + kept.test() + ", revision " + kept.number(),
            view -> {
              Blobs.getBundle(view, kept.upload());
              Blobs.get(view, kept.report());
              if (rulesChecked.add(kept.rules())) {
                RuleSets.get(view, kept.rules());
              }
              if (kept.number() == 1 && !Listing.shows(view, Records.latest(view, kept.test()))) {
                throw new StoreException("The record list does not show it as it stands.");
              }
            });
      }
    } while (!step.isEmpty());
  }

  private void attempt(String what, Database.Change check) throws SQLException {
    try {
      check.in(sql);
    } catch (StoreException | AbsentException | IllegalArgumentException | IOException e) {
      faults.add(what + ": " + e.getMessage());
    }
  }
}
