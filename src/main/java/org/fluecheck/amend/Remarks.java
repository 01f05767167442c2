package org.fluecheck.amend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fluecheck.describe.RuleDescription;
import org.fluecheck.report.Level;
import org.fluecheck.report.Status;
import org.fluecheck.rules.catalogue.Amendment;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.rules.catalogue.Criterion;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.FiledAmendment;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds what would keep an amendment from doing all that its author may expect of it. */
public final class Remarks {
  private final Set<String> remarks = new LinkedHashSet<>();

  private Remarks() {}

  public static List<String> on(FiledAmendment draft, RuleBook book) {
    Remarks found = new Remarks();
    Amendment amendment = draft.amendment();
    RuleSet after = book.ruleSet(amendment.regulator(), amendment.effective());
    for (Edition edition : after.editions()) {
      JsonNode patch = amendment.methods().get(edition.id());
      for (Requirement rule : edition.requirements()) {
        if (patch != null && patch.path("rules").has(rule.id())) {
          found.onRule(rule, patch.path("rules").path(rule.id()), book.vocabulary());
          found.onOtherMethods(rule.id(), amendment, after);
        }
      }
    }
    for (String regulator : book.profiles().keySet()) {
      List<FiledAmendment> order = book.amendmentsOf(regulator);
      List<String> files = order.stream().map(FiledAmendment::file).toList();
      if (files.contains(draft.file())) {
        if (!regulator.equals(amendment.regulator())) {
          found.remarks.add(
              regulator + " extends " + amendment.regulator() + ", so it inherits this amendment.");
        }
        order
            .subList(files.indexOf(draft.file()) + 1, order.size())
            .forEach(later -> found.onLater(amendment, later));
      }
    }
    return List.copyOf(found.remarks);
  }

  private void onRule(Requirement rule, JsonNode patch, Vocabulary vocabulary) {
    if (rule.entry().repealed() != null && !patch.has("repealed")) {
      remarks.add(
          rule.id()
              + " is repealed, and stays so until "
              + rule.id()
              + ".repealed is set to none.");
    }
    List<Criterion> changed =
        rule.criteria().stream().filter(check -> setsLimit(patch, check)).toList();
    for (Criterion check : rule.criteria()) {
      String key = rule.id() + (check.name().equals(Check.OWN) ? "" : "." + check.name());
      boolean bearsOnIt =
          changed.stream()
              .anyMatch(
                  other ->
                      other.name().equals(Check.OWN)
                          || other.name().equals(check.check().insteadOf()));
      if (bearsOnIt && !changed.contains(check) && !check.check().limits().isEmpty()) {
        remarks.add(key + " stays as it is: " + RuleDescription.describe(check, vocabulary) + ".");
      }
      if (changed.contains(check) && check.check().limits().isEmpty()) {
        remarks.add(key + " is left with no limit, so any value that is recorded passes.");
      }
      Status unmet = check.check().unmet();
      if (unmet != null
          && (patch.has("level") || (changed.contains(check) && unmet != Status.FAIL))) {
        remarks.add(
            "Whatever the level, "
                + key
                + " gives \""
                + Spelling.of(unmet)
                + "\" when it is not met. To change that, set "
                + key
                + ".unmet.");
      }
    }
    if (!changed.isEmpty() && rule.entry().level() == Level.ADVISORY) {
      remarks.add(
          rule.id() + " is advisory. To make it void a run, set " + rule.id() + ".level=required.");
    }
    rule.entry()
        .variants()
        .forEach(
            (situation, variant) -> {
              if (patch.has("level")
                  && variant.level() != null
                  && variant.level() != rule.entry().level()) {
                remarks.add(
                    rule.id()
                        + " stays "
                        + Spelling.of(variant.level())
                        + " where "
                        + vocabulary.meaningOf(situation)
                        + ". To change that, set "
                        + rule.id()
                        + "."
                        + situation
                        + ".level.");
              }
            });
  }

  private void onOtherMethods(String rule, Amendment amendment, RuleSet rules) {
    List<String> others =
        rules.editions().stream()
            .filter(edition -> edition.catalogue().rules().containsKey(rule))
            .map(Edition::id)
            .filter(
                method ->
                    !amendment
                        .methods()
                        .getOrDefault(method, MissingNode.getInstance())
                        .path("rules")
                        .has(rule))
            .toList();
    if (!others.isEmpty()) {
      remarks.add(rule + " stays as it is in " + String.join(", ", others) + ".");
    }
  }

  private static boolean setsLimit(JsonNode patch, Criterion check) {
    JsonNode block =
        check.name().equals(Check.OWN) ? patch : patch.path("checks").path(check.name());
    return Stream.of(Bound.values()).anyMatch(bound -> block.has(bound.field()));
  }

  private void onLater(Amendment amendment, FiledAmendment later) {
    later
        .amendment()
        .methods()
        .forEach(
            (method, patch) ->
                overlaps(amendment.methods().get(method), patch, "")
                    .forEach(
                        key ->
                            remarks.add(
                                "The amendment "
                                    + later.id()
                                    + " also sets "
                                    + key
                                    + ", and prevails for "
                                    + later.amendment().regulator()
                                    + " from "
                                    + later.amendment().effective()
                                    + ".")));
  }

  private static List<String> overlaps(@Nullable JsonNode one, JsonNode other, String key) {
    if (one == null) {
      return List.of();
    }
    if (!one.isObject() || !other.isObject()) {
      return List.of(key.substring(1).replaceFirst("^rules\\.", "").replace(".checks.", "."));
    }
    return other.properties().stream()
        .flatMap(
            field ->
                overlaps(one.get(field.getKey()), field.getValue(), key + "." + field.getKey())
                    .stream())
        .toList();
  }
}
