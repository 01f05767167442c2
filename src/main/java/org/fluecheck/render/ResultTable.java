package org.fluecheck.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.report.Report;
import org.fluecheck.report.Result;
import org.jspecify.annotations.Nullable;

/** A report's results, with a row for each figure and a column for each run. */
public final class ResultTable {
  private ResultTable() {}

  /** One figure across the runs; a cell is null where a run has none. */
  public record Row(
      String name,
      @Nullable String subject,
      String unit,
      List<@Nullable Result> runs,
      @Nullable Result mean) {
    /** The figure in words, such as "NOx concentration at 3 % O2". */
    public String label() {
      String words =
          name.replaceAll("-at-([\\d.]+)-o2", " at $1 % O2")
              .replaceAll("-at-([\\d.]+)-co2", " at $1 % CO2")
              .replace('-', ' ')
              .replace("orsat", "Orsat");
      return subject == null
          ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
          : subject + " " + words;
    }
  }

  private record Key(String name, @Nullable String subject, String unit) {}

  public static List<Row> of(Report report) {
    Map<Key, Map<Optional<String>, Result>> figures = new LinkedHashMap<>();
    for (Result result : report.results()) {
      figures
          .computeIfAbsent(
              new Key(result.name(), result.subject(), result.unit()), key -> new HashMap<>())
          .put(Optional.ofNullable(result.run()), result);
    }
    List<Row> rows = new ArrayList<>();
    figures.forEach(
        (key, byRun) ->
            rows.add(
                new Row(
                    key.name(),
                    key.subject(),
                    key.unit(),
                    report.runs().stream().map(run -> byRun.get(Optional.of(run.id()))).toList(),
                    byRun.get(Optional.<String>empty()))));
    return rows;
  }
}
