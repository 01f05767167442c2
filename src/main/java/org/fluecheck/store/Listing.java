package org.fluecheck.store;

import java.sql.SQLException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * The record list, newest test first. A page costs the same however many records there are: each
 * combination of regulator, verdict and standing is one stretch of an index, read from where the
 * last page ended, and the database merges those stretches until the page is full.
 */
public final class Listing {
  private static final int LONGEST_TERM = 40;
  private static final int WORDS_INDEXED = 12;
  private static final Pattern CURSOR = Pattern.compile("([0-9+-]*)_(\\d{1,18})");
  private static final String ROW =
      "term = ? AND regulator = ? AND verdict = ? AND standing = ? AND test_date = ? AND test = ?";

  /** Sorts after every date that a test can have. */
  private static final Place START = new Place("9999-99-99", Long.MAX_VALUE);

  private final Database database;

  /** Each record's latest revision, and the cursor of the next page if there is one. */
  public record Page(List<Revision> tests, @Nullable String next) {}

  private record Place(String date, long test) {}

  /** A statement and its parameters. */
  record Query(String text, List<Object> values) {}

  Listing(Database database) {
    this.database = database;
  }

  public Page find(Search search) {
    return database.read(
        sql -> {
          List<String> regulators =
              search.regulator() != null
                  ? List.of(search.regulator().toLowerCase(Locale.ROOT))
                  : sql.list("SELECT id FROM regulators", row -> row.getString(1));
          if (regulators.isEmpty()) {
            return new Page(List.of(), null);
          }
          Query query = query(search, regulators, database.shared());
          List<Place> found =
              sql.list(
                  query.text(),
                  row -> new Place(row.getString(1), row.getLong(2)),
                  query.values().toArray());
          List<Place> shown = found.subList(0, Math.min(found.size(), search.limit()));
          if (shown.isEmpty()) {
            return new Page(List.of(), null);
          }
          Place last = shown.get(shown.size() - 1);
          return new Page(
              sql.list(
                  Revision.SELECT
                      + "WHERE r.test IN ("
                      + Sql.marks(shown.size())
                      + ") AND "
                      + Revision.LATEST
                      + " ORDER BY r.test_date DESC, r.test DESC",
                  Revision::read,
                  shown.stream().map(Place::test).toArray()),
              found.size() > shown.size() ? last.date() + "_" + last.test() : null);
        });
  }

  static Query query(Search search, List<String> regulators, boolean postgresql) {
    Place before = startOf(search);
    // A test with no date sorts before all others, and is in no range of dates.
    String earliest =
        search.from() != null ? search.from().toString() : search.until() != null ? "0" : "";
    String order = " ORDER BY test_date DESC, test DESC LIMIT " + (search.limit() + 1);
    String stretch =
        "SELECT test_date, test FROM listing WHERE term = ? AND regulator = ? AND verdict = ? AND standing = ? AND test_date >= ? AND (test_date, test) < (?, ?)";
    StringJoiner text =
        postgresql
            ? new StringJoiner(" UNION ALL ", "SELECT * FROM (", ") merged" + order)
            : new StringJoiner(" UNION ALL ", "", order);
    List<Object> values = new ArrayList<>();
    for (String regulator : regulators) {
      for (Verdict verdict :
          search.verdict() == null ? List.of(Verdict.values()) : List.of(search.verdict())) {
        for (Standing standing :
            search.standing() == null ? List.of(Standing.values()) : List.of(search.standing())) {
          // SQLite merges in index order by itself; PostgreSQL must be told so for each stretch.
          text.add(postgresql ? "SELECT * FROM (" + stretch + order + ") stretch" : stretch);
          values.addAll(
              List.of(
                  cut(plain(search.facility())),
                  regulator,
                  verdict,
                  standing,
                  earliest,
                  before.date(),
                  before.test()));
        }
      }
    }
    return new Query(text.toString(), values);
  }

  static void add(Sql sql, Revision revision) throws SQLException {
    sql.update("INSERT INTO regulators VALUES (?) ON CONFLICT DO NOTHING", revision.regulator());
    sql.batch("INSERT INTO listing VALUES (?, ?, ?, ?, ?, ?)", rows(revision));
  }

  static void remove(Sql sql, Revision revision) throws SQLException {
    sql.batch("DELETE FROM listing WHERE " + ROW, rows(revision));
  }

  /** Whether the list shows this revision as it stands. */
  static boolean shows(Sql sql, Revision revision) throws SQLException {
    return sql.exists("SELECT 1 FROM listing WHERE " + ROW, row("", revision));
  }

  private static Place startOf(Search search) {
    if (search.after() == null) {
      return search.until() == null ? START : new Place(search.until().toString(), Long.MAX_VALUE);
    }
    Matcher cursor = CURSOR.matcher(search.after());
    if (!cursor.matches()) {
      throw new RefusedException("\"after\" must be the \"next\" of an earlier page.");
    }
    return new Place(cursor.group(1), Long.parseLong(cursor.group(2)));
  }

  private static List<Object[]> rows(Revision revision) {
    List<String> words = List.of(plain(revision.facility()).split(" "));
    Set<String> terms = new TreeSet<>(Set.of(""));
    for (int word = 0; word < Math.min(words.size(), WORDS_INDEXED); word++) {
      String onward = cut(String.join(" ", words.subList(word, words.size())));
      for (int length = 1; length <= onward.codePointCount(0, onward.length()); length++) {
        terms.add(onward.substring(0, onward.offsetByCodePoints(0, length)).strip());
      }
    }
    return terms.stream().map(term -> row(term, revision)).toList();
  }

  private static Object[] row(String term, Revision revision) {
    return new Object[] {
      term,
      revision.regulator(),
      revision.verdict(),
      revision.standing(),
      revision.date(),
      revision.id()
    };
  }

  /** Words with letter case, accents and punctuation evened out. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[\\p{M}'’]", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip();
  }

  private static String cut(String term) {
    return term.substring(
            0,
            term.offsetByCodePoints(
                0, Math.min(LONGEST_TERM, term.codePointCount(0, term.length()))))
        .strip();
  }
}
