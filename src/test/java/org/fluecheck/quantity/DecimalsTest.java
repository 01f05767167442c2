package org.fluecheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Property(seed = "34", tries = 3000)
  void theShortCutDividesAsBigDecimalDoes(
      @ForAll long dividend, @ForAll long divisor, @ForAll @IntRange(min = -6, max = 6) int scale) {
    BigDecimal a = BigDecimal.valueOf(dividend, scale);
    BigDecimal b = BigDecimal.valueOf(divisor == 0 ? 1250 : divisor, 2);
    assertThat(Decimals.divide(a, b)).isEqualTo(a.divide(b, MathContext.DECIMAL128));
  }

  @Test
  void onlyAResidueCountsAsZero() {
    assertThat(Decimals.isZero(new BigDecimal("9.9e-28"))).isTrue();
    assertThat(Decimals.isZero(new BigDecimal("1.0e-27"))).isFalse();
  }
}
