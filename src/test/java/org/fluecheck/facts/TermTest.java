package org.fluecheck.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fluecheck.quantity.Decimals;
import org.junit.jupiter.api.Test;

class TermTest {
  private static final Term A = Term.recorded(new BigDecimal("4.2"), "/a", "first");
  private static final Term B = Term.recorded(new BigDecimal("3.9"), "/b", "second");
  private static final Term LACKING = Term.absent("/c", "third");

  @Test
  void arithmeticIsDecimal() {
    assertThat(A.minus(B).require()).isEqualByComparingTo("0.3");
    assertThat(Decimals.settle(Term.of(1).over(3).times(3).require())).isEqualByComparingTo("1");
  }

  @Test
  void theWorkingHasBracketsOnlyWhereTheyMatter() {
    assertThat(A.minus(B.plus(A)).times(A.over(B)).plus(Term.of(-2)).working())
        .isEqualTo("(4.2 - (3.9 + 4.2)) x (4.2 / 3.9) + (-2)");
    assertThat(Terms.mean(A, B).working()).isEqualTo("(4.2 + 3.9) / 2");
  }

  @Test
  void anAbsentInputMakesTheResultAbsentAndIsTheOneNamed() {
    Term result = Terms.greatest(List.of(A, LACKING)).over(B);
    Set<String> inputs = new HashSet<>();
    result.addInputsTo(inputs);
    assertThat(result.isAbsent()).isTrue();
    assertThat(inputs).containsExactly("/c");
  }

  @Test
  void divisionByZeroIsUndefinedAndSaysWhy() {
    Term result = A.over(B.minus(B)).plus(A);
    assertThat(result.isKnown() || result.isAbsent()).isFalse();
    assertThat(result.undefinedBecause()).contains("4.2 / (3.9 - 3.9) divides by zero");
  }
}
