package org.fluecheck.rules.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Units;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Looks up every name in a catalogue and refuses one that could not be judged as it is written. */
public final class EditionResolver {
  /** The DRL file that serves every catalogue. */
  static final String CORE = "core";

  private static final Set<Status> UNMET = EnumSet.of(Status.WARN, Status.MISSING, Status.FAIL);

  private final Vocabulary vocabulary;
  private final Set<String> situations = new TreeSet<>();
  private final Set<String> decided = new HashSet<>();
  private final List<InputError> errors = new ArrayList<>();

  private EditionResolver(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /**
   * Makes an edition from a catalogue's tree.
   *
   * @throws RefusedException with every fault, each with its pointer
   */
  public static Edition resolve(String file, JsonNode tree, Vocabulary vocabulary) {
    Catalogue catalogue = Binder.bindOrRefuse(tree, Catalogue.class);
    EditionResolver resolver = new EditionResolver(vocabulary);
    resolver.checkHeading(catalogue);
    List<Requirement> requirements = new ArrayList<>();
    catalogue
        .rules()
        .forEach((id, entry) -> resolver.requirement(id, entry).ifPresent(requirements::add));
    if (!resolver.errors.isEmpty()) {
      throw new RefusedException(resolver.errors);
    }
    return new Edition(file, tree, catalogue, requirements);
  }

  private void checkHeading(Catalogue catalogue) {
    for (String name : Stream.concat(Stream.of(CORE), catalogue.logic().stream()).toList()) {
      Logic logic = vocabulary.logic().get(name);
      if (logic == null) {
        fault("/logic", "There is no logic/" + name + ".drl to serve this catalogue.");
      } else {
        situations.addAll(logic.situations().keySet());
        decided.addAll(logic.decides());
      }
    }
    if (catalogue.from() != null
        && catalogue.until() != null
        && catalogue.until().isBefore(catalogue.from())) {
      fault("/until", "The edition ends before it starts.");
    }
    catalogue
        .constants()
        .forEach(
            (name, constant) ->
                constant.figures().stream()
                    .filter(
                        figure ->
                            !figure.unit().isEmpty() && Units.spelled(figure.unit()).isEmpty())
                    .forEach(
                        figure ->
                            fault(
                                Binder.child("/constants", name),
                                "\"" + figure.unit() + "\" is not a known unit.")));
  }

  private Optional<Requirement> requirement(String id, Entry entry) {
    String at = Binder.child("/rules", id);
    int faults = errors.size();
    List<Criterion> criteria = new ArrayList<>();
    if (entry.own().measure() != null
        || entry.checks().isEmpty()
        || !entry.own().limits().isEmpty()) {
      criterion(Check.OWN, entry.own(), at, false).ifPresent(criteria::add);
    }
    entry
        .checks()
        .forEach(
            (name, check) ->
                criterion(name, check, Binder.child(at + "/checks", name), false)
                    .ifPresent(criteria::add));
    if (entry.attestation() != null) {
      Check attested =
          new Check(
              entry.attestation(),
              null,
              null,
              null,
              null,
              MeasureType.YES_OR_NO.subList(0, 1),
              List.of(),
              List.of(),
              Map.of(),
              null,
              true,
              null);
      criterion("attestation", attested, at + "/attestation", true).ifPresent(criteria::add);
    }
    checkSituations(entry.exempt(), at + "/exempt");
    checkSituations(entry.variants().keySet(), at + "/variants");
    if (errors.size() > faults) {
      return Optional.empty();
    }
    checkAlternatives(criteria, at);
    boolean followsOutcomes =
        criteria.stream()
            .anyMatch(criterion -> criterion.measure().origin() == MeasureType.Origin.DECIDED);
    return kindOf(entry, criteria, at)
        .map(kind -> new Requirement(id, entry, kind, List.copyOf(criteria), followsOutcomes));
  }

  private Optional<Criterion> criterion(String name, Check check, String at, boolean attests) {
    if (check.measure() == null) {
      fault(at, "It names no measure.");
      return Optional.empty();
    }
    checkSituations(check.when(), at + "/when");
    checkSituations(check.unless(), at + "/unless");
    if (check.unmet() != null && !UNMET.contains(check.unmet())) {
      fault(at + "/unmet", "A check that is not met is warn, missing or fail.");
    }
    List<Criterion.Selector> selectors = new ArrayList<>();
    check
        .only()
        .forEach(
            (selector, choices) ->
                measure(selector, at + "/for")
                    .ifPresent(
                        measure -> {
                          checkChoices(measure, choices, at + "/for");
                          selectors.add(new Criterion.Selector(measure, choices));
                        }));
    return measure(check.measure(), at + "/measure")
        .map(
            measure -> {
              checkChoices(measure, check.is(), at + "/is");
              checkLimits(measure, check, at);
              return new Criterion(name, measure, check, List.copyOf(selectors), attests);
            });
  }

  private Optional<MeasureType> measure(String name, String at) {
    MeasureType measure = vocabulary.measures().get(name);
    if (measure == null) {
      fault(
          at,
          "There is no measure \""
              + name
              + "\"."
              + Spelling.suggestion(name, vocabulary.measures().keySet()));
    } else if (measure.origin() == MeasureType.Origin.DECIDED && !decided.contains(name)) {
      fault(at, "No DRL rule that serves this catalogue decides \"" + name + "\".");
    }
    return Optional.ofNullable(measure);
  }

  private void checkChoices(MeasureType measure, List<String> choices, String at) {
    for (String choice : choices) {
      if (!measure.choices().contains(choice)) {
        fault(
            at,
            measure.choices().isEmpty()
                ? measure.name() + " is not a choice."
                : "\"" + choice + "\" is not one of " + String.join(", ", measure.choices()) + ".");
      }
    }
  }

  private void checkLimits(MeasureType measure, Check check, String at) {
    Dimension dimension = measure.dimension();
    if (check.limits().isEmpty()) {
      return;
    }
    if (dimension == null) {
      fault(at, measure.name() + " is not a number, so it can have no limit.");
      return;
    }
    if ((check.min() != null && check.above() != null)
        || (check.max() != null && check.below() != null)) {
      fault(at, "Give one lower limit (min or above) and one upper limit (max or below) at most.");
    }
    int faults = errors.size();
    checkUnits(check.min(), dimension, at + "/min");
    checkUnits(check.above(), dimension, at + "/above");
    checkUnits(check.max(), dimension, at + "/max");
    checkUnits(check.below(), dimension, at + "/below");
    if (errors.size() == faults) {
      Units.of(dimension).stream()
          .map(check::bounds)
          .filter(EditionResolver::admitsNothing)
          .findFirst()
          .ifPresent(
              bounds ->
                  fault(
                      at,
                      "The minimum is above the maximum, so no value can be "
                          + bounds.describe()
                          + "."));
    }
  }

  private void checkUnits(@Nullable Printed limit, Dimension dimension, String at) {
    try {
      if (limit != null) {
        limit.figures().forEach(figure -> figure.as(dimension));
      }
    } catch (IllegalArgumentException e) {
      fault(at, String.valueOf(e.getMessage()));
    }
  }

  private static boolean admitsNothing(Bounds bounds) {
    int room =
        bounds.lower() == null || bounds.upper() == null
            ? 1
            : bounds.upper().compareTo(bounds.lower());
    return room < 0 || (room == 0 && (bounds.lowerExclusive() || bounds.upperExclusive()));
  }

  private void checkSituations(Collection<String> names, String at) {
    for (String name : names) {
      if (!situations.contains(name)) {
        fault(
            at,
            "No DRL rule that serves this catalogue notes the situation \""
                + name
                + "\"."
                + Spelling.suggestion(name, situations));
      }
    }
  }

  private void checkAlternatives(List<Criterion> criteria, String at) {
    Set<String> principal =
        criteria.stream()
            .filter(criterion -> criterion.check().insteadOf() == null)
            .map(Criterion::name)
            .collect(Collectors.toSet());
    for (Criterion criterion : criteria) {
      String excused = criterion.check().insteadOf();
      if (excused != null && !principal.contains(excused)) {
        fault(
            Binder.child(at + "/checks", criterion.name()) + "/insteadOf",
            "The entry has no check \"" + excused + "\" to stand in for.");
      }
    }
  }

  /** The innermost kind of scope among its measures, which must all be visible from there. */
  private Optional<ScopeKind> kindOf(Entry entry, List<Criterion> criteria, String at) {
    List<ScopeKind> kinds = new ArrayList<>();
    for (Criterion criterion : criteria) {
      kinds.add(criterion.measure().kind());
      criterion.selectors().forEach(selector -> kinds.add(selector.measure().kind()));
    }
    if (entry.scope() != null) {
      ScopeKind named = vocabulary.kinds().get(entry.scope());
      if (named == null) {
        fault(
            at + "/scope",
            "There is no scope \""
                + entry.scope()
                + "\"."
                + Spelling.suggestion(entry.scope(), vocabulary.kinds().keySet()));
        return Optional.empty();
      }
      kinds.add(named);
    }
    Optional<ScopeKind> innermost =
        kinds.stream().filter(kind -> kinds.stream().allMatch(kind::isWithin)).findFirst();
    if (innermost.isEmpty()) {
      fault(
          at,
          "Its measures belong to things that are judged apart: "
              + new LinkedHashSet<>(kinds)
              + ".");
    }
    return innermost;
  }

  private void fault(String pointer, String message) {
    errors.add(new InputError(pointer, message));
  }
}
