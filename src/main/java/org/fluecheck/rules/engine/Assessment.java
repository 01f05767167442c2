package org.fluecheck.rules.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.approval.Claim;
import org.fluecheck.facts.Measure;
import org.fluecheck.facts.Scope;
import org.fluecheck.report.Level;
import org.fluecheck.report.Status;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.rules.catalogue.Criterion;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A fact: one requirement on one scope. It becomes exactly one finding. */
public final class Assessment {
  private final Requirement requirement;
  private final Scope scope;
  private final List<Comparison> comparisons = new ArrayList<>(2);
  private final List<Comparison> grounds = new ArrayList<>(1);
  private final Level level;
  private final String section;
  private @Nullable String exemption;
  private @Nullable Status status;
  private @Nullable Claim waivedBy;

  /** Picks the level, section and checks that the catalogue gives for the scope's situations. */
  Assessment(Requirement requirement, Scope scope, Vocabulary vocabulary) {
    this.requirement = requirement;
    this.scope = scope;
    Entry entry = requirement.entry();
    Entry.Variant variant = variantOf(entry, scope);
    level = variant == null || variant.level() == null ? entry.level() : variant.level();
    section = variant == null || variant.section() == null ? entry.section() : variant.section();
    String situation = firstHolding(entry.exempt(), scope);
    exemption =
        entry.repealed() != null
            ? "it is repealed (" + entry.repealed() + ")"
            : situation == null ? null : vocabulary.meaningOf(situation);
    if (exemption == null) {
      pickChecks();
    }
  }

  /** The rule's id. */
  public String rule() {
    return requirement.id();
  }

  public Requirement requirement() {
    return requirement;
  }

  public Scope scope() {
    return scope;
  }

  public Level level() {
    return level;
  }

  /** Why the requirement does not apply here; null if it does. */
  public @Nullable String exemption() {
    return exemption;
  }

  /** Whether any check is met, which a pass needs. */
  public boolean anyMet() {
    for (Comparison comparison : comparisons) {
      if (comparison.standing() == Comparison.Standing.MET) {
        return true;
      }
    }
    return false;
  }

  /** Whether any check has a value. */
  public boolean anyRecorded() {
    return comparisons.stream().anyMatch(Comparison::hasValue);
  }

  /** Whether the crew stated that the check passed. */
  public boolean attested() {
    for (Comparison comparison : comparisons) {
      if (comparison.criterion().attests() && comparison.standing() == Comparison.Standing.MET) {
        return true;
      }
    }
    return false;
  }

  /** For DRL: gives a status. Of several, the most serious stands. */
  public void conclude(Status found) {
    if (status == null || found.compareTo(status) > 0) {
      status = found;
      grounds.clear();
    }
  }

  void conclude(Status found, Comparison because) {
    conclude(found);
    if (found == status && !grounds.contains(because)) {
      grounds.add(because);
    }
  }

  /** The status; an error if no rule gave one or a comparison was left undecided. */
  Status status() {
    if (status == null || status == Status.ERROR || undecided().isPresent()) {
      return Status.ERROR;
    }
    return waivedBy == null ? status : Status.WAIVED;
  }

  /** Of several approvals, the first in the document stands. */
  void waive(Claim claim) {
    if (waivedBy == null || claim.position() < waivedBy.position()) {
      waivedBy = claim;
    }
  }

  @Nullable Claim waivedBy() {
    return waivedBy;
  }

  Optional<Comparison> undecided() {
    for (Comparison comparison : comparisons) {
      if (comparison.standing() == Comparison.Standing.UNDECIDED) {
        return Optional.of(comparison);
      }
    }
    return Optional.empty();
  }

  String section() {
    return section;
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  /** The comparisons that gave it a status other than a pass, in the catalogue's order. */
  List<Comparison> grounds() {
    return grounds.size() < 2 ? grounds : comparisons.stream().filter(grounds::contains).toList();
  }

  /** The checks that may stand in for one. */
  List<Comparison> alternativesTo(Comparison principal) {
    String name = principal.criterion().name();
    return comparisons.size() < 2
        ? List.of()
        : comparisons.stream()
            .filter(other -> name.equals(other.criterion().check().insteadOf()))
            .toList();
  }

  private void pickChecks() {
    String notSelected = null;
    for (Criterion criterion : requirement.criteria()) {
      if (!isMadeHere(criterion.check())) {
        continue;
      }
      Comparison comparison = new Comparison(criterion, scope.measure(criterion.measure()));
      for (Criterion.Selector selector : criterion.selectors()) {
        Measure selected = scope.measure(selector.measure());
        if (selected == null || selected.choice() == null) {
          comparison = new Comparison(criterion, selected);
        } else if (!selector.choices().contains(selected.choice())) {
          notSelected = "the " + selector.measure().label() + " is " + selected.choice();
          comparison = null;
          break;
        }
      }
      if (comparison != null) {
        comparisons.add(comparison);
      }
    }
    if (comparisons.isEmpty()) {
      exemption = notSelected;
    }
  }

  private boolean isMadeHere(Check check) {
    for (String situation : check.when()) {
      if (!scope.isIn(situation)) {
        return false;
      }
    }
    return firstHolding(check.unless(), scope) == null;
  }

  private static Entry.@Nullable Variant variantOf(Entry entry, Scope scope) {
    String situation = firstHolding(entry.variants().keySet(), scope);
    return situation == null ? null : entry.variants().get(situation);
  }

  private static @Nullable String firstHolding(Collection<String> situations, Scope scope) {
    for (String situation : situations) {
      if (scope.isIn(situation)) {
        return situation;
      }
    }
    return null;
  }
}
