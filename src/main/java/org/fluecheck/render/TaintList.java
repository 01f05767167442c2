package org.fluecheck.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fluecheck.report.Report;
import org.fluecheck.report.Taint;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** A report's faulty measurements, each with the results that were built on it. */
public final class TaintList {
  /** What marks a tainted figure in a table. */
  public static final String MARK = "*";

  private TaintList() {}

  /**
   * One faulty measurement.
   *
   * @param results the labels of the figures that it taints
   * @param reachesMeans whether the test's means are among them
   */
  public record Entry(Taint taint, List<String> results, boolean reachesMeans) {
    public String cause() {
      return TaintList.cause(taint);
    }

    /** What it taints, in words. */
    public String effect() {
      return String.join("; ", results)
          + (reachesMeans && taint.run() != null ? "; and the means of these" : "");
    }
  }

  /** The fault in words: its run, method and subject, its verdict, and the rules behind that. */
  public static String cause(Taint taint) {
    return (taint.run() == null ? "The test" : "Run " + taint.run())
        + ", "
        + taint.method()
        + (taint.subject() == null ? "" : ", " + taint.subject())
        + " is "
        + Spelling.of(taint.verdict())
        + " ("
        + String.join(", ", taint.rules())
        + ")";
  }

  /** The entries in the order of their runs. */
  public static List<Entry> of(Report report) {
    Map<Taint, Set<String>> labels = new LinkedHashMap<>();
    Set<Taint> inMeans = new HashSet<>();
    for (ResultTable.Row row : ResultTable.of(report)) {
      Stream.concat(row.runs().stream(), Stream.of(row.mean()))
          .filter(Objects::nonNull)
          .flatMap(result -> result.taintedBy().stream())
          .forEach(
              taint ->
                  labels.computeIfAbsent(taint, key -> new LinkedHashSet<>()).add(row.label()));
      if (row.mean() != null) {
        inMeans.addAll(row.mean().taintedBy());
      }
    }
    List<@Nullable String> runs = new ArrayList<>();
    report.runs().forEach(run -> runs.add(run.id()));
    return labels.entrySet().stream()
        .map(
            entry ->
                new Entry(
                    entry.getKey(),
                    List.copyOf(entry.getValue()),
                    inMeans.contains(entry.getKey())))
        .sorted(Comparator.comparingInt(entry -> runs.indexOf(entry.taint().run())))
        .toList();
  }
}
