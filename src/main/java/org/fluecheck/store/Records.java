package org.fluecheck.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fluecheck.report.Report;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** Stored tests: each a line of revisions that are never changed. */
public final class Records {
  /** The most characters in a comment, note or reason. */
  public static final int LONGEST_NOTE = 4000;

  private static final int LONGEST_NAME = 200;

  private final Database database;

  /** A stored revision, and whether this call made it. */
  public record Receipt(Revision revision, boolean created) {}

  /** One of a revision's original files. */
  public record FileName(NamedFile.Kind kind, String name) {}

  Records(Database database) {
    this.database = database;
  }

  /** Stores a new record, unless this very upload is stored already. */
  public Receipt submit(Judged judged, String actor, String note) {
    String key = judged.key();
    byte[] report = Json.compact(judged.report());
    return database.write(
        sql -> {
          Optional<Revision> same =
              sql.first(
                  Revision.SELECT + "WHERE r.upload_key = ? ORDER BY r.entry DESC",
                  Revision::read,
                  key);
          if (same.isPresent()) {
            return new Receipt(same.get(), false);
          }
          long id = sql.number("SELECT test FROM revisions ORDER BY test DESC") + 1;
          return new Receipt(add(sql, id, 1, judged, report, actor, note), true);
        });
  }

  /** Adds a revision, unless upload and rules are those of the latest one. */
  public Receipt revise(long id, Judged judged, String actor, String note) {
    String key = judged.key();
    byte[] report = Json.compact(judged.report());
    return database.write(
        sql -> {
          Revision last = latest(sql, id);
          if (column(sql, last, "upload_key").equals(key)
              && last.rulesSha256().equals(judged.rules().sha256())) {
            return new Receipt(last, false);
          }
          Listing.remove(sql, last);
          return new Receipt(add(sql, id, last.revision() + 1, judged, report, actor, note), true);
        });
  }

  /**
   * A record's revisions, oldest first.
   *
   * @throws AbsentException if there is no such record
   */
  public List<Revision> revisions(long id) {
    List<Revision> all =
        database.read(
            sql ->
                sql.list(
                    Revision.SELECT + "WHERE r.test = ? ORDER BY r.number", Revision::read, id));
    if (all.isEmpty()) {
      throw new AbsentException("record " + id);
    }
    return all;
  }

  public Revision revision(long id, int number) {
    return database.read(sql -> revision(sql, id, number));
  }

  public Revision latest(long id) {
    return database.read(sql -> latest(sql, id));
  }

  /** The latest revision of each record after the one given, in order of id. */
  public List<Revision> after(long id, int limit) {
    return database.read(
        sql ->
            sql.list(
                Revision.SELECT
                    + "WHERE r.test > ? AND "
                    + Revision.LATEST
                    + " ORDER BY r.test LIMIT ?",
                Revision::read,
                id,
                limit));
  }

  /** The record of a test with this report's id, facility and date, which it probably corrects. */
  public Optional<Revision> like(Report report) {
    return report.test() == null
        ? Optional.empty()
        : database.read(
            sql ->
                sql.first(
                    Revision.SELECT
                        + "WHERE r.name = ? AND r.facility = ? AND r.test_date = ? ORDER BY r.entry DESC",
                    Revision::read,
                    brief(report.test()),
                    brief(report.facility()),
                    brief(report.date())));
  }

  /** The report as it was written when the revision was stored. */
  public byte[] reportJson(Revision revision) {
    return database.read(sql -> Blobs.get(sql, column(sql, revision, "report")));
  }

  public Report report(Revision revision) {
    return StoredReport.read(reportJson(revision));
  }

  /** The original bytes. */
  public Upload upload(Revision revision) {
    return new Upload(database.read(sql -> Blobs.getBundle(sql, column(sql, revision, "upload"))));
  }

  /** The names of the original files, the document's first. */
  public List<FileName> files(Revision revision) {
    return database.read(sql -> Blobs.items(sql, column(sql, revision, "upload"))).stream()
        .map(item -> new FileName(item.kind(), item.name()))
        .toList();
  }

  /** Stored rules as text. Their DRL is code: compile it only if it is known from elsewhere. */
  public RuleFiles rules(String sha256) {
    return database.read(sql -> RuleSets.get(sql, sha256));
  }

  static Revision revision(Sql sql, long id, int number) throws SQLException {
    return sql.first(
            Revision.SELECT + "WHERE r.test = ? AND r.number = ?", Revision::read, id, number)
        .orElseThrow(() -> new AbsentException("revision " + number + " of record " + id));
  }

  static Revision latest(Sql sql, long id) throws SQLException {
    return sql.first(
            Revision.SELECT + "WHERE r.test = ? ORDER BY r.number DESC", Revision::read, id)
        .orElseThrow(() -> new AbsentException("record " + id));
  }

  /** A note with its ends trimmed, if it is not too long to keep. */
  static String checked(String note) {
    if (note.length() > LONGEST_NOTE) {
      throw new RefusedException(
          "The text is longer than the limit of " + LONGEST_NOTE + " characters.");
    }
    return note.strip();
  }

  /** A name cut to what an index can hold. The report keeps all of it. */
  static String brief(@Nullable Object name) {
    String text = Objects.toString(name, "");
    return text.codePointCount(0, text.length()) <= LONGEST_NAME
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME));
  }

  private static String column(Sql sql, Revision revision, String column) throws SQLException {
    return sql.first(
            "SELECT " + column + " FROM revisions WHERE test = ? AND number = ?",
            row -> row.getString(1),
            revision.id(),
            revision.revision())
        .orElseThrow(() -> new AbsentException(revision.label()));
  }

  private static Revision add(
      Sql sql, long id, int number, Judged judged, byte[] json, String actor, String note)
      throws SQLException, IOException {
    Report report = judged.report();
    sql.insert(
        "revisions",
        Trail.next(sql),
        id,
        number,
        judged.key(),
        Blobs.putBundle(sql, judged.upload().files()),
        Blobs.put(sql, json),
        RuleSets.put(sql, judged.rules()),
        brief(report.test()),
        brief(report.facility()),
        brief(report.unit()),
        brief(report.date()),
        report.regulator(),
        report.verdict(),
        Revision.remarksOn(report),
        checked(note));
    Trail.append(sql, actor, Trail.Action.SUBMITTED, "record " + id + ", revision " + number);
    Revision revision = revision(sql, id, number);
    Listing.add(sql, revision);
    Trends.replace(sql, revision, judged);
    return revision;
  }
}
