package org.fluecheck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fluecheck.amend.Bound;
import org.fluecheck.amend.Change;
import org.fluecheck.describe.RuleDescription;
import org.fluecheck.quantity.Printed;
import org.fluecheck.rules.catalogue.Criterion;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.fluecheck.service.Form;

/**
 * What the form offers to change in one rule of one method.
 *
 * @param method the method's name
 */
public record RuleForm(
    String method, String title, List<Value> limits, Value level, List<Value> wording) {
  /** A value as it stands, and the key that changes it. */
  public record Value(String key, String label, String now) {}

  /** A form for each of the regulator's methods that has the rule. */
  static List<RuleForm> of(RuleSet rules, Vocabulary vocabulary, String rule) {
    return rules.editions().stream()
        .flatMap(
            edition ->
                edition.requirements().stream()
                    .filter(requirement -> requirement.id().equals(rule))
                    .map(requirement -> of(edition, requirement, vocabulary)))
        .toList();
  }

  /** The changes in a posted form: the values that are no longer what they were. */
  static List<Change> changesIn(Form form) {
    List<String> keys = form.all("key");
    List<String> before = form.all("was");
    List<String> after = form.all("value");
    if (keys.size() != before.size() || keys.size() != after.size()) {
      throw new RefusedException("The form is incomplete. Load its page again.");
    }
    return IntStream.range(0, keys.size())
        .filter(i -> !before.get(i).equals(after.get(i)))
        .mapToObj(i -> new Change(keys.get(i), after.get(i)))
        .toList();
  }

  private static RuleForm of(Edition edition, Requirement requirement, Vocabulary vocabulary) {
    String key = edition.id() + ":" + requirement.id() + ".";
    org.fluecheck.rules.catalogue.Entry entry = requirement.entry();
    List<Value> limits = new ArrayList<>();
    for (Criterion criterion : requirement.criteria()) {
      for (Bound bound : Bound.values()) {
        Printed limit = bound.in(criterion.check());
        if (limit != null) {
          limits.add(
              new Value(
                  key + criterion.name() + "." + bound.field(),
                  org.apache.commons.lang3.StringUtils.capitalize(
                          RuleDescription.describe(criterion, vocabulary))
                      + ". Make it "
                      + bound.words(),
                  limit.toString()));
        }
      }
    }
    return new RuleForm(
        edition.catalogue().name(),
        entry.title(),
        limits,
        new Value(key + "level", "Level", Spelling.of(entry.level())),
        List.of(
            new Value(key + "title", "Title", entry.title()),
            new Value(key + "message", "The requirement in a sentence", entry.message()),
            new Value(key + "remedy", "Remedy", entry.remedy()),
            new Value(
                key + "repealed",
                "To repeal it, say why",
                Objects.toString(entry.repealed(), ""))));
  }
}
