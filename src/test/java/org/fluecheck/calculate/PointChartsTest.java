package org.fluecheck.calculate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Objects;
import org.fluecheck.Fixtures;
import org.fluecheck.report.Chart;
import org.junit.jupiter.api.Test;

class PointChartsTest {
  private static Chart chart(String title) {
    return Fixtures.validate(Fixtures.document("measured-flow"), "epa").charts().stream()
        .filter(chart -> chart.title().startsWith(title))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theVelocityProfileHasEachRunsHeadsInOrder() {
    Chart chart = chart("Velocity head");
    assertThat(chart.windows())
        .extracting(Chart.Span::label)
        .containsExactly("Run 1", "Run 2", "Run 3");
    assertThat(chart.series().get(0).y())
        .filteredOn(Objects::nonNull)
        .hasSize(36)
        .startsWith(new BigDecimal("0.17"), new BigDecimal("0.21"));
  }

  @Test
  void eachMeteredVolumeStandsAgainstTheAllowedDeviation() {
    Chart chart = chart("Moisture train");
    // 2.51 and 2.49 ft3 about a mean of 2.50.
    assertThat(chart.series().get(0).y()).startsWith(new BigDecimal("0.4"), new BigDecimal("-0.4"));
    assertThat(chart.bands().get(0).from()).isEqualByComparingTo("-10");
    assertThat(chart.bands().get(0).to()).isEqualByComparingTo("10");
  }
}
