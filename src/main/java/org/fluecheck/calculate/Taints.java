package org.fluecheck.calculate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Status;
import org.fluecheck.report.Taint;
import org.fluecheck.report.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Carries faults along the chain of results. A finding counts against the results that its method
 * gave or underpins, in its runs and about its subject. Each term remembers its operands, so every
 * result built on those is found without any calculation having to declare it.
 */
final class Taints {
  /** These rules are about how many runs there are, not about what any of them measured. */
  private static final String OF_THE_TEST = "test.";

  private final Worksheet sheet;
  private final Map<Optional<String>, List<Finding>> faultsByRun = new HashMap<>();
  private final IdentityHashMap<Term, Set<Taint>> own = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Set<Taint>> inherited = new IdentityHashMap<>();

  private record Measurement(String method, @Nullable String run, @Nullable String subject) {}

  Taints(Worksheet sheet, List<Finding> findings) {
    this.sheet = sheet;
    for (Finding finding : findings) {
      if (finding.status().compareTo(Status.MISSING) >= 0
          && !finding.rule().startsWith(OF_THE_TEST)) {
        runsOf(finding)
            .forEach(
                run -> faultsByRun.computeIfAbsent(run, key -> new ArrayList<>()).add(finding));
      }
    }
    if (!faultsByRun.isEmpty()) {
      for (Derived result : sheet.results()) {
        own.computeIfAbsent(result.term(), term -> new LinkedHashSet<>()).addAll(against(result));
      }
    }
  }

  /** What taints a result: its own measurement's faults, then those of what it was built on. */
  List<Taint> of(Derived result) {
    return own.isEmpty() ? List.of() : List.copyOf(reaching(result.term()));
  }

  private Set<Taint> reaching(Term term) {
    Set<Taint> found = inherited.get(term);
    if (found == null) {
      found = own.getOrDefault(term, Set.of());
      for (Term operand : term.operands()) {
        found = union(found, reaching(operand));
      }
      inherited.put(term, found);
    }
    return found;
  }

  private List<Taint> against(Derived result) {
    Map<Measurement, List<Finding>> faults = new LinkedHashMap<>();
    for (Optional<String> run :
        Stream.of(Optional.ofNullable(result.run()), Optional.<String>empty())
            .distinct()
            .toList()) {
      for (Finding finding : faultsByRun.getOrDefault(run, List.of())) {
        if (bearsOn(finding, result)) {
          faults
              .computeIfAbsent(
                  new Measurement(finding.method(), run.orElse(null), finding.subject()),
                  key -> new ArrayList<>())
              .add(finding);
        }
      }
    }
    return faults.entrySet().stream()
        .map(fault -> taint(fault.getKey(), fault.getValue()))
        .toList();
  }

  private boolean bearsOn(Finding finding, Derived result) {
    return (finding.method().equals(result.method().id())
            || sheet.isUnderpinned(result.name(), finding.method()))
        && (finding.subject() == null
            || result.subject() == null
            || finding.subject().equals(result.subject()));
  }

  private static Taint taint(Measurement measurement, List<Finding> faults) {
    boolean failed = faults.stream().anyMatch(finding -> finding.status() == Status.FAIL);
    return new Taint(
        measurement.method(),
        measurement.run(),
        measurement.subject(),
        failed ? Verdict.INVALID : Verdict.INCOMPLETE,
        faults.stream().map(Finding::rule).distinct().toList());
  }

  private static Stream<Optional<String>> runsOf(Finding finding) {
    return finding.run() != null || finding.affects().isEmpty()
        ? Stream.of(Optional.ofNullable(finding.run()))
        : finding.affects().stream().map(Optional::of);
  }

  private static Set<Taint> union(Set<Taint> first, Set<Taint> second) {
    if (first.isEmpty() || first.containsAll(second)) {
      return first.isEmpty() ? second : first;
    }
    Set<Taint> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }
}
