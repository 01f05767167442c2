package org.fluecheck.calculate.moisture;

import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.traverse.Traverse;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Moisture;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;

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
      sheet
          .method("moisture", runs)
          .ifPresent(method -> runs.forEach(run -> calculate(sheet, Train.of(run, method))));
    }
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
