package org.fluecheck.calculate.moisture;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.traverse.PointChart;
import org.fluecheck.calculate.traverse.Traverse;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Moisture;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Chart;

/** Each run's sample volume and moisture fraction, with the measures of how its train was run. */
public final class MoistureCalculation implements Calculation {
  @Override
  public List<ScopeKind> kinds() {
    return Stream.concat(
            Stream.of(TrainScope.KIND, MeterScope.KIND, WaterScope.KIND), LeakScopes.KINDS.stream())
        .toList();
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<RunSheet> runs = sheet.runsWith(Run::moisture);
    if (!runs.isEmpty()) {
      sheet.method("moisture", runs).ifPresent(method -> calculate(sheet, runs, method));
    }
  }

  private static void calculate(Worksheet sheet, List<RunSheet> runs, MethodText method) {
    PointChart chart = new PointChart("Volume at the point");
    for (RunSheet run : runs) {
      Train train = Train.of(run, method);
      calculate(sheet, train);
      if (!train.isApproximation()) {
        List<Term> increments = train.increments();
        Term mean = Terms.mean(increments);
        chart.add(
            run, increments.stream().map(volume -> volume.minus(mean).percentOf(mean)).toList());
      }
    }
    Bounds allowed = method.bounds("moisture.constant-rate", "", Unit.PERCENT);
    BigDecimal most = allowed.upper();
    List<Chart.Span> band =
        most == null
            ? List.of()
            : List.of(
                new Chart.Span(
                    "Allowed: " + allowed.describe() + " either way", most.negate(), most));
    sheet.show(
        chart.titled(
            "Moisture train: volume metered at each point", "% from the run's mean", band));
  }

  private static void calculate(Worksheet sheet, Train train) {
    Scope scope = TrainScope.open(train);
    Term metered = new LeakScopes(sheet, train, scope).open();
    Term volume = train.atStandardConditions(metered, MeterScope.open(sheet, train, scope));
    Unit unit = train.units().standardVolume();
    scope.put(TrainScope.VOLUME, volume, unit);
    sheet.result("standard-volume", scope, null, volume.ifPositive("no dry gas was metered"), unit);
    WaterScope.open(sheet, train, scope, volume);

    Recorded<Run> run = train.run().run();
    sheet.add(Traverse.of(scope, sheet));
    sheet.add(
        new MoistureFacts.Use(
            scope,
            train.block().valueOf(Moisture::procedure),
            Boolean.TRUE.equals(train.block().valueOf(Moisture::saturated)),
            run.get(Run::instrumental).isPresent() || run.get(Run::bagSample).isPresent(),
            run.get(Run::velocity).isPresent() || hasWetReading(sheet, run)));
  }

  private static boolean hasWetReading(Worksheet sheet, Recorded<Run> run) {
    return run.get(Run::instrumental).isPresent()
        && sheet.test().each(StackTest::analyzers).stream()
            .anyMatch(analyzer -> analyzer.valueOf(Analyzer::basis) == Analyzer.Basis.WET);
  }
}
