package org.fluecheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import org.fluecheck.Fixtures;
import org.fluecheck.schema.Json;
import org.junit.jupiter.api.Test;

class PlotTest {
  @Test
  void aLongTraceKeepsItsEndsExtremesAndGaps() {
    Plot plot = Plot.line("NOx");
    for (int i = 0; i < 100_000; i++) {
      int value = i == 31_337 ? 900 : i == 31_340 ? -4 : 40 + i % 7;
      plot.add(
          BigDecimal.valueOf(i), i == 31_338 || i == 77_001 ? null : BigDecimal.valueOf(value));
    }
    Chart.Series series = Plot.series(plot).get(0);
    assertThat(series.x())
        .hasSizeLessThanOrEqualTo(Chart.MAX_POINTS)
        .isSorted()
        .startsWith(BigDecimal.ZERO)
        .endsWith(BigDecimal.valueOf(99_999));
    assertThat(series.y()).containsSequence(BigDecimal.valueOf(900), null, BigDecimal.valueOf(-4));
    assertThat(series.y().get(series.x().indexOf(BigDecimal.valueOf(77_001)))).isNull();
  }

  @Test
  void aTraceThatIsHalfGapsStaysBounded() {
    Plot plot = Plot.line("NOx");
    for (int i = 0; i < 50_000; i++) {
      plot.add(BigDecimal.valueOf(i), i % 2 == 1 ? null : BigDecimal.valueOf(i * 31L % 101));
    }
    assertThat(Plot.series(plot).get(0).x()).hasSizeLessThanOrEqualTo(Chart.MAX_POINTS);
  }

  @Test
  void anAnalyzersChartPlacesItsReadingsAndRunInSeconds() {
    ObjectNode document = Fixtures.document("boiler");
    Fixtures.set(
        document,
        "/runs/0/instrumental/readings/NOx",
        "{interval: 20 min, values: [41, null, 43]}");
    Chart chart = Fixtures.validate(document, "carb").charts().get(0);
    assertThat(chart.windows().get(0).to()).isEqualByComparingTo("3600");
    assertThat(Json.tree(chart.series().get(0)).toString())
        .contains("\"x\":[600,1800,3000,3600],\"y\":[41,null,43,null]");
  }
}
