package org.fluecheck.store;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fluecheck.rules.catalogue.Amendment;
import org.fluecheck.rules.catalogue.RuleBook;
import org.jspecify.annotations.Nullable;

/** Amendments drafted at the desk. They are catalogue files only: never DRL, so never code. */
public final class Amendments {
  private static final Pattern CATALOGUE =
      Pattern.compile(Amendment.FOLDER + "[\\w-][\\w.-]*/[\\w-]+\\.yaml");
  private static final int LISTED = 200;
  private static final String SELECT =
      """
      SELECT a.*, t.actor, t.made_at, pt.actor AS publisher, pt.made_at AS published_at
      FROM amendments a JOIN trail t ON t.entry = a.entry
      LEFT JOIN publications p ON p.amendment = a.id LEFT JOIN trail pt ON pt.entry = p.entry
      """;

  private final Database database;

  /**
   * A draft, which may have been published.
   *
   * @param baseSha256 the rules that it was drafted against
   */
  public record Draft(
      long id,
      String regulator,
      LocalDate effective,
      String reason,
      Stamp drafted,
      @Nullable Stamp published,
      String baseSha256) {}

  /**
   * Every published file, to be laid over the rules folder.
   *
   * @param mark rises with each publication
   */
  public record Published(long mark, SortedMap<String, String> files) {}

  Amendments(Database database) {
    this.database = database;
  }

  /** Keeps a draft: the files that it adds to the rules given. */
  public Draft draft(
      String regulator,
      LocalDate effective,
      String reason,
      RuleBook base,
      Map<String, String> files,
      String actor) {
    refuseCode(files);
    return database.write(
        sql -> {
          long id = sql.number("SELECT id FROM amendments ORDER BY id DESC") + 1;
          sql.insert(
              "amendments",
              Trail.next(sql),
              id,
              regulator,
              effective.toString(),
              Records.checked(reason),
              RuleSets.put(sql, base),
              Blobs.putTexts(sql, files));
          Trail.append(sql, actor, Trail.Action.DRAFTED, "amendment " + id);
          return get(sql, id);
        });
  }

  /**
   * Publishes a draft.
   *
   * @param inService the hash of the rules in service
   * @param mark the {@link Published#mark} of those rules
   * @throws ConflictException unless those are the latest rules, and the ones it was drafted
   *     against
   */
  public Draft publish(long id, String inService, long mark, String actor) {
    return database.write(
        sql -> {
          Draft draft = get(sql, id);
          if (draft.published() != null) {
            throw new ConflictException("This amendment is published already.");
          }
          if (mark != mark(sql) || !draft.baseSha256().equals(inService)) {
            throw new ConflictException(
                "The rules have changed since this was drafted, so its redline and impact no longer hold. Draft it again.");
          }
          sql.insert("publications", Trail.next(sql), id);
          Trail.append(sql, actor, Trail.Action.PUBLISHED, "amendment " + id);
          return get(sql, id);
        });
  }

  public Draft get(long id) {
    return database.read(sql -> get(sql, id));
  }

  /** The latest drafts and publications, newest first. */
  public List<Draft> list() {
    return database.read(
        sql -> sql.list(SELECT + "ORDER BY a.id DESC LIMIT ?", Amendments::read, LISTED));
  }

  public SortedMap<String, String> files(Draft draft) {
    return database.read(
        sql -> files(sql, "SELECT bundle FROM amendments WHERE id = ?", draft.id()));
  }

  /** A cheap way to learn whether {@link #published} has changed. */
  public long mark() {
    return database.read(Amendments::mark);
  }

  public Published published() {
    return database.read(
        sql ->
            new Published(
                mark(sql),
                files(
                    sql,
                    "SELECT a.bundle FROM publications p JOIN amendments a ON a.id = p.amendment ORDER BY p.entry")));
  }

  private static SortedMap<String, String> files(Sql sql, String query, Object... values)
      throws SQLException, IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (String bundle : sql.list(query, row -> row.getString(1), values)) {
      files.putAll(Blobs.getTexts(sql, bundle));
    }
    refuseCode(files);
    return files;
  }

  /** Checked on the way out too, so that writing to the database is no way to run code. */
  private static void refuseCode(Map<String, String> files) {
    for (String path : files.keySet()) {
      if (!CATALOGUE.matcher(path).matches()) {
        throw new StoreException("An amendment may hold catalogue files only, not " + path + ".");
      }
    }
  }

  private static long mark(Sql sql) throws SQLException {
    return sql.number("SELECT entry FROM publications ORDER BY entry DESC");
  }

  private static Draft get(Sql sql, long id) throws SQLException {
    return sql.first(SELECT + "WHERE a.id = ?", Amendments::read, id)
        .orElseThrow(() -> new AbsentException("amendment " + id));
  }

  private static Draft read(ResultSet row) throws SQLException {
    String publisher = row.getString("publisher");
    return new Draft(
        row.getLong("id"),
        row.getString("regulator"),
        LocalDate.parse(row.getString("effective")),
        row.getString("reason"),
        Stamp.read(row),
        publisher == null ? null : new Stamp(publisher, row.getString("published_at")),
        row.getString("base"));
  }
}
