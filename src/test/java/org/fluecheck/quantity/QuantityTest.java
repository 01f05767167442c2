package org.fluecheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "29.92 in. Hg, PRESSURE, MM_HG, 759.968",
    "13.6 in H₂O, PRESSURE, IN_HG, 1",
    "68 °F, TEMPERATURE, CELSIUS, 20",
    "-40 C, TEMPERATURE, FAHRENHEIT, -40",
    "293.15 K, TEMPERATURE, RANKINE, 527.67",
    "9 F, TEMPERATURE_DIFFERENCE, CELSIUS_DEGREES, 5",
    "1 ft³, VOLUME, LITRE, 28.316846592",
    "1.5h, DURATION, MINUTE, 90",
    "0.5 %, CONCENTRATION, PPM, 5000",
    "60 dscfh, STANDARD_FLOW, DSCFM, 1",
    "2 ft, LENGTH, METRE, 0.6096"
  })
  void convertsExactlyFromAnyUsualSpelling(
      String text, Dimension dimension, Unit unit, BigDecimal expected) {
    assertThat(Quantity.parse(text, dimension).in(unit)).isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "36 | has no unit",
        "36 inHg | is a pressure",
        "36 gallons | not a known unit",
        "1,234 L | decimals or thousands",
        "about 36 L | does not begin with a number",
        "1e999999999 L | out of range"
      })
  void saysWhyTextIsNoVolume(String text, String why) {
    assertThatThrownBy(() -> Quantity.parse(text, Dimension.VOLUME)).hasMessageContaining(why);
  }

  @Test
  void aLimitPrintedInTwoSystemsHoldsInTheOneRecorded() {
    Printed limit = Printed.parse("0.60 scm (21 scf)");
    assertThat(limit.forUnit(Unit.DSCF)).hasToString("21 scf");
    assertThat(limit.forUnit(Unit.DSCM)).hasToString("0.60 scm");
  }

  @Test
  void roundsHalfAwayFromZeroToAStep() {
    assertThat(Decimals.roundTo(new BigDecimal("12.9"), new BigDecimal("0.2")))
        .isEqualByComparingTo("13.0");
    assertThat(Decimals.roundTo(new BigDecimal("-0.25"), new BigDecimal("0.1")))
        .isEqualByComparingTo("-0.3");
  }

  @Test
  void timesWithOffsetsAreComparedAsInstants() {
    assertThat(
            Moment.parse("2026-03-08T03:30:00-07:00")
                .secondsSince(Moment.parse("2026-03-08 01:30-08:00")))
        .isEqualByComparingTo("3600");
  }
}
