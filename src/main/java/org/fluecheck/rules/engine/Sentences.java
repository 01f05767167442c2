package org.fluecheck.rules.engine;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.Measure;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.report.Level;
import org.fluecheck.report.Status;
import org.jspecify.annotations.Nullable;

/**
 * Puts comparisons into words. Catalogue text is joined on as it stands and is never a template.
 */
final class Sentences {
  private static final int USUAL_DIGITS = 4;
  private static final int ALL_DIGITS = 27;

  private Sentences() {}

  /** One sentence for each comparison that has a value, then one for all that is absent. */
  static String describe(Assessment assessment, List<Comparison> comparisons) {
    Set<String> sentences = new LinkedHashSet<>();
    Set<String> absent = new LinkedHashSet<>();
    Scope scope = assessment.scope();
    for (Comparison comparison : comparisons) {
      Measure measure = Objects.requireNonNull(comparison.measure());
      if (comparison.standing() == Comparison.Standing.ABSENT) {
        measure.term().addAbsentLabelsTo(absent);
      } else {
        String lead = comparison.criterion().check().insteadOf() == null ? "" : "Alternatively, ";
        sentences.add(
            capitalised(
                lead
                    + name(scope, measure, sentences.isEmpty())
                    + predicate(comparison, measure, verb(assessment, comparison))));
      }
    }
    if (!absent.isEmpty()) {
      String where =
          Stream.of(scope.subject(), scope.part())
              .filter(Objects::nonNull)
              .collect(Collectors.joining(", "));
      sentences.add(
          "Not recorded"
              + (where.isEmpty() ? "" : " (" + where + ")")
              + ": "
              + String.join(", ", absent)
              + ".");
    }
    return String.join(" ", sentences);
  }

  /** The arithmetic behind each number, or null if there is no number. */
  static @Nullable String working(List<Comparison> comparisons) {
    Set<String> steps = new LinkedHashSet<>();
    for (Comparison comparison : comparisons) {
      Measure measure = comparison.measure();
      Bounds bounds = comparison.bounds();
      if (measure != null && bounds != null) {
        Term term = measure.term();
        String judged = bounds.unit().after(number(comparison));
        if (term.isRecorded()) {
          steps.add(
              measure.unit().after(term.working())
                  + (measure.unit() == bounds.unit() ? " as recorded" : " = " + judged));
        } else {
          String own =
              measure.unit() == bounds.unit()
                  ? ""
                  : measure.unit().after(Decimals.show(term.require(), USUAL_DIGITS)) + " = ";
          steps.add(term.working() + " = " + own + judged);
        }
      }
    }
    return steps.isEmpty() ? null : String.join("; ", steps);
  }

  private static String name(Scope scope, Measure measure, boolean first) {
    String subject = scope.subject();
    String label = measure.type().label();
    boolean flag = measure.type().isFlag();
    StringJoiner qualifiers = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (first && flag && subject != null) {
      qualifiers.add(subject);
    }
    if (first && scope.part() != null) {
      qualifiers.add(scope.part());
    }
    if (!flag && measure.detail() != null) {
      qualifiers.add(measure.detail());
    }
    return (flag ? label : (first && subject != null ? subject : "the") + " " + label) + qualifiers;
  }

  private static String predicate(Comparison comparison, Measure measure, String verb) {
    if (comparison.standing() == Comparison.Standing.UNDEFINED) {
      return " cannot be calculated: "
          + measure.term().undefinedBecause().orElse("its inputs give no value")
          + ".";
    }
    Bounds bounds = comparison.bounds();
    if (bounds != null) {
      String limit = bounds.describe();
      return " is "
          + bounds.unit().after(number(comparison))
          + (limit.isEmpty() ? "." : "; it " + verb + " be " + limit + ".");
    }
    if (measure.type().isFlag()) {
      return ": "
          + measure.choice()
          + (measure.detail() == null ? "." : "; " + measure.detail() + ".");
    }
    boolean breached = comparison.standing() == Comparison.Standing.BREACHED;
    return " is "
        + measure.choice()
        + (breached
            ? "; it " + verb + " be " + String.join(" or ", comparison.allowed()) + "."
            : ".");
  }

  private static String verb(Assessment assessment, Comparison comparison) {
    Status unmet = comparison.criterion().check().unmet();
    return (unmet == null ? assessment.level() == Level.ADVISORY : unmet == Status.WARN)
        ? "should"
        : "must";
  }

  private static String number(Comparison comparison) {
    return number(
        Objects.requireNonNull(comparison.value()), Objects.requireNonNull(comparison.bounds()));
  }

  /** The value in as few digits as still show which side of each limit it is on. */
  static String number(BigDecimal value, Bounds bounds) {
    int digits = USUAL_DIGITS;
    while (digits < Math.min(ALL_DIGITS, value.precision())) {
      BigDecimal shown = new BigDecimal(Decimals.show(value, digits));
      if (sameSide(shown, value, bounds.lower()) && sameSide(shown, value, bounds.upper())) {
        break;
      }
      digits++;
    }
    return Decimals.show(value, digits);
  }

  private static boolean sameSide(BigDecimal shown, BigDecimal value, @Nullable BigDecimal bound) {
    return bound == null || shown.compareTo(bound) == value.compareTo(bound);
  }

  private static String capitalised(String sentence) {
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
