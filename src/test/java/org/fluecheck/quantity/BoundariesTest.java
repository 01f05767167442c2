package org.fluecheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers and times on either side of each boundary. */
class BoundariesTest {
  @ParameterizedTest
  @CsvSource({
    "123456789012345678901234, 1234567890123456789012345",
    "9.99e30, 1e31",
    "1000000000000000000000000000000, 10000000000000000000000000000000",
    "1234567890123456789012340, 1.000000000000000000000000",
    "1e-30, 9.99e-31",
    "-9.99e30, -1e31"
  })
  void aNumberMayReachItsLimitsButNotPassThem(String last, String first) {
    assertThat(Decimals.parse(last)).isEqualByComparingTo(last);
    assertThatThrownBy(() -> Decimals.parse(first)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, 0.125",
    "1, 625, 0.0016",
    "3, 0.40, 7.5",
    "0.001, 1280, 0.00000078125",
    "1.25, 0.5, 2.5",
    "1234567890123456789012, 4, 308641972530864197253",
    "1, 100000000000000000000, 0.00000000000000000001",
    "2, 3, 0.6666666666666666666666666666666667"
  })
  void aQuotientIsExactWhereItEnds(BigDecimal dividend, BigDecimal divisor, BigDecimal quotient) {
    assertThat(Decimals.divide(dividend, divisor)).isEqualByComparingTo(quotient);
  }

  @Test
  void aResidueSettlesToZeroAndASmallValueDoesNot() {
    assertThat(Decimals.settle(new BigDecimal("1e-28"))).isZero();
    assertThat(Decimals.settle(new BigDecimal("1e-27"))).isEqualByComparingTo("1e-27");
  }

  @ParameterizedTest
  @CsvSource({"123456.7, 123457", "1200.00, 1200", "0.012345, 0.0123", "2.505, 2.51"})
  void aShownValueKeepsEveryWholeDigit(BigDecimal value, String shown) {
    assertThat(Decimals.shortened(value, 3)).hasToString(shown);
  }

  @Test
  void aTimeIsNeitherBeforeNorAfterItself() {
    Moment time = Moment.parse("2026-03-10T08:00:00-08:00");
    Moment same = Moment.parse("2026-03-10T16:00:00Z");
    Moment later = Moment.parse("2026-03-10T16:00:01.25Z");
    assertThat(List.of(time.isBefore(same), time.isAfter(same), time.isAfter(later)))
        .containsOnly(false);
    assertThat(List.of(time.isBefore(later), later.isAfter(time))).containsOnly(true);
    assertThat(later.secondsSince(time)).isEqualByComparingTo("1.25");
    assertThat(time).hasToString("2026-03-10T08:00:00-08:00");
  }

  @Test
  void aTimeNeedsItsHourAndAYearOfFourDigits() {
    assertThat(Moment.parse("0001-01-01T00:00").isBefore(Moment.parse("9999-12-31T00:00")))
        .isTrue();
    for (String text : List.of("2026-03-10", "0000-01-01T00:00", "+10000-01-01T00:00")) {
      assertThatThrownBy(() -> Moment.parse(text)).hasMessageContaining("is not a date and time");
    }
  }

  @Test
  void onlyAPlainNumberMayGoWithoutItsUnit() {
    assertThat(Quantity.parse("3", Dimension.NUMBER).unit()).isEqualTo(Unit.ONE);
    assertThatThrownBy(() -> Quantity.parse("3 in", Dimension.NUMBER))
        .hasMessageContaining("\"3 in\" is a length");
    assertThatThrownBy(() -> Quantity.parse("3", Dimension.LENGTH))
        .hasMessageContaining("3 has no unit")
        .hasMessageContaining("in, ft");
  }
}
