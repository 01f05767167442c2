package org.fluecheck.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TermsTest {
  private static final Term BLANK = Term.absent("/blank", "blank");

  private static List<Term> terms(long... values) {
    return LongStream.of(values).mapToObj(Term::of).toList();
  }

  @Test
  void theExtremesAreFoundWhereverTheyStand() {
    assertThat(Terms.indexOfGreatest(terms(1, 9, 9, 2))).isOne();
    assertThat(Terms.least(terms(5, -2, 7)).require()).isEqualByComparingTo("-2");
    assertThat(Terms.spread(terms(9, 4, 1)).require()).isEqualByComparingTo("8");
    assertThat(Terms.indexOfGreatest(List.of(BLANK, Term.of(-3), BLANK))).isOne();
  }

  @Test
  void aBlankHidesTheGreatestOnlyWhileTheRestAreWithinBounds() {
    List<Term> terms = List.of(Term.of(3), BLANK, Term.of(5));
    assertThat(Terms.greatestOnceOver(terms, value -> value.intValue() > 4).require())
        .isEqualByComparingTo("5");
    assertThat(Terms.greatestOnceOver(terms, value -> value.intValue() > 5).isAbsent()).isTrue();
    assertThat(Terms.greatestOnceOver(List.of(BLANK), value -> true).isAbsent()).isTrue();
  }

  @Test
  void deviationsAreSharesOfTheSizeOfTheMean() {
    assertThat(Terms.deviationsInPercent(terms(-9, -10, -11)))
        .extracting(term -> term.require().intValueExact())
        .containsExactly(10, 0, 10);
    assertThat(Terms.deviationsInPercent(terms(8, 12)).get(0).require()).isEqualByComparingTo("20");
    assertThat(Terms.deviationsInPercent(List.of(Term.of(1), BLANK))).allMatch(Term::isAbsent);
  }

  @Test
  void aSumListsUpToTwelveTerms() {
    assertThat(Terms.sum(Collections.nCopies(12, Term.of(1))).working()).startsWith("(1 + 1 + ");
    assertThat(Terms.sum(Collections.nCopies(13, Term.of(1))).working())
        .isEqualTo("sum of 13 values");
    assertThat(Terms.sum(List.of(Term.of(1).over(4), Term.of(2))).working())
        .isEqualTo("(0.25 + 2)");
  }

  @Test
  void zeroHasASquareRootButIsNotPositive() {
    assertThat(Term.of(0).sqrt().require()).isZero();
    assertThat(Term.of(-49).abs().sqrt().require()).isEqualByComparingTo("7");
    assertThat(Term.of(-1).sqrt().undefinedBecause()).isPresent();
    assertThat(BLANK.sqrt().ifPositive("none").isAbsent()).isTrue();
    assertThat(Term.of(1).ifPositive("none").require()).isOne();
    assertThat(Term.of(0).ifPositive("none").undefinedBecause()).contains("none");
    Term residue = Term.of(1).minus(Term.of(1).over(3).times(3));
    assertThat(residue.ifPositive("none").undefinedBecause()).contains("none");
  }
}
