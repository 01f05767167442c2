package org.fluecheck.amend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.report.Level;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.fluecheck.schema.Spelling;

/** Working copies of a regulator's catalogues, and the blocks in them that a key names. */
final class Catalogues {
  private static final Pattern RULE_ID = Pattern.compile("[a-z][a-z0-9-]*(\\.[a-z0-9][a-z0-9-]*)+");

  private final RuleSet rules;
  private final Vocabulary vocabulary;
  private final Proposal proposal;
  private final Map<String, ObjectNode> trees = new LinkedHashMap<>();

  Catalogues(RuleSet rules, Vocabulary vocabulary, Proposal proposal) {
    this.rules = rules;
    this.vocabulary = vocabulary;
    this.proposal = proposal;
    rules.editions().forEach(edition -> trees.put(edition.id(), (ObjectNode) edition.tree()));
  }

  JsonNode treeOf(String method) {
    return Objects.requireNonNull(trees.get(method));
  }

  /** The constants block of each method that has the constant. */
  List<Spot> withConstant(Change change, String name) {
    List<Spot> found =
        methodsOf(change).stream()
            .filter(method -> treeOf(method).path("constants").has(name))
            .map(
                method ->
                    new Spot(
                        method,
                        method + ":constants",
                        "/constants",
                        (ObjectNode) treeOf(method).path("constants")))
            .toList();
    if (found.isEmpty()) {
      throw unknown("constant", name, change, "constants", "");
    }
    return found;
  }

  /** The rule, check or variant that a change names, in each method that has it. */
  List<Spot> named(Change change) {
    String owner = change.owner();
    List<Spot> whole = withRule(change, owner);
    if (change.mustBeNew()) {
      if (rules.editions().stream()
          .anyMatch(edition -> edition.catalogue().rules().containsKey(owner))) {
        throw new IllegalArgumentException(
            "There is a rule \"" + owner + "\" already. Change that one, or choose another id.");
      }
      return whole.isEmpty() ? added(change) : whole;
    }
    if (!whole.isEmpty()) {
      return whole;
    }
    int dot = owner.lastIndexOf('.');
    List<Spot> outer = withRule(change, owner.substring(0, Math.max(0, dot)));
    if (!outer.isEmpty()) {
      return inner(outer, owner.substring(dot + 1), change);
    }
    if (change.field().equals("measure") && !change.clears()) {
      return added(change);
    }
    throw unknown("rule", owner, change, "rules", " To add a rule, set ID.new to its measure.");
  }

  /** Whether the key stops at a rule, and leaves open which of its checks is meant. */
  boolean namesRule(Change change) {
    return !withRule(change, change.owner()).isEmpty();
  }

  MeasureType measure(String name) {
    MeasureType measure = vocabulary.measures().get(name);
    if (measure == null) {
      throw new IllegalArgumentException(
          "There is no measure \""
              + name
              + "\"."
              + Spelling.suggestion(name, vocabulary.measures().keySet()));
    }
    return measure;
  }

  private List<Spot> withRule(Change change, String rule) {
    return methodsOf(change).stream()
        .filter(method -> treeOf(method).path("rules").hasNonNull(rule))
        .map(method -> Spot.ofRule(method, rule, treeOf(method).path("rules").path(rule)))
        .toList();
  }

  private static List<Spot> inner(List<Spot> rules, String name, Change change) {
    if (name.equals(Check.OWN)) {
      return rules;
    }
    boolean ofCheck = Values.OF_A_CHECK.contains(change.field());
    String group = ofCheck ? "checks" : "variants";
    List<Spot> found =
        rules.stream()
            .filter(rule -> rule.block().path(group).has(name) || change.field().equals("measure"))
            .map(rule -> rule.inner(group, name))
            .toList();
    if (found.isEmpty()) {
      Set<String> known = new TreeSet<>();
      rules.forEach(rule -> rule.block().path(group).fieldNames().forEachRemaining(known::add));
      throw new IllegalArgumentException(
          ofCheck
              ? "The rule has no check \"" + name + "\"." + Spelling.suggestion(name, known)
              : "The "
                  + change.field()
                  + " belongs to the whole rule, so leave out \""
                  + name
                  + "\". To change what one check costs, set its \"unmet\" to warn or fail.");
    }
    return found;
  }

  private List<Spot> added(Change change) {
    String id = change.owner();
    if (!RULE_ID.matcher(id).matches()) {
      throw new IllegalArgumentException(
          "\""
              + id
              + "\" cannot be a rule's id. Write small letters, a dot and hyphens, such as district.run-length.");
    }
    MeasureType measure = measure(change.value());
    List<String> judges = Judges.of(measure.kind(), rules).stream().map(Edition::id).toList();
    List<String> methods = methodsOf(change).stream().filter(judges::contains).toList();
    if (methods.isEmpty()) {
      throw new IllegalArgumentException(
          "A rule on "
              + measure.name()
              + " would never be applied there. "
              + (judges.isEmpty()
                  ? "No method of "
                      + rules.profile().id()
                      + " judges a "
                      + measure.kind().noun()
                      + "."
                  : "It belongs in " + String.join(" or ", judges) + "."));
    }
    for (String method : methods) {
      treeOf(method)
          .withObjectProperty("rules")
          .putObject(id)
          .put("title", StringUtils.capitalize(measure.label()))
          .put("section", "Amendment of " + proposal.effective())
          .put("level", Spelling.of(Level.REQUIRED))
          .put("message", proposal.reason())
          .put("remedy", "Repeat the work so that it meets this requirement.");
    }
    return withRule(change, id);
  }

  private List<String> methodsOf(Change change) {
    String method = change.method().orElse(Change.ALL);
    if (!method.equals(Change.ALL) && !trees.containsKey(method)) {
      throw new IllegalArgumentException(
          rules.profile().id()
              + " uses no method \""
              + method
              + "\" on "
              + proposal.effective()
              + "."
              + Spelling.suggestion(method, trees.keySet()));
    }
    return method.equals(Change.ALL) ? List.copyOf(trees.keySet()) : List.of(method);
  }

  private IllegalArgumentException unknown(
      String what, String name, Change change, String block, String advice) {
    Set<String> known = new TreeSet<>();
    methodsOf(change)
        .forEach(method -> treeOf(method).path(block).fieldNames().forEachRemaining(known::add));
    return new IllegalArgumentException(
        change.method().filter(trees::containsKey).orElse(rules.profile().id())
            + " has no "
            + what
            + " \""
            + name
            + "\" on "
            + proposal.effective()
            + "."
            + Spelling.suggestion(name, known)
            + advice);
  }
}
