package org.fluecheck.amend;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleSet;

/**
 * Finds the methods that a new rule must go into. A rule is judged only on the scopes of its own
 * method, so in any other it would never be applied.
 */
final class Judges {
  private Judges() {}

  /** The regulator's methods that judge things of a kind; empty if it has none. */
  static List<Edition> of(ScopeKind kind, RuleSet rules) {
    if (ScopeKind.RUN.isWithin(kind)) {
      return List.of(rules.general());
    }
    List<Edition> direct = having(rules, other -> other.equals(kind));
    List<Edition> found = direct.isEmpty() ? having(rules, other -> other.isWithin(kind)) : direct;
    // Methods for one measurement open the same scopes, whether or not each has a rule on them yet.
    Set<String> measurements =
        found.stream()
            .flatMap(edition -> measurementsOf(edition, rules))
            .collect(Collectors.toSet());
    return rules.editions().stream()
        .filter(edition -> measurementsOf(edition, rules).anyMatch(measurements::contains))
        .toList();
  }

  private static Stream<String> measurementsOf(Edition edition, RuleSet rules) {
    return rules.profile().methods().entrySet().stream()
        .filter(use -> use.getValue().equals(edition.id()))
        .map(use -> use.getKey().replaceFirst("/.*", ""));
  }

  private static List<Edition> having(RuleSet rules, Predicate<ScopeKind> wanted) {
    return rules.editions().stream()
        .filter(edition -> edition.requirements().stream().map(Requirement::kind).anyMatch(wanted))
        .toList();
  }
}
