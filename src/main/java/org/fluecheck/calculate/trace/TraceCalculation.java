package org.fluecheck.calculate.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.document.Reading;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Chart;
import org.fluecheck.report.Plot;

/** Charts each analyzer's readings, with the runs and the checks around them. It judges nothing. */
public final class TraceCalculation implements Calculation {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private record Window(Run run, Moment start, Moment end) {}

  @Override
  public List<ScopeKind> kinds() {
    return List.of();
  }

  @Override
  public void calculate(Worksheet sheet) {
    StackTest test = Objects.requireNonNull(sheet.test().value());
    List<Window> windows = new ArrayList<>();
    for (Run run : test.runs()) {
      if (run.start() != null && run.end() != null) {
        windows.add(new Window(run, run.start(), run.end()));
      }
    }
    windows.sort(Comparator.comparing(Window::start));
    if (!windows.isEmpty()) {
      test.analyzers().forEach(analyzer -> sheet.show(chart(analyzer, windows)));
    }
  }

  private static Chart chart(Analyzer analyzer, List<Window> windows) {
    Moment origin = windows.get(0).start();
    Plot readings = Plot.line("Readings");
    Plot averages = Plot.line("Run average");
    List<Chart.Span> runs = new ArrayList<>();
    for (Window window : windows) {
      Run run = window.run();
      BigDecimal start = window.start().secondsSince(origin);
      BigDecimal end = window.end().secondsSince(origin);
      runs.add(
          new Chart.Span("Run " + run.id() + (run.voided() == null ? "" : " (void)"), start, end));
      Reading reading =
          run.instrumental() == null ? null : run.instrumental().readings().get(analyzer.gas());
      if (reading != null) {
        averages.add(start, reading.average()).add(end, reading.average()).add(end, null);
        trace(reading, start, end, readings);
      }
    }
    String gas = analyzer.gas().spelling();
    return new Chart(
        gas + " analyzer: uncorrected readings and checks",
        new Chart.Axis("Time", origin),
        gas + ", " + analyzer.unit().spelling(),
        Plot.series(
            readings, averages, biasChecks(analyzer, origin), calibrations(analyzer, origin)),
        List.of(),
        runs);
  }

  /** Each value stands at the middle of its interval; with none recorded, they fill the run. */
  private static void trace(Reading reading, BigDecimal start, BigDecimal end, Plot plot) {
    if (reading.values().isEmpty()) {
      return;
    }
    BigDecimal step =
        reading.interval() != null
            ? reading.interval().in(Unit.SECOND)
            : Decimals.divide(end.subtract(start), BigDecimal.valueOf(reading.values().size()));
    BigDecimal time = start.add(step.multiply(HALF));
    for (BigDecimal value : reading.values()) {
      plot.add(time, value);
      time = time.add(step);
    }
    plot.add(end, null);
  }

  private static Plot biasChecks(Analyzer analyzer, Moment origin) {
    Plot plot = Plot.points("Bias check");
    for (BiasCheck check : analyzer.biasChecks()) {
      if (check.time() != null) {
        BigDecimal time = check.time().secondsSince(origin);
        plot.add(time, check.zero()).add(time, check.upscale());
      }
    }
    return plot;
  }

  private static Plot calibrations(Analyzer analyzer, Moment origin) {
    Plot plot = Plot.points("Calibration");
    for (Calibration calibration : analyzer.calibrations()) {
      Moment time = calibration.time();
      if (time != null) {
        Stream.of(calibration.zero(), calibration.low(), calibration.mid(), calibration.high())
            .filter(Objects::nonNull)
            .forEach(gas -> plot.add(time.secondsSince(origin), gas.response()));
      }
    }
    return plot;
  }
}
