package org.fluecheck.render;

import java.util.List;
import java.util.function.Function;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Limit;
import org.jspecify.annotations.Nullable;

/** The findings as a table, for the formats that a spreadsheet opens. */
public final class FindingColumns {
  /**
   * One column.
   *
   * @param width in characters
   * @param value a number, or something that {@link Words#of} prints
   */
  public record Column(String heading, int width, Function<Finding, @Nullable Object> value) {}

  public static final List<Column> ALL =
      List.of(
          new Column("status", 14, Finding::status),
          new Column("run", 7, Finding::run),
          new Column("subject", 9, Finding::subject),
          new Column("rule", 26, Finding::rule),
          new Column("message", 60, Finding::message),
          new Column("observed", 11, f -> f.observed() == null ? null : f.observed().value()),
          new Column("min", 8, f -> f.limit() == null ? null : f.limit().min()),
          new Column("max", 8, f -> f.limit() == null ? null : f.limit().max()),
          new Column("unit", 11, FindingColumns::unit),
          new Column("working", 44, Finding::working),
          new Column("remedy", 44, Finding::remedy),
          new Column("method", 12, Finding::method),
          new Column("section", 14, Finding::section),
          new Column("level", 12, Finding::level),
          new Column("title", 32, Finding::title),
          new Column("part", 26, Finding::part),
          new Column("affects", 10, Finding::affects),
          new Column("exclusive", 11, FindingColumns::exclusive),
          new Column("unconfirmed", 40, Finding::unconfirmed),
          new Column("cells", 30, Finding::cells),
          new Column("inputs", 60, Finding::inputs));

  private FindingColumns() {}

  private static @Nullable String unit(Finding finding) {
    if (finding.observed() != null) {
      return finding.observed().unit();
    }
    return finding.limit() == null ? null : finding.limit().unit();
  }

  private static String exclusive(Finding finding) {
    Limit limit = finding.limit();
    return limit == null
        ? ""
        : Words.joined(
            Boolean.TRUE.equals(limit.minExclusive()) ? "min" : null,
            Boolean.TRUE.equals(limit.maxExclusive()) ? "max" : null);
  }
}
