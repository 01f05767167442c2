package org.fluecheck.rules.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.Distinct;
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
    Set<String> sentences = new Distinct();
    Set<String> absent = new Distinct();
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
      sentences.add(
          "Not recorded"
              + bracketed(scope.subject(), scope.part(), null)
              + ": "
              + joined(", ", absent)
              + ".");
    }
    return joined(" ", sentences);
  }

  /** The arithmetic behind each number, or null if there is no number. */
  static @Nullable String working(List<Comparison> comparisons) {
    Set<String> steps = new Distinct();
    for (Comparison comparison : comparisons) {
      Measure measure = comparison.measure();
      Bounds bounds = comparison.bounds();
      if (measure != null && bounds != null) {
        Term term = measure.term();
        String judged = comparison.shown();
        if (term.isRecorded()) {
          steps.add(
              measure.unit().after(term.working())
                  + (measure.unit() == bounds.unit() ? " as recorded" : " = " + judged));
        } else {
          String own =
              measure.unit() == bounds.unit()
                  ? ""
                  : measure.unit().after(Decimals.show(term.require(), USUAL_DIGITS)) + " = ";
          String working = term.working();
          steps.add(
              own.isEmpty() && judged.startsWith(working + " ")
                  ? judged
                  : working + " = " + own + judged);
        }
      }
    }
    return steps.isEmpty() ? null : joined("; ", steps);
  }

  private static String name(Scope scope, Measure measure, boolean first) {
    String subject = scope.subject();
    String label = measure.type().label();
    boolean flag = measure.type().isFlag();
    String qualifiers =
        bracketed(
            first && flag ? subject : null,
            first ? scope.part() : null,
            flag ? null : measure.detail());
    return flag
        ? label + qualifiers
        : (first && subject != null ? subject : "the") + " " + label + qualifiers;
  }

  /** Those of the words that are given, in brackets after a space; nothing if none is. */
  private static String bracketed(@Nullable String... words) {
    String given = null;
    for (String word : words) {
      if (word != null) {
        given = given == null ? word : given + ", " + word;
      }
    }
    return given == null ? "" : " (" + given + ")";
  }

  private static String joined(String separator, Set<String> parts) {
    return parts.size() == 1 ? parts.iterator().next() : String.join(separator, parts);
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
          + comparison.shown()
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

  /** The value in as few digits as still show which side of each limit it is on. */
  static String number(BigDecimal value, Bounds bounds) {
    int digits = USUAL_DIGITS;
    BigDecimal shown = Decimals.shortened(value, digits);
    while (digits < ALL_DIGITS
        && !(sameSide(shown, value, bounds.lower()) && sameSide(shown, value, bounds.upper()))) {
      shown = Decimals.shortened(value, ++digits);
    }
    return shown.toPlainString();
  }

  private static boolean sameSide(BigDecimal shown, BigDecimal value, @Nullable BigDecimal bound) {
    return bound == null || shown.compareTo(bound) == value.compareTo(bound);
  }

  private static String capitalised(String sentence) {
    char first = sentence.charAt(0);
    return Character.isUpperCase(first)
        ? sentence
        : Character.toUpperCase(first) + sentence.substring(1);
  }
}
