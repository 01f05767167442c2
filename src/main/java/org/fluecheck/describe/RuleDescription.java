package org.fluecheck.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.fluecheck.report.Level;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.rules.catalogue.Criterion;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** One requirement in words. */
public record RuleDescription(
    @Field("rule id") String id,
    @Field("title") String title,
    @Field("sections") String section,
    @Field("level") Level level,
    @Field("the requirement in a sentence") String message,
    @Field("each check, with its limits and when it is made") List<String> checks,
    @Field("where it differs or does not apply") List<String> exceptions,
    @Field("what to do when it is not met") String remedy,
    @Field("our reading, where the text leaves room") @Nullable String reading,
    @Field("what could not be confirmed against the regulator's text") @Nullable String unconfirmed,
    @Field("whether the regulator may approve a deviation") boolean approvable) {

  public static RuleDescription of(Requirement requirement, Vocabulary vocabulary) {
    Entry entry = requirement.entry();
    List<String> exceptions = new ArrayList<>();
    if (entry.repealed() != null) {
      exceptions.add("Repealed: " + entry.repealed());
    }
    entry
        .exempt()
        .forEach(
            situation ->
                exceptions.add("Does not apply where " + vocabulary.meaningOf(situation) + "."));
    entry
        .variants()
        .forEach(
            (situation, variant) ->
                exceptions.add(
                    "Where "
                        + vocabulary.meaningOf(situation)
                        + ": "
                        + Spelling.of(Objects.requireNonNullElse(variant.level(), entry.level()))
                        + ", section "
                        + Objects.requireNonNullElse(variant.section(), entry.section())
                        + "."));
    return new RuleDescription(
        requirement.id(),
        entry.title(),
        entry.section(),
        entry.level(),
        entry.message(),
        requirement.criteria().stream().map(criterion -> describe(criterion, vocabulary)).toList(),
        exceptions,
        entry.remedy(),
        entry.reading(),
        entry.unconfirmed(),
        entry.approvable());
  }

  /** One check, such as "drift: at most 3 % of range". */
  public static String describe(Criterion criterion, Vocabulary vocabulary) {
    Check check = criterion.check();
    if (criterion.attests()) {
      return "\"" + criterion.measure().label() + "\" stands in for readings not written down";
    }
    StringJoiner words = new StringJoiner(", ");
    words.add(
        (check.insteadOf() == null ? "" : "or else ")
            + criterion.measure().label()
            + ": "
            + demand(check));
    for (Criterion.Selector selector : criterion.selectors()) {
      words.add(
          "where the "
              + selector.measure().label()
              + " is "
              + String.join(" or ", selector.choices()));
    }
    check.when().forEach(situation -> words.add("where " + vocabulary.meaningOf(situation)));
    check.unless().forEach(situation -> words.add("unless " + vocabulary.meaningOf(situation)));
    if (check.optional()) {
      words.add("if recorded");
    }
    return words + (check.unmet() == null ? "" : " (otherwise " + Spelling.of(check.unmet()) + ")");
  }

  /** What a check asks of its measure, such as "at most 3 %". */
  public static String demand(Check check) {
    StringJoiner limits =
        new StringJoiner(" and ")
            .setEmptyValue(check.is().isEmpty() ? "recorded" : String.join(" or ", check.is()));
    Optional.ofNullable(check.min()).ifPresent(limit -> limits.add("at least " + limit));
    Optional.ofNullable(check.above()).ifPresent(limit -> limits.add("above " + limit));
    Optional.ofNullable(check.max()).ifPresent(limit -> limits.add("at most " + limit));
    Optional.ofNullable(check.below()).ifPresent(limit -> limits.add("below " + limit));
    return limits.toString();
  }
}
