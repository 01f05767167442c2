package org.fluecheck.calculate.emission;

import java.util.List;
import java.util.Objects;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.document.FuelAnalysis;
import org.fluecheck.document.FuelUse;
import org.fluecheck.document.Run;
import org.fluecheck.document.Source;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** The fuel's F factors, and the stack flow that follows from the fuel burned in each run. */
public final class FuelCalculation implements Calculation {
  private static final ScopeKind FUEL = ScopeKind.TEST.child("fuel", "fuel to take F factors from");
  private static final MeasureType FACTOR = FUEL.number("factor", "F factor", Dimension.F_FACTOR);
  private static final ScopeKind USE = FUEL.child("fuelUse", "record of fuel use");
  private static final MeasureType FLOW =
      USE.number("flow", "stack flow from fuel use", Dimension.STANDARD_FLOW);

  @Override
  public List<ScopeKind> kinds() {
    return List.of(FUEL, USE);
  }

  @Override
  public void calculate(Worksheet sheet) {
    if (sheet.hasMethodFor(FuelFactors.MEASUREMENT) && isCalledFor(sheet)) {
      // No run is said to rely on it: a fuel record alone is no measurement of the stack.
      sheet
          .method(FuelFactors.MEASUREMENT, List.of())
          .ifPresent(method -> calculate(sheet, method));
    }
  }

  private static void calculate(Worksheet sheet, MethodText method) {
    FuelFactors factors = FuelFactors.of(sheet.source(), method);
    Scope scope = sheet.testScope().open(FUEL).under(method);
    boolean onlyFc = factors.fd().isAbsent() && factors.fc().isKnown();
    scope.put(
        FACTOR, onlyFc ? factors.fc() : factors.fd(), Unit.SCF_PER_MMBTU, onlyFc ? "Fc" : "Fd");
    sheet.result("fd-factor", scope, null, factors.fd(), Unit.SCF_PER_MMBTU);
    if (factors.fc().isKnown()) {
      sheet.result("fc-factor", scope, null, factors.fc(), Unit.SCF_PER_MMBTU);
    }
    for (RunSheet run : sheet.runsWith(Run::fuelUse)) {
      Scope use = scope.open(USE).inRun(run.id());
      Term heatInput = heatInput(run.run().get(Run::fuelUse), sheet.source());
      Term flow =
          factors
              .gasVolume(Exhaust.in(sheet, run))
              .times(heatInput.asNumber())
              .over(Emission.MINUTES_IN_HOUR);
      use.put(FLOW, flow, Unit.DSCFM);
      sheet.result("heat-input", use, null, heatInput, Unit.MMBTU_PER_HOUR);
      sheet.result(Exhaust.FUEL_BASED_FLOW, use, null, flow, Unit.DSCFM);
    }
  }

  private static boolean isCalledFor(Worksheet sheet) {
    Recorded<Source> source = sheet.source();
    return !sheet.runsWith(Run::fuelUse).isEmpty()
        || source.valueOf(Source::fuelAnalysis) != null
        || ((source.valueOf(Source::fuel) != null || !source.each(Source::fuels).isEmpty())
            && !EmissionCalculation.pollutants(sheet).isEmpty());
  }

  /** In MMBtu/hr. */
  private static Term heatInput(Recorded<FuelUse> use, Recorded<Source> source) {
    Term stated = use.quantity(FuelUse::heatInput, Unit.MMBTU_PER_HOUR);
    if (stated.isKnown()) {
      return stated;
    }
    FuelUse.Pair units = Objects.requireNonNull(use.value()).units();
    Recorded<Quantity> heat = use.get(FuelUse::heatingValue);
    Recorded<Quantity> analysed = source.get(Source::fuelAnalysis).get(FuelAnalysis::heatingValue);
    if (!heat.isPresent() && analysed.isPresent() && units.heatingValue() == Unit.BTU_PER_POUND) {
      heat = analysed;
    }
    Term rate = use.quantity(FuelUse::rate, units.rate());
    return rate.isKnown()
        ? rate.times(heat.in(units.heatingValue())).over(FuelFactors.BTU_IN_MMBTU)
        : rate;
  }
}
