package org.fluecheck.render.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.quantity.Unit;
import org.fluecheck.render.Words;
import org.fluecheck.report.Chart;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Limit;
import org.fluecheck.report.Plot;
import org.fluecheck.report.Report;
import org.fluecheck.report.RunVerdict;

/** Charts of what some findings observed in each run, against their limits. */
public final class LimitCharts {
  private static final List<String> RULES =
      List.of("analyzer.calibration-error", "analyzer.bias", "analyzer.drift", "gas.fuel-factor");

  private LimitCharts() {}

  /** Findings share a chart only if they were held to the same limit. */
  private record Key(String rule, Limit limit) {}

  public static List<Chart> of(Report report) {
    Map<Key, List<Finding>> groups = new LinkedHashMap<>();
    for (String rule : RULES) {
      for (Finding finding : report.findings()) {
        if (finding.rule().equals(rule)
            && finding.run() != null
            && finding.observed() != null
            && finding.limit() != null) {
          groups
              .computeIfAbsent(new Key(rule, finding.limit()), key -> new ArrayList<>())
              .add(finding);
        }
      }
    }
    return groups.entrySet().stream()
        .map(group -> chart(report.runs(), group.getKey().limit(), group.getValue()))
        .toList();
  }

  private static Chart chart(List<RunVerdict> runs, Limit limit, List<Finding> findings) {
    Map<String, Plot> plots = new LinkedHashMap<>();
    List<Chart.Span> windows = new ArrayList<>();
    for (RunVerdict run : runs) {
      int place = windows.size();
      windows.add(new Chart.Span("Run " + run.id(), at(place + 0.03), at(place + 0.97)));
      List<Finding> own =
          findings.stream().filter(finding -> run.id().equals(finding.run())).toList();
      for (int i = 0; i < own.size(); i++) {
        Finding finding = own.get(i);
        String label =
            Stream.of(finding.subject(), finding.part())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(finding.title());
        plots
            .computeIfAbsent(label, Plot::points)
            .add(
                at(place + 0.03 + 0.94 * (i + 1) / (own.size() + 1)),
                Objects.requireNonNull(finding.observed()).value());
      }
    }
    String title = findings.get(0).title();
    return new Chart(
        title + " against its limit",
        new Chart.Axis("", null),
        limit.unit().equals(Unit.ONE.symbol()) ? title : limit.unit(),
        Plot.series(plots.values().toArray(Plot[]::new)),
        List.of(
            new Chart.Span(
                "Allowed: "
                    + Words.joined(
                        limit.min() == null ? null : "from " + Words.of(limit.min()),
                        limit.max() == null ? null : "up to " + Words.of(limit.max())),
                Objects.requireNonNullElse(limit.min(), BigDecimal.ZERO),
                limit.max())),
        windows);
  }

  private static BigDecimal at(double place) {
    return BigDecimal.valueOf(place);
  }
}
