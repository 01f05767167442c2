package org.fluecheck.rules.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** One edition of a method, checked and ready for use. */
public final class Edition implements MethodText {
  private final String file;
  private final JsonNode tree;
  private final Catalogue catalogue;
  private final List<Requirement> requirements;
  private final Map<ScopeKind, List<Requirement>> byKind;

  private final List<FiledAmendment> amendments;

  Edition(String file, JsonNode tree, Catalogue catalogue, List<Requirement> requirements) {
    this(file, tree, catalogue, requirements, List.of());
  }

  private Edition(
      String file,
      JsonNode tree,
      Catalogue catalogue,
      List<Requirement> requirements,
      List<FiledAmendment> amendments) {
    this.amendments = amendments;
    this.file = file;
    this.tree = tree;
    this.catalogue = catalogue;
    this.requirements = List.copyOf(requirements);
    this.byKind = requirements.stream().collect(Collectors.groupingBy(Requirement::kind));
  }

  /** This edition, known to be an earlier one with one more amendment. */
  Edition madeFrom(Edition earlier, FiledAmendment amendment) {
    return new Edition(
        file,
        tree,
        catalogue,
        requirements,
        Stream.concat(earlier.amendments.stream(), Stream.of(amendment)).toList());
  }

  /** The amendments that it includes, in the order that they were applied in. */
  public List<FiledAmendment> amendments() {
    return amendments;
  }

  /** Its file within the rules folder. */
  public String file() {
    return file;
  }

  /** A copy of its YAML, with what it extends filled in. */
  public JsonNode tree() {
    return tree.deepCopy();
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public List<Requirement> requirements() {
    return requirements;
  }

  /** The requirements that are judged on scopes of this kind. */
  public List<Requirement> requirementsOn(ScopeKind kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  public boolean covers(LocalDate date) {
    return (catalogue.from() == null || !date.isBefore(catalogue.from()))
        && (catalogue.until() == null || !date.isAfter(catalogue.until()));
  }

  /** The dates covered, in words. */
  public String period() {
    String from = catalogue.from() == null ? "any date" : "from " + catalogue.from();
    return catalogue.until() == null ? from : from + " to " + catalogue.until();
  }

  @Override
  public String id() {
    return catalogue.method();
  }

  @Override
  public Printed constant(String name) {
    return named(catalogue.constants(), "constant", name);
  }

  @Override
  public boolean hasConstant(String name) {
    return catalogue.constants().containsKey(name);
  }

  @Override
  public boolean prescribes(String procedure) {
    return catalogue.procedures().contains(procedure);
  }

  @Override
  public List<List<BigDecimal>> table(String name) {
    return named(catalogue.tables(), "table", name);
  }

  @Override
  public Bounds bounds(String rule, String check, Unit unit) {
    Entry entry = named(catalogue.rules(), "rule", rule);
    return (check.isEmpty() ? entry.own() : named(entry.checks(), rule + " check", check))
        .bounds(unit);
  }

  @Override
  public Optional<BigDecimal> roundingStep(String result, @Nullable String subject) {
    BigDecimal step = catalogue.rounding().get(result + "/" + subject);
    return Optional.ofNullable(step != null ? step : catalogue.rounding().get(result));
  }

  private <T> T named(Map<String, T> all, String what, String name) {
    T found = all.get(name);
    if (found == null) {
      throw new IllegalStateException(file + " has no " + what + " \"" + name + "\"");
    }
    return found;
  }
}
