package org.fluecheck.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.Sha256;
import org.fluecheck.schema.Spelling;

/** The audit trail. Each entry's hash covers the entry before it and the row that it records. */
public final class Trail {
  /** What the first entry follows. */
  static final String ORIGIN = "0".repeat(64);

  private final Database database;

  /** What was done, and the row that holds it. The columns are part of the format. */
  public enum Action {
    SUBMITTED(
        "revisions",
        "test, number, upload_key, upload, report, rules, name, facility, unit, test_date, regulator, verdict, remarks, note"),
    COMMENTED("comments", "test, number, finding, body"),
    SIGNED("sign_offs", "test, number, standing, note"),
    DRAFTED("amendments", "id, regulator, effective, reason, base, bundle"),
    PUBLISHED("publications", "amendment"),
    CHANGED_ACCESS("", "");

    final String table;
    private final String columns;

    Action(String table, String columns) {
      this.table = table;
      this.columns = columns;
    }

    /** The hash of the row that an entry records, as the row stands now. */
    String seal(Sql sql, long entry) throws SQLException {
      return table.isEmpty()
          ? ""
          : Sha256.of(
              Json.compact(
                  sql.list(
                      "SELECT " + columns + " FROM " + table + " WHERE entry = ?",
                      Sql::columns,
                      entry)));
    }
  }

  /** One thing that someone did. */
  public record Entry(
      long entry,
      String at,
      String actor,
      Action action,
      String subject,
      String seal,
      String hash) {
    static Entry read(ResultSet row) throws SQLException {
      return new Entry(
          row.getLong("entry"),
          row.getString("made_at"),
          row.getString("actor"),
          Action.valueOf(row.getString("action")),
          row.getString("subject"),
          row.getString("seal"),
          row.getString("hash"));
    }

    public Stamp stamp() {
      return new Stamp(actor, at);
    }

    /** What was done, in words. */
    public String describe() {
      return switch (action) {
        case CHANGED_ACCESS -> subject;
        case COMMENTED -> "commented on " + subject;
        default -> Spelling.of(action) + " " + subject;
      };
    }

    /** What this entry's hash must be, following the one given. */
    String hashAfter(String previous) {
      return Sha256.of(
          Json.compact(List.of(previous, entry, at, actor, action.name(), subject, seal)));
    }
  }

  Trail(Database database) {
    this.database = database;
  }

  /** Entries with a number under the one given, newest first. */
  public List<Entry> before(long entry, int limit) {
    return database.read(
        sql ->
            sql.list(
                "SELECT * FROM trail WHERE entry < ? ORDER BY entry DESC LIMIT ?",
                Entry::read,
                entry,
                limit));
  }

  /** The number that the next entry will have, for the row that it is to seal. */
  static long next(Sql sql) throws SQLException {
    return sql.number("SELECT entry FROM trail ORDER BY entry DESC") + 1;
  }

  /** Adds an entry, once the row that it records has been written. */
  static void append(Sql sql, String actor, Action action, String subject) throws SQLException {
    Optional<Entry> last = sql.first("SELECT * FROM trail ORDER BY entry DESC", Entry::read);
    long number = last.map(Entry::entry).orElse(0L) + 1;
    Entry entry =
        new Entry(
            number,
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            actor,
            action,
            subject,
            action.seal(sql, number),
            "");
    sql.insert(
        "trail",
        number,
        entry.at(),
        actor,
        action,
        subject,
        entry.seal(),
        entry.hashAfter(last.map(Entry::hash).orElse(ORIGIN)));
  }
}
