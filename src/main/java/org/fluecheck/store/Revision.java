package org.fluecheck.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Report;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One upload of a test, and how it was judged.
 *
 * @param id the record that it belongs to
 * @param test the document's own id; like facility, unit and date, empty if it has none
 * @param remarks what must be said beside the verdict: partial, waiver, and how permit limits stand
 */
public record Revision(
    @com.fasterxml.jackson.annotation.JsonFormat(
            shape = com.fasterxml.jackson.annotation.JsonFormat.Shape.STRING)
        long id,
    int revision,
    String test,
    String facility,
    String unit,
    String date,
    String regulator,
    Verdict verdict,
    List<String> remarks,
    Standing standing,
    String note,
    Stamp submitted,
    @Nullable SignOff signOff,
    String rulesSha256) {

  static final String SELECT =
      """
      SELECT r.*, t.actor, t.made_at, s.standing, s.note AS sign_note, st.actor AS signer, st.made_at AS signed_at
      FROM revisions r JOIN trail t ON t.entry = r.entry
      LEFT JOIN sign_offs s ON s.test = r.test AND s.number = r.number
      LEFT JOIN trail st ON st.entry = s.entry
      """;

  /** Keeps each test's latest revision only. */
  static final String LATEST =
      "r.number = (SELECT MAX(l.number) FROM revisions l WHERE l.test = r.test)";

  /** A reviewer's signature on a revision. */
  public record SignOff(Stamp signed, String note) {}

  static Revision read(ResultSet row) throws SQLException {
    String standing = row.getString("standing");
    return new Revision(
        row.getLong("test"),
        row.getInt("number"),
        row.getString("name"),
        row.getString("facility"),
        row.getString("unit"),
        row.getString("test_date"),
        row.getString("regulator"),
        Verdict.valueOf(row.getString("verdict")),
        Stream.of(row.getString("remarks").split(" ", -1))
            .filter(remark -> !remark.isEmpty())
            .toList(),
        standing == null ? Standing.OPEN : Standing.valueOf(standing),
        row.getString("note"),
        Stamp.read(row),
        standing == null
            ? null
            : new SignOff(
                new Stamp(row.getString("signer"), row.getString("signed_at")),
                row.getString("sign_note")),
        row.getString("rules"));
  }

  /** A report's remarks, as they are stored. */
  static String remarksOn(Report report) {
    StringJoiner remarks = new StringJoiner(" ");
    if (report.partial()) {
      remarks.add("partial");
    }
    if (!report.waivers().isEmpty()) {
      remarks.add("waiver");
    }
    report.compliance().stream()
        .map(Compliance::status)
        .max(Comparator.naturalOrder())
        .map(Spelling::of)
        .ifPresent(remarks::add);
    return remarks.toString();
  }

  /** How the trail and messages name it. */
  public String label() {
    return "record " + id + ", revision " + revision;
  }
}
