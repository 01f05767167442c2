package org.fluecheck.calculate.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.report.Chart;
import org.fluecheck.report.Plot;

/** A chart of one value at each point of a traverse, with the runs side by side. */
public final class PointChart {
  private final Plot plot;
  private final List<Chart.Span> runs = new ArrayList<>();
  private int place;

  /** Starts a chart whose line has this label. */
  public PointChart(String label) {
    plot = Plot.line(label);
  }

  /** Adds a run's values, in the order of its points. One that is absent leaves a gap. */
  public void add(RunSheet run, List<Term> values) {
    BigDecimal start = BigDecimal.valueOf(place);
    for (Term value : values) {
      plot.add(BigDecimal.valueOf(++place), value.value());
    }
    BigDecimal end = BigDecimal.valueOf(++place);
    plot.add(end, null);
    runs.add(new Chart.Span("Run " + run.id() + (run.isVoid() ? " (void)" : ""), start, end));
    place++;
  }

  public Chart titled(String title, String y, List<Chart.Span> bands) {
    return new Chart(
        title, new Chart.Axis("", null), y, Plot.series(plot), bands, List.copyOf(runs));
  }
}
