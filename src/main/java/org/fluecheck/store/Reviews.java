package org.fluecheck.store;

import java.sql.SQLException;
import java.util.List;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Reviewers' comments and signatures. Once a revision is signed, nothing is added to it. */
public final class Reviews {
  private final Database database;
  private final Records records;

  /**
   * A reviewer's remark.
   *
   * @param finding its place among the report's findings, from 0; absent for the whole test
   */
  public record Comment(@Nullable Integer finding, String text, Stamp written) {}

  Reviews(Database database, Records records) {
    this.database = database;
    this.records = records;
  }

  public List<Comment> comments(Revision revision) {
    return database.read(
        sql ->
            sql.list(
                "SELECT c.finding, c.body, t.actor, t.made_at FROM comments c JOIN trail t ON t.entry = c.entry WHERE c.test = ? AND c.number = ? ORDER BY c.entry",
                row ->
                    new Comment(
                        row.getObject("finding") == null ? null : row.getInt("finding"),
                        row.getString("body"),
                        Stamp.read(row)),
                revision.id(),
                revision.revision()));
  }

  /**
   * Adds a comment.
   *
   * @throws ConflictException if the revision is signed
   */
  public void comment(Revision revision, @Nullable Integer finding, String text, String actor) {
    String body = Records.checked(text);
    if (body.isEmpty()) {
      throw new RefusedException("The comment is empty.");
    }
    if (finding != null && (finding < 0 || finding >= records.report(revision).findings().size())) {
      throw new RefusedException("The report has no finding " + finding + ".");
    }
    database.change(
        sql -> {
          refuseSigned(sql, revision);
          sql.insert(
              "comments", Trail.next(sql), revision.id(), revision.revision(), finding, body);
          Trail.append(sql, actor, Trail.Action.COMMENTED, revision.label());
        });
  }

  /**
   * Signs a revision off. Any decision but accepting a valid test needs its reason.
   *
   * @throws ConflictException if it is signed already, or a newer revision has come in
   */
  public Revision sign(Revision revision, Standing decision, String note, String actor) {
    String reason = Records.checked(note);
    if (decision == Standing.OPEN) {
      throw new RefusedException("The decision must be accepted or rejected.");
    }
    return database.write(
        sql -> {
          refuseSigned(sql, revision);
          Revision latest = Records.latest(sql, revision.id());
          if (latest.revision() != revision.revision()) {
            throw new ConflictException(
                "Revision " + latest.revision() + " has replaced this one. Review that instead.");
          }
          if (reason.isEmpty()
              && (decision == Standing.REJECTED || latest.verdict() != Verdict.VALID)) {
            throw new RefusedException(
                decision == Standing.REJECTED
                    ? "Give a note that says why the test is rejected."
                    : "The test is "
                        + Spelling.of(latest.verdict())
                        + ". Give a note that says why it is accepted.");
          }
          sql.insert(
              "sign_offs", Trail.next(sql), revision.id(), revision.revision(), decision, reason);
          Trail.append(
              sql, actor, Trail.Action.SIGNED, revision.label() + ", as " + Spelling.of(decision));
          Revision signed = Records.latest(sql, revision.id());
          Listing.remove(sql, latest);
          Listing.add(sql, signed);
          return signed;
        });
  }

  private static void refuseSigned(Sql sql, Revision revision) throws SQLException {
    Revision.SignOff signOff = Records.revision(sql, revision.id(), revision.revision()).signOff();
    if (signOff != null) {
      throw new ConflictException(
          "This revision was signed off by "
              + signOff.signed().by()
              + " and can no longer change.");
    }
  }
}
