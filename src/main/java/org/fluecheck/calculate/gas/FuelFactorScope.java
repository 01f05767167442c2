package org.fluecheck.calculate.gas;

import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.emission.FuelFactors;
import org.fluecheck.document.Fuel;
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
import org.fluecheck.quantity.Unit;

/** A measured Fo beside the one that the fuel should give. */
public final class FuelFactorScope {
  static final ScopeKind KIND =
      ScopeKind.RUN.child("fuelFactor", "O2 and CO2 to check against the fuel");
  private static final MeasureType FUEL = KIND.choice("fuel", "fuel", Fuel.class);
  private static final MeasureType VALUE = KIND.number("value", "fuel factor Fo", Dimension.NUMBER);
  private static final MeasureType DEVIATION =
      KIND.number(
          "deviation", "deviation of Fo from that of the fuels' F factors", Dimension.PERCENTAGE);

  private FuelFactorScope() {}

  /** Opens the scope for an Fo of this run. */
  public static Scope open(Worksheet sheet, RunSheet run, MethodText method, Term fuelFactor) {
    Scope scope = run.scope().open(KIND).under(method);
    Recorded<Source> source = sheet.source();
    Term parts = source.count(Source::fuels);
    Fuel fuel = parts.isKnown() ? Fuel.MIXED : source.valueOf(Source::fuel);
    Term expected = fuel == Fuel.MIXED ? ofMix(sheet, method) : parts;
    scope.put(FUEL, fuel, parts.isKnown() ? parts : source.get(Source::fuel).stated());
    scope.put(VALUE, fuelFactor, Unit.ONE);
    scope.put(
        DEVIATION,
        fuelFactor.asNumber().minus(expected).abs().percentOf(expected.asNumber()),
        Unit.PERCENT);
    GasCalculation.addExhaust(sheet, scope);
    return scope;
  }

  private static Term ofMix(Worksheet sheet, MethodText method) {
    Optional<MethodText> tables =
        sheet.hasMethodFor(FuelFactors.MEASUREMENT)
            ? sheet.method(FuelFactors.MEASUREMENT, List.of())
            : Optional.empty();
    return tables
        .map(text -> FuelFactors.of(sheet.source(), text))
        .map(
            mix ->
                new GasEquations(method)
                    .expectedFuelFactor(mix.fd().asNumber(), mix.fc().asNumber()))
        .orElseGet(() -> Term.undefined("the regulator has no method for F factors"));
  }
}
