package org.fluecheck.store;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.StackTest;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Observed;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** What the latest revisions of all records show together. */
public final class Trends {
  private static final String DRIFT_RULE = "analyzer.drift";
  private static final int RULES_LISTED = 25;
  private static final int DRIFTS_LISTED = 600;
  private static final int ANALYZERS_LISTED = 2000;

  private final Database database;

  /** In how many tests a rule's worst finding was each of these. */
  public record RuleCount(String rule, String title, long failed, long missing, long warned) {}

  /** One drift check of a stored test. */
  public record Drift(
      long id,
      String date,
      String run,
      String part,
      BigDecimal value,
      @Nullable BigDecimal limit,
      String unit,
      Status status) {}

  Trends(Database database) {
    this.database = database;
  }

  /** The rules that are most often not met, worst first; an absent regulator or date means any. */
  public List<RuleCount> shortfalls(@Nullable String regulator, @Nullable LocalDate from) {
    return database.read(
        sql ->
            sql.list(
                """
        SELECT rule, MAX(title),
          SUM(CASE WHEN status = 'FAIL' THEN 1 ELSE 0 END),
          SUM(CASE WHEN status = 'MISSING' THEN 1 ELSE 0 END),
          SUM(CASE WHEN status = 'WARN' THEN 1 ELSE 0 END)
        FROM shortfalls WHERE ? IN ('', regulator) AND test_date >= ?
        GROUP BY rule ORDER BY 3 DESC, 4 DESC, 5 DESC, 1 LIMIT ?
        """,
                row ->
                    new RuleCount(
                        row.getString(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getLong(5)),
                Objects.toString(regulator, ""),
                Objects.toString(from, ""),
                RULES_LISTED));
  }

  /** The analyzers that have drift checks: by instrument, else by the source that they tested. */
  public List<String> analyzers() {
    return database.read(
        sql ->
            sql.list(
                "SELECT DISTINCT analyzer FROM drifts ORDER BY analyzer LIMIT ?",
                row -> row.getString(1),
                ANALYZERS_LISTED));
  }

  /** An analyzer's latest drift checks, oldest first. */
  public List<Drift> drift(String analyzer) {
    List<Drift> drifts =
        database.read(
            sql ->
                sql.list(
                    "SELECT * FROM drifts WHERE analyzer = ? ORDER BY test_date DESC, test DESC, finding DESC LIMIT ?",
                    row ->
                        new Drift(
                            row.getLong("test"),
                            row.getString("test_date"),
                            row.getString("run"),
                            row.getString("part"),
                            new BigDecimal(row.getString("drift")),
                            row.getString("allowed") == null
                                ? null
                                : new BigDecimal(row.getString("allowed")),
                            row.getString("unit"),
                            Status.valueOf(row.getString("status"))),
                    analyzer,
                    DRIFTS_LISTED));
    Collections.reverse(drifts);
    return drifts;
  }

  /** Counts a record by this revision from now on. */
  static void replace(Sql sql, Revision revision, Judged judged) throws SQLException {
    sql.update("DELETE FROM shortfalls WHERE test = ?", revision.id());
    sql.update("DELETE FROM drifts WHERE test = ?", revision.id());
    Map<String, Finding> worst = new TreeMap<>();
    List<Finding> findings = judged.report().findings();
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      if (EnumSet.of(Status.FAIL, Status.MISSING, Status.WARN).contains(finding.status())) {
        worst.merge(
            finding.rule(), finding, BinaryOperator.maxBy(Comparator.comparing(Finding::status)));
      }
      Observed drift = finding.observed();
      if (finding.rule().equals(DRIFT_RULE) && drift != null && !revision.date().isEmpty()) {
        BigDecimal limit = finding.limit() == null ? null : finding.limit().max();
        sql.insert(
            "drifts",
            revision.id(),
            i,
            analyzerOf(finding, revision, judged.test()),
            revision.date(),
            Records.brief(finding.run()),
            Records.brief(finding.part()),
            drift.value().toString(),
            limit == null ? null : limit.toString(),
            drift.unit(),
            finding.status());
      }
    }
    for (Finding finding : worst.values()) {
      sql.insert(
          "shortfalls",
          revision.id(),
          finding.rule(),
          finding.title(),
          revision.regulator(),
          revision.date(),
          finding.status());
    }
  }

  private static String analyzerOf(Finding finding, Revision revision, StackTest test) {
    for (Analyzer analyzer : test.analyzers()) {
      if (analyzer.instrument() != null && Spelling.of(analyzer.gas()).equals(finding.subject())) {
        return Records.brief(finding.subject() + ": " + analyzer.instrument().strip());
      }
    }
    String source =
        Stream.of(revision.facility(), revision.unit())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    return Records.brief(
        finding.subject() + " at " + (source.isEmpty() ? "an unnamed source" : source));
  }
}
