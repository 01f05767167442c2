package org.fluecheck.calculate.flow;

import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.MethodUnits;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.calculate.traverse.PointChart;
import org.fluecheck.calculate.traverse.Traverse;
import org.fluecheck.document.Pitot;
import org.fluecheck.document.Run;
import org.fluecheck.document.Source;
import org.fluecheck.document.Velocity;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/** Each run's velocity and flow, from its pitot traverse and its own gas analysis and moisture. */
public final class FlowCalculation implements Calculation {
  static final ScopeKind KIND =
      ScopeKind.RUN.child("flow", "velocity traverse").recording(Velocity.class, "leakChecks");

  private static final MeasureType PRESSURE =
      KIND.number("pressure", "absolute stack pressure", Dimension.PRESSURE);
  private static final MeasureType TEMPERATURE =
      KIND.number("temperature", "mean stack temperature", Dimension.TEMPERATURE);
  private static final MeasureType ROOT_HEAD =
      KIND.number("rootHead", "mean square root of the velocity heads", Dimension.NUMBER);
  private static final MeasureType DRY_WEIGHT =
      KIND.number("dryMolecularWeight", "dry molecular weight", Dimension.MOLECULAR_WEIGHT);
  private static final MeasureType MOISTURE =
      KIND.number("moisture", "moisture fraction", Dimension.NUMBER);
  private static final MeasureType STATED_GAP =
      KIND.number(
          "statedDifference",
          "difference of the run's stated flow from the traversed flow",
          Dimension.PERCENTAGE);

  private static final ScopeKind AIR =
      KIND.child("assumedAir", "velocity traverse whose gas is taken to be air");
  private static final MeasureType FUEL_BURNED =
      AIR.flag("fuelBurned", "the source is said to burn a fuel");

  private static final int SECONDS_IN_MINUTE = 60;

  @Override
  public List<ScopeKind> kinds() {
    return Stream.concat(Stream.of(KIND, AIR, InstrumentScope.KIND), PitotLeakScopes.KINDS.stream())
        .toList();
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<RunSheet> runs = sheet.runsWith(Run::velocity);
    if (!runs.isEmpty()) {
      sheet.method("flow", runs).ifPresent(method -> calculate(sheet, runs, method));
    }
  }

  private static void calculate(Worksheet sheet, List<RunSheet> runs, MethodText method) {
    Unit unit = PitotTraverse.of(runs.get(0), method).headUnit();
    PointChart chart = new PointChart("Velocity head");
    for (RunSheet run : runs) {
      PitotTraverse traverse = PitotTraverse.of(run, method);
      calculate(sheet, traverse);
      chart.add(run, traverse.heads(unit));
    }
    sheet.show(chart.titled("Velocity head at each point", unit.symbol(), List.of()));
  }

  private static void calculate(Worksheet sheet, PitotTraverse traverse) {
    RunSheet run = traverse.run();
    Scope scope = run.scope().open(KIND, traverse.block()).under(traverse.method());
    Term moisture =
        sheet
            .valueOf(ResultNames.MOISTURE_FRACTION, run, null, Unit.ONE)
            .orElseGet(() -> run.run().get(Run::moisture).absent());
    scope.put(MOISTURE, moisture, Unit.ONE);
    Term velocity =
        velocity(sheet, scope, traverse, wetMolecularWeight(sheet, scope, traverse, moisture));

    MethodUnits units = traverse.units();
    Term area = Traverse.area(sheet.source().get(Source::stack), units.pick(Unit.FOOT, Unit.METRE));
    Term actual = velocity.asNumber().times(area.asNumber()).times(SECONDS_IN_MINUTE);
    Term dry =
        actual
            .asNumber()
            .times(Term.of(1).minus(moisture))
            .times(
                units.standardTemperature(traverse.method()).over(traverse.absoluteTemperature()))
            .times(traverse.pressure().asNumber().over(units.standardPressure(traverse.method())))
            .ifPositive("the traverse shows no flow of dry gas");
    Unit unit = units.pick(Unit.DSCFM, Unit.DSCM_PER_MINUTE);
    sheet.result("actual-flow", scope, null, actual, units.flow());
    sheet.result(ResultNames.DRY_STANDARD_FLOW, scope, null, dry, unit);
    Term stated = run.run().quantity(Run::flow, unit);
    scope.put(
        STATED_GAP, stated.minus(dry.asNumber()).abs().percentOf(dry.asNumber()), Unit.PERCENT);

    InstrumentScope.open(scope, traverse);
    PitotLeakScopes.open(scope, traverse.block().get(Velocity::leakChecks));
    Recorded<Pitot> pitot = traverse.block().get(Velocity::pitot);
    sheet.add(
        new Instruments(
            scope,
            pitot.valueOf(Pitot::type),
            !InstrumentScope.calibratedSides(pitot).isEmpty(),
            Boolean.TRUE.equals(traverse.block().valueOf(Velocity::sensitiveGauge)),
            stated.isKnown()));
  }

  private static Term wetMolecularWeight(
      Worksheet sheet, Scope scope, PitotTraverse traverse, Term moisture) {
    Unit unit = Unit.POUND_PER_POUND_MOLE;
    Term dry =
        sheet
            .valueOf(ResultNames.DRY_MOLECULAR_WEIGHT, traverse.run(), null, unit)
            .orElseGet(
                () ->
                    Boolean.TRUE.equals(traverse.block().valueOf(Velocity::air))
                        ? assumeAir(sheet, scope, traverse)
                        : traverse.run().run().get(Run::gasAnalysis).absent());
    scope.put(DRY_WEIGHT, dry, unit);
    Term wet =
        dry.times(Term.of(1).minus(moisture))
            .plus(traverse.method().term("molecular-weight/water").times(moisture));
    sheet.result("wet-molecular-weight", scope, null, wet, unit);
    return wet;
  }

  private static Term assumeAir(Worksheet sheet, Scope scope, PitotTraverse traverse) {
    Term stated = traverse.block().get(Velocity::air).stated();
    Recorded<Source> source = sheet.source();
    boolean fuel = source.get(Source::fuel).isPresent() || !source.each(Source::fuels).isEmpty();
    scope.open(AIR).put(FUEL_BURNED, fuel, stated, null);
    return traverse.method().term("molecular-weight/air").given(stated);
  }

  private static Term velocity(
      Worksheet sheet, Scope scope, PitotTraverse traverse, Term molecularWeight) {
    MethodUnits units = traverse.units();
    Term rootHead =
        Terms.mean(traverse.heads(traverse.headUnit()).stream().map(Term::sqrt).toList());
    scope.put(ROOT_HEAD, rootHead, Unit.ONE);
    scope.put(PRESSURE, traverse.pressure(), units.pressure());
    scope.put(TEMPERATURE, traverse.temperature(), units.temperature());
    Term velocity =
        units
            .constant(traverse.method(), "pitot-constant")
            .times(traverse.block().get(Velocity::pitot).number(Pitot::coefficient))
            .times(rootHead.asNumber())
            .times(
                traverse
                    .absoluteTemperature()
                    .over(traverse.pressure().asNumber().times(molecularWeight.asNumber()))
                    .sqrt());
    sheet.result("stack-temperature", scope, null, traverse.temperature(), units.temperature());
    sheet.result(
        ResultNames.VELOCITY,
        scope,
        null,
        velocity,
        units.pick(Unit.FOOT_PER_SECOND, Unit.METRE_PER_SECOND));
    return velocity;
  }
}
