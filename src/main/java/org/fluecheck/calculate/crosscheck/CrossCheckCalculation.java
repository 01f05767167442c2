package org.fluecheck.calculate.crosscheck;

import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.calculate.gas.FuelFactorScope;
import org.fluecheck.calculate.gas.GasCalculation;
import org.fluecheck.calculate.gas.GasEquations;
import org.fluecheck.calculate.gas.GasFacts;
import org.fluecheck.document.Gas;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.Instrumental;
import org.fluecheck.document.Run;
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
import org.jspecify.annotations.Nullable;

/** Sets the analyzers' O2 and CO2 beside the fuel and beside what an Orsat or Fyrite found. */
public final class CrossCheckCalculation implements Calculation {
  private static final String MEASUREMENT = "cross-checks";

  private static final ScopeKind PAIR =
      ScopeKind.RUN.child("analysisPair", "gas measured by both analyzer and gas analysis");
  private static final MeasureType PAIR_DIFFERENCE =
      PAIR.number(
          "difference",
          "difference between the analyzer and the gas analysis",
          Dimension.CONCENTRATION);

  private static final ScopeKind VENT = ScopeKind.RUN.child("vent", "analysis at the bypass vent");
  private static final MeasureType VENT_COUNT =
      VENT.number("count", "count of analyses at the bypass vent", Dimension.NUMBER);

  private static final ScopeKind VENT_PAIR =
      VENT.child("ventPair", "analysis at the bypass vent of a gas that an analyzer reads");
  private static final MeasureType VENT_DIFFERENCE =
      VENT_PAIR.number(
          "difference",
          "difference between the analyzer and the vent analyses",
          Dimension.CONCENTRATION);

  private static final ScopeKind DILUENT =
      ScopeKind.RUN.child("diluent", "pollutant that is corrected by a gas analysis");
  private static final MeasureType PURPOSE =
      DILUENT.choice("purpose", "purpose of the gas analysis", GasAnalysis.Purpose.class);

  @Override
  public List<ScopeKind> kinds() {
    return List.of(PAIR, VENT, VENT_PAIR, DILUENT);
  }

  @Override
  public void calculate(Worksheet sheet) {
    for (RunSheet run : sheet.runs()) {
      Diluents diluents = new Diluents(sheet, run);
      if (Diluents.GASES.stream().anyMatch(gas -> diluents.byAnalyzer(gas).isPresent())) {
        method(sheet, GasCalculation.measurement(GasAnalysis.Purpose.CORRECTION_FACTOR))
            .ifPresent(method -> fromAnalyzers(diluents, method));
      }
      Diluents.GASES.forEach(gas -> compare(diluents, gas));
      openDiluent(diluents);
    }
  }

  private static void fromAnalyzers(Diluents diluents, MethodText method) {
    Worksheet sheet = diluents.sheet();
    RunSheet run = diluents.run();
    GasEquations equations = new GasEquations(method);
    Term co2 = diluents.best(Gas.CO2);
    Term o2 = diluents.best(Gas.O2);
    Term co = diluents.byAnalyzer(Gas.CO).filter(Term::isKnown).orElse(null);
    Scope scope =
        FuelFactorScope.open(sheet, run, method, equations.fuelFactor(co2, o2, co))
            .called("from the analyzers");
    sheet.add(new GasFacts.AnalyzerFuelFactor(scope));
    if (sheet.find(ResultNames.DRY_MOLECULAR_WEIGHT, run.id(), null).isEmpty()) {
      // Analyses at the vent are a check, with none of the method's safeguards, so they give no
      // result.
      Term weight =
          equations.dryMolecularWeight(diluents.measured(Gas.CO2), diluents.measured(Gas.O2));
      sheet.result(
          ResultNames.DRY_MOLECULAR_WEIGHT, scope, null, weight, Unit.POUND_PER_POUND_MOLE);
    }
  }

  private static void compare(Diluents diluents, Gas gas) {
    Term analyzer = diluents.byAnalyzer(gas).orElse(null);
    Term analysis = diluents.byGasAnalysis(gas).orElse(null);
    if (analyzer != null && analysis != null) {
      open(diluents, PAIR)
          .ifPresent(
              scope ->
                  scope
                      .about(gas.spelling())
                      .put(
                          PAIR_DIFFERENCE, analyzer.minus(analysis).abs(), Unit.PERCENT_BY_VOLUME));
    }
    List<Term> vent = diluents.atVent(gas);
    if (!vent.isEmpty()) {
      open(diluents, VENT).ifPresent(scope -> putVent(scope.about(gas.spelling()), vent, analyzer));
    }
  }

  private static void putVent(Scope scope, List<Term> vent, @Nullable Term analyzer) {
    scope.put(VENT_COUNT, Term.of(vent.size()).given(vent), Unit.ONE);
    if (analyzer != null) {
      scope
          .open(VENT_PAIR)
          .put(VENT_DIFFERENCE, analyzer.minus(Terms.mean(vent)).abs(), Unit.PERCENT_BY_VOLUME);
    }
  }

  /** Where a pollutant's corrections fall back on the gas analysis for want of an analyzer. */
  private static void openDiluent(Diluents diluents) {
    Recorded<Run> run = diluents.run().run();
    Instrumental instrumental = run.valueOf(Run::instrumental);
    boolean pollutant =
        run.valueOf(Run::bagSample) != null
            || (instrumental != null
                && !instrumental.readings().keySet().stream().allMatch(Gas::isDiluent));
    boolean fallsBack =
        Diluents.GASES.stream()
            .anyMatch(
                gas ->
                    diluents.byAnalyzer(gas).filter(Term::isKnown).isEmpty()
                        && diluents.byGasAnalysis(gas).isPresent());
    if (pollutant && fallsBack) {
      Recorded<GasAnalysis.Purpose> purpose = run.get(Run::gasAnalysis).get(GasAnalysis::purpose);
      open(diluents, DILUENT)
          .ifPresent(scope -> scope.put(PURPOSE, purpose.value(), purpose.stated()));
    }
  }

  private static Optional<Scope> open(Diluents diluents, ScopeKind kind) {
    return method(diluents.sheet(), MEASUREMENT)
        .map(method -> diluents.run().scope().open(kind).under(method));
  }

  /** No run is said to rely on it: a cross-check is no measurement. */
  private static Optional<MethodText> method(Worksheet sheet, String measurement) {
    return sheet.hasMethodFor(measurement)
        ? sheet.method(measurement, List.of())
        : Optional.empty();
  }
}
