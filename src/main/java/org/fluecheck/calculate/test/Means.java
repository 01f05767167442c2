package org.fluecheck.calculate.test;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.jspecify.annotations.Nullable;

/** The arithmetic mean of each result over a set of runs. */
public final class Means {
  private Means() {}

  private record Series(String name, @Nullable String subject) {}

  /**
   * The means over the runs given. A mean is absent if one of those runs attempted the result and
   * has no value for it, since the mean of the rest would pass for the test's.
   */
  public static List<Derived> of(Worksheet sheet, Set<String> runs) {
    Map<Series, List<Derived>> bySeries = new LinkedHashMap<>();
    for (Derived result : sheet.results()) {
      if (result.run() != null && runs.contains(result.run())) {
        bySeries
            .computeIfAbsent(
                new Series(result.name(), result.subject()), series -> new ArrayList<>())
            .add(result);
      }
    }
    return bySeries.values().stream().map(Means::mean).toList();
  }

  private static Derived mean(List<Derived> results) {
    Derived first = results.get(0);
    Term mean = Terms.mean(results.stream().map(result -> result.in(first.unit())).toList());
    return new Derived(first.name(), null, first.subject(), mean, first.unit(), first.method());
  }
}
