package org.fluecheck.amend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.report.Level;
import org.fluecheck.report.Status;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.EditionResolver;
import org.fluecheck.rules.catalogue.MergePatch;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Makes a proposal's changes on copies of the catalogues, and gives what differs as patches. */
final class Drafter {
  private static final String CONSTANTS = "constants.";

  private final Vocabulary vocabulary;
  private final Catalogues catalogues;
  private final Map<Place, Change> made = new LinkedHashMap<>();
  private final Set<InputError> errors = new LinkedHashSet<>();

  private record Place(String method, String pointer) {}

  private Drafter(RuleSet rules, Vocabulary vocabulary, Proposal proposal) {
    this.vocabulary = vocabulary;
    this.catalogues = new Catalogues(rules, vocabulary, proposal);
  }

  /**
   * A merge patch for each method that changes.
   *
   * @throws RefusedException with every fault, each at the change that caused it
   */
  static Map<String, JsonNode> patches(RuleSet rules, Vocabulary vocabulary, Proposal proposal) {
    Drafter drafter = new Drafter(rules, vocabulary, proposal);
    // A measure brings a new rule or check into being, so those go first.
    proposal.changes().stream()
        .sorted(
            Comparator.comparing((Change change) -> !change.field().equals("measure"))
                .thenComparing(
                    change -> change.field().equals("measure") ? change.owner().length() : 0))
        .forEach(drafter::attempt);
    Map<String, JsonNode> patches = new LinkedHashMap<>();
    for (Edition edition : rules.editions()) {
      JsonNode patch = MergePatch.between(edition.tree(), drafter.catalogues.treeOf(edition.id()));
      if (!patch.isEmpty()) {
        drafter.check(edition);
        patches.put(edition.id(), patch);
      }
    }
    if (!drafter.errors.isEmpty()) {
      throw new RefusedException(List.copyOf(drafter.errors));
    }
    return patches;
  }

  private void attempt(Change change) {
    try {
      make(change);
    } catch (IllegalArgumentException e) {
      errors.add(change.fault(String.valueOf(e.getMessage())));
    }
  }

  private void make(Change change) {
    String field = change.field();
    if (change.path().startsWith(CONSTANTS)) {
      setConstant(change, change.path().substring(CONSTANTS.length()));
    } else if (!Values.OF_A_RULE.contains(field) && !Values.OF_A_CHECK.contains(field)) {
      throw new IllegalArgumentException(
          "A key is a rule and what to set, such as analyzer.drift.max. \""
              + field
              + "\" is not one of "
              + String.join(", ", Values.OF_A_CHECK)
              + ", "
              + String.join(", ", Values.OF_A_RULE)
              + ".");
    } else if (Bound.named(field).isPresent()) {
      setLimit(change, Bound.named(field).orElseThrow());
    } else {
      JsonNode value = change.clears() ? null : Values.of(field, change.value());
      List<Spot> spots = catalogues.named(change);
      boolean eachCheck = field.equals("unmet") && catalogues.namesRule(change);
      for (Spot spot : spots) {
        refuseIdleLevel(spot, field, value, change);
        (eachCheck ? checksThatCost(spot) : List.of(spot))
            .forEach(each -> set(each, field, value, change));
      }
    }
  }

  /**
   * Whoever makes a required rule required has seen it give a mere warning, and wants a failure.
   */
  private static void refuseIdleLevel(
      Spot rule, String field, @Nullable JsonNode value, Change change) {
    if (field.equals("level")
        && rule.block().path(field).equals(value)
        && rule.block().path(field).asText().equals(Spelling.of(Level.REQUIRED))
        && rule.block().path("unmet").asText().equals(Spelling.of(Status.WARN))) {
      throw new IllegalArgumentException(
          "It is required already, but its method lets the run stand with a warning. To void the run, set "
              + change.owner()
              + ".unmet=fail.");
    }
  }

  /** A rule's own check and its alternatives stand or fall together; with none, all its checks. */
  private static List<Spot> checksThatCost(Spot rule) {
    return rule.checks().stream()
        .filter(
            check ->
                rule.measure().isEmpty()
                    || check.equals(rule)
                    || check.block().path("insteadOf").asText().equals(Check.OWN))
        .toList();
  }

  private void setConstant(Change change, String name) {
    List<Spot> spots = catalogues.withConstant(change, name);
    Function<Spot, Printed> old = spot -> Printed.parse(spot.block().path(name).asText());
    refuseIfUnlike(change, spots, name, spot -> Optional.of(old.apply(spot)));
    for (Spot spot : spots) {
      Printed was = old.apply(spot);
      Printed figure = Values.figure(change.value(), Optional.of(was));
      List<Unit> units = Units.spelled(was.figures().get(0).unit());
      Dimension dimension = units.isEmpty() ? Dimension.NUMBER : units.get(0).dimension();
      figure.figures().forEach(each -> each.as(dimension));
      if (!Values.canonical(figure).equals(Values.canonical(was))) {
        set(spot, name, TextNode.valueOf(figure.toString()), change);
      }
    }
  }

  private void setLimit(Change change, Bound bound) {
    List<Spot> spots = catalogues.named(change);
    if (catalogues.namesRule(change)) {
      spots = spots.stream().flatMap(rule -> checksMeant(rule, bound, change).stream()).toList();
    }
    refuseIfUnlike(change, spots, bound.field(), spot -> bound.onSideOf(spot.block()));
    for (Spot spot : spots) {
      Optional<Printed> old = bound.onSideOf(spot.block());
      Printed limit =
          change.clears() ? null : Values.figure(change.value(), old.or(() -> unitOf(spot)));
      boolean same =
          limit != null
              && spot.block().hasNonNull(bound.field())
              && old.map(Values::canonical).equals(Optional.of(Values.canonical(limit)));
      if (!same) {
        set(spot, bound.rival().field(), null, change);
        set(spot, bound.field(), limit == null ? null : TextNode.valueOf(limit.toString()), change);
      }
    }
  }

  /** The rule's own check, else its only one; either way with those that repeat its limit. */
  private static List<Spot> checksMeant(Spot rule, Bound bound, Change change) {
    List<Spot> limited =
        rule.checks().stream().filter(check -> bound.onSideOf(check.block()).isPresent()).toList();
    List<Spot> candidates = limited.isEmpty() ? rule.checks() : limited;
    Spot first = candidates.get(0);
    List<Spot> alike =
        candidates.stream()
            .filter(check -> check.measure().equals(first.measure()))
            .filter(check -> bound.onSideOf(check.block()).equals(bound.onSideOf(first.block())))
            .toList();
    if (first.equals(rule) && limited.isEmpty()) {
      return List.of(rule);
    }
    if (first.equals(rule) || alike.size() == candidates.size()) {
      return alike;
    }
    throw new IllegalArgumentException(
        "The rule has several checks. Name one: "
            + choices(candidates, change.field(), spot -> bound.onSideOf(spot.block()))
            + ".");
  }

  /** One number for limits that differ today is more likely a slip than a wish. */
  private static void refuseIfUnlike(
      Change change, List<Spot> spots, String field, Function<Spot, Optional<Printed>> limit) {
    if (change.method().isEmpty()
        && spots.stream().map(limit).map(each -> each.map(Values::canonical)).distinct().count()
            > 1) {
      throw new IllegalArgumentException(
          "It differs between methods. Name one: "
              + choices(spots, field, limit)
              + "; or write "
              + Change.ALL
              + ":"
              + change.path()
              + ".");
    }
  }

  private static String choices(
      List<Spot> spots, String field, Function<Spot, Optional<Printed>> limit) {
    return spots.stream()
        .map(
            spot ->
                spot.key()
                    + "."
                    + field
                    + " (now "
                    + limit.apply(spot).map(Printed::toString).orElse("none")
                    + ")")
        .collect(Collectors.joining(", "));
  }

  /**
   * What lends its unit to a bare number where there was no limit: the other side's, or percent.
   */
  private Optional<Printed> unitOf(Spot check) {
    MeasureType measure = vocabulary.measures().get(check.measure());
    return Bound.MIN
        .onSideOf(check.block())
        .or(() -> Bound.MAX.onSideOf(check.block()))
        .or(
            () ->
                measure != null && measure.dimension() == Dimension.PERCENTAGE
                    ? Optional.of(Printed.parse("0 %"))
                    : Optional.empty());
  }

  private void set(Spot spot, String field, @Nullable JsonNode value, Change change) {
    Change earlier =
        made.put(new Place(spot.method(), Binder.child(spot.pointer(), field)), change);
    if (earlier != null && !earlier.value().equals(change.value())) {
      throw new IllegalArgumentException(
          "It is also set, to \""
              + earlier.value()
              + "\", by "
              + Objects.requireNonNullElse(earlier.cell(), earlier.key())
              + ".");
    }
    if (value == null) {
      spot.block().remove(field);
    } else {
      spot.block().set(field, value);
    }
  }

  private void check(Edition edition) {
    try {
      EditionResolver.resolve(edition.file(), catalogues.treeOf(edition.id()), vocabulary);
    } catch (RefusedException e) {
      e.errors()
          .forEach(
              error -> errors.add(nearest(edition.id(), error.pointer()).fault(error.message())));
    }
  }

  private Change nearest(String method, String pointer) {
    return made.entrySet().stream()
        .filter(each -> each.getKey().method().equals(method))
        .max(
            Comparator.comparing(
                each ->
                    StringUtils.getCommonPrefix(each.getKey().pointer() + "/", pointer + "/")
                        .length()))
        .orElseThrow()
        .getValue();
  }
}
