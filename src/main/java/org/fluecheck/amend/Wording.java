package org.fluecheck.amend;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fluecheck.describe.RuleDescription;
import org.fluecheck.rules.catalogue.Catalogue;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.rules.catalogue.Criterion;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Each part of a rule or a method in words, under the heading that a redline gives it. */
final class Wording {
  private Wording() {}

  static Map<String, String> of(Requirement rule, Vocabulary vocabulary) {
    Entry entry = rule.entry();
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "standing", entry.repealed() == null ? "in force" : "repealed (" + entry.repealed() + ")");
    parts.put("level", Spelling.of(entry.level()));
    for (Criterion check : rule.criteria()) {
      String demand = RuleDescription.demand(check.check());
      String subject =
          check.measure().label()
              + (check.name().equals(Check.OWN) ? "" : " (" + check.name() + ")");
      parts.put(
          (check.check().limits().isEmpty() ? "requirement on " : "limit on ") + subject, demand);
      // What the check's description says besides, so that a new limit does not repeat it.
      String terms =
          RuleDescription.describe(check, vocabulary)
              .replace(check.measure().label() + ": " + demand, "")
              .replaceFirst("^,", "")
              .strip();
      if (!terms.isEmpty()) {
        parts.put("terms of the check on " + subject, terms);
      }
    }
    List<String> exceptions = RuleDescription.of(rule, vocabulary).exceptions();
    List<String> situational =
        exceptions.subList(entry.repealed() == null ? 0 : 1, exceptions.size());
    if (!situational.isEmpty()) {
      parts.put("exceptions", String.join(" ", situational));
    }
    parts.put("judged for each", rule.kind().noun());
    parts.put("approval of a deviation", entry.approvable() ? "possible" : "not possible");
    parts.put("section", entry.section());
    quote(parts, "title", entry.title());
    quote(parts, "wording", entry.message());
    quote(parts, "remedy", entry.remedy());
    quote(parts, "reading of the text", entry.reading());
    quote(parts, "note on what is unconfirmed", entry.unconfirmed());
    return parts;
  }

  static Map<String, String> of(Catalogue method) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("edition", method.edition());
    method.constants().forEach((name, value) -> parts.put("constant " + name, value.toString()));
    method.tables().forEach((name, rows) -> parts.put("table " + name, rows.toString()));
    method
        .rounding()
        .forEach((name, step) -> parts.put("rounding of " + name, "to " + step.toPlainString()));
    if (!method.procedures().isEmpty()) {
      parts.put("procedures", String.join(", ", method.procedures()));
    }
    return parts;
  }

  /** A whole rule in one line. */
  static String summary(Requirement rule, Vocabulary vocabulary) {
    return Spelling.of(rule.entry().level())
        + " for each "
        + rule.kind().noun()
        + "; "
        + String.join("; ", RuleDescription.of(rule, vocabulary).checks());
  }

  private static void quote(Map<String, String> parts, String heading, @Nullable String text) {
    if (text != null) {
      parts.put(heading, "\"" + text + "\"");
    }
  }
}
