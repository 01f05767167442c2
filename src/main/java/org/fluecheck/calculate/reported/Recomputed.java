package org.fluecheck.calculate.reported;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A result of one run, or the mean of the runs that count, with what each slip would make of it.
 */
record Recomputed(Term value, Unit unit, List<Slip> slips) {

  /** Empty if the test has no such result. */
  static Optional<Recomputed> of(Worksheet sheet, Sought sought, @Nullable String runId) {
    List<Derived> results = new ArrayList<>();
    List<Slip> slips = new ArrayList<>();
    for (RunSheet run : sheet.runs()) {
      if (runId == null ? !run.isVoid() : runId.equals(run.id())) {
        sheet
            .find(sought.name(), run.id(), sought.subject())
            .ifPresent(
                result -> {
                  results.add(result);
                  Term scale =
                      Term.of(result.unit().convert(BigDecimal.ONE, results.get(0).unit()));
                  Slips.of(sheet, run, result, sought)
                      .forEach(
                          slip -> slips.add(new Slip(slip.mistake(), slip.value().times(scale))));
                });
      }
    }
    if (results.isEmpty()) {
      // Some results, such as an F factor, belong to the test and hold for every run.
      return sheet
          .find(sought.name(), null, sought.subject())
          .map(result -> new Recomputed(result.term(), result.unit(), List.of()));
    }
    Unit unit = results.get(0).unit();
    Term value =
        results.size() == 1
            ? results.get(0).term()
            : Terms.mean(results.stream().map(result -> result.in(unit)).toList());
    return Optional.of(new Recomputed(value, unit, meansOf(slips, results.size())));
  }

  /** The mean of each slip that could be worked out in every run. */
  private static List<Slip> meansOf(List<Slip> slips, int runs) {
    return slips.stream()
        .collect(
            Collectors.groupingBy(
                Slip::mistake,
                LinkedHashMap::new,
                Collectors.mapping(Slip::value, Collectors.toList())))
        .entrySet()
        .stream()
        .filter(each -> each.getValue().size() == runs)
        .map(each -> new Slip(each.getKey(), Terms.mean(each.getValue())))
        .toList();
  }
}
