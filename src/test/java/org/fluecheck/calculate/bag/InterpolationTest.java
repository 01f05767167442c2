package org.fluecheck.calculate.bag;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolationTest {
  private static final List<List<BigDecimal>> TABLE = List.of(row(4, 6), row(6, 7), row(10, 15));

  private static List<BigDecimal> row(long first, long second) {
    return List.of(BigDecimal.valueOf(first), BigDecimal.valueOf(second));
  }

  @ParameterizedTest
  @CsvSource({"4, 6", "5, 6.5", "6, 7", "7, 9", "10, 15"})
  void theTableHoldsFromItsFirstRowToItsLast(BigDecimal at, BigDecimal expected) {
    assertThat(Interpolation.at(TABLE, at).orElseThrow()).isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"3.99", "10.01"})
  void itIsNotExtended(BigDecimal at) {
    assertThat(Interpolation.at(TABLE, at)).isEmpty();
  }
}
