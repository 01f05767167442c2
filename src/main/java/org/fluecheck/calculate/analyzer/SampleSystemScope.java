package org.fluecheck.calculate.analyzer;

import java.util.List;
import org.fluecheck.document.SampleSystem;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.UnitSystem;

/** The sampling system that all analyzers share. */
final class SampleSystemScope {
  static final ScopeKind KIND =
      ScopeKind.TEST.child("system", "sampling system").recording(SampleSystem.class, "dilution");

  private static final MeasureType COOLING =
      KIND.number(
          "cooling", "cooling below the ambient temperature", Dimension.TEMPERATURE_DIFFERENCE);
  private static final MeasureType OVER_DEW_POINT =
      KIND.number(
          "overDewPoint",
          "heated sample's margin over its dew point",
          Dimension.TEMPERATURE_DIFFERENCE);

  private SampleSystemScope() {}

  static void open(Worksheet sheet, MethodText method, List<RunSheet> runs) {
    Recorded<SampleSystem> system = sheet.test().get(StackTest::sampleSystem);
    Scope scope =
        sheet
            .testScope()
            .open(KIND, system)
            .under(method)
            .reliedOnBy(runs.stream().map(RunSheet::id).toList());
    Recorded<SampleSystem.Conditioner> conditioner = system.get(SampleSystem::conditioner);
    putDifference(
        scope,
        COOLING,
        conditioner.get(SampleSystem.Conditioner::ambientTemperature),
        conditioner.get(SampleSystem.Conditioner::outletTemperature));
    Recorded<SampleSystem.Heater> heater = system.get(SampleSystem::heater);
    putDifference(
        scope,
        OVER_DEW_POINT,
        heater.get(SampleSystem.Heater::temperature),
        heater.get(SampleSystem.Heater::dewPoint));
  }

  private static void putDifference(
      Scope scope, MeasureType measure, Recorded<Quantity> warmer, Recorded<Quantity> cooler) {
    Quantity recorded = cooler.value();
    boolean metric = recorded == null || recorded.unit().system() == UnitSystem.METRIC;
    Unit scale = metric ? Unit.CELSIUS : Unit.FAHRENHEIT;
    scope.put(
        measure,
        warmer.in(scale).minus(cooler.in(scale)),
        metric ? Unit.CELSIUS_DEGREES : Unit.FAHRENHEIT_DEGREES);
  }
}
