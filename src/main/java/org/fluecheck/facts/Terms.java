package org.fluecheck.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fluecheck.quantity.Decimals;

/** Arithmetic over lists of terms. No list may be empty: {@link Recorded#terms} never gives one. */
public final class Terms {
  private static final int LONGEST_LISTED = 12;

  private Terms() {}

  public static Term sum(List<Term> terms) {
    return Term.function(
        terms,
        () -> total(terms),
        () ->
            terms.size() > LONGEST_LISTED
                ? "sum of " + terms.size() + " values"
                : "(" + listed(terms, " + ") + ")");
  }

  public static Term mean(List<Term> terms) {
    return terms.size() == 1 ? terms.get(0) : sum(terms).over(terms.size());
  }

  public static Term mean(Term first, Term second) {
    return mean(List.of(first, second));
  }

  /** The greatest term, absent if any is. */
  public static Term greatest(List<Term> terms) {
    return terms.get(indexOfGreatest(terms)).given(terms);
  }

  /**
   * The greatest term. It is absent if any is, unless the greatest of the rest is already too much,
   * so that a blank on the sheet cannot hide a breach beside it.
   */
  public static Term greatestOnceOver(List<Term> terms, Predicate<BigDecimal> tooMuch) {
    Term all = greatest(terms);
    Term known = terms.get(indexOfGreatest(terms));
    return !all.isKnown() && known.isKnown() && tooMuch.test(known.require()) ? known : all;
  }

  /** The least term, absent if any is. */
  public static Term least(List<Term> terms) {
    return terms.get(indexOfExtreme(terms, -1)).given(terms);
  }

  /** The greatest less the least. */
  public static Term spread(List<Term> terms) {
    return greatest(terms).asNumber().minus(least(terms).asNumber());
  }

  /** Where the first of the greatest known terms stands; 0 if none is known. */
  public static int indexOfGreatest(List<Term> terms) {
    return indexOfExtreme(terms, 1);
  }

  /** How far each term lies from the mean of them all, in percent of that mean. */
  public static List<Term> deviationsInPercent(List<Term> terms) {
    Term mean = mean(terms).asNumber();
    if (!mean.isKnown()) {
      return terms.stream().map(term -> term.isKnown() ? mean : term).toList();
    }
    // Each deviation cites only its own term; the greatest of them then cites them all, once.
    Term shared = Term.of(mean.require()).asNumber();
    Term size = Term.of(mean.require().abs()).asNumber();
    return terms.stream().map(term -> term.minus(shared).abs().percentOf(size)).toList();
  }

  private static int indexOfExtreme(List<Term> terms, int direction) {
    int found = 0;
    for (int i = 1; i < terms.size(); i++) {
      BigDecimal best = terms.get(found).value();
      BigDecimal value = terms.get(i).value();
      if (value != null && (best == null || value.compareTo(best) * direction > 0)) {
        found = i;
      }
    }
    return found;
  }

  private static BigDecimal total(List<Term> terms) {
    BigDecimal total = BigDecimal.ZERO;
    for (Term term : terms) {
      total = total.add(term.require(), Decimals.WORKING);
    }
    return total;
  }

  private static String listed(List<Term> terms, String separator) {
    return terms.stream()
        .map(term -> (term.isRecorded() ? term : term.asNumber()).working())
        .collect(Collectors.joining(separator));
  }
}
