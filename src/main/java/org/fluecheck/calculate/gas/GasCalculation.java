package org.fluecheck.calculate.gas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Gas;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.GasComposition;
import org.fluecheck.document.GasEquipment;
import org.fluecheck.document.Instrumental;
import org.fluecheck.document.Run;
import org.fluecheck.document.Source;
import org.fluecheck.document.SourceProcess;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Takes each run's Orsat or Fyrite analysis from its sampling to its results. */
public final class GasCalculation implements Calculation {
  static final ScopeKind PROCEDURE = ScopeKind.RUN.child("gasProcedure", "gas analysis");
  private static final MeasureType AS_WRITTEN =
      PROCEDURE.flag("asWritten", "the method was followed without modification");

  private static final ScopeKind SUBSTITUTE =
      PROCEDURE
          .child("substitute", "molecular weight in place of analyses")
          .recording(GasAnalysis.Substitute.class);

  private static final ScopeKind SERIES = ScopeKind.RUN.child("bagSeries", "integrated gas sample");
  private static final MeasureType SAMPLED =
      SERIES.flag("sampled", "the run has a gas analysis, or an O2 or CO2 analyzer");

  private static final Unit WEIGHT = Unit.POUND_PER_POUND_MOLE;

  /** The name that regulators' profiles give to a gas analysis for this purpose. */
  public static String measurement(GasAnalysis.@Nullable Purpose purpose) {
    return purpose == null ? "gas-analysis" : "gas-analysis/" + Spelling.of(purpose);
  }

  @Override
  public List<ScopeKind> kinds() {
    return List.of(
        PROCEDURE,
        SUBSTITUTE,
        SERIES,
        SampleScope.KIND,
        LeakScopes.BAG,
        LeakScopes.TRAIN,
        LeakScopes.ORSAT,
        Replicates.KIND,
        Replicates.AVERAGED,
        FuelFactorScope.KIND,
        AuditScopes.AUDIT,
        AuditScopes.GAS);
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<RunSheet> analyzed = new ArrayList<>();
    MethodText shared = null;
    for (RunSheet run : sheet.runsWith(Run::gasAnalysis)) {
      GasAnalysis analysis = Objects.requireNonNull(run.run().valueOf(Run::gasAnalysis));
      MethodText method = sheet.method(measurement(analysis.purpose()), List.of(run)).orElse(null);
      if (method == null) {
        continue;
      }
      Scope procedure = run.scope().open(PROCEDURE).under(method);
      Recorded<GasAnalysis> block = run.run().get(Run::gasAnalysis);
      String modification = modification(analysis);
      procedure.put(AS_WRITTEN, modification == null, block.stated(), modification);
      if (analysis.substitute() == null) {
        analyze(sheet, run, SampleScope.open(sheet, procedure, run));
        analyzed.add(run);
        shared = shared == null ? method : shared;
      } else {
        Recorded<GasAnalysis.Substitute> substitute = block.get(GasAnalysis::substitute);
        sheet.result(
            ResultNames.DRY_MOLECULAR_WEIGHT,
            procedure.open(SUBSTITUTE, substitute),
            null,
            substitute.quantity(GasAnalysis.Substitute::molecularWeight, WEIGHT),
            WEIGHT);
      }
    }
    if (shared != null) {
      AuditScopes.open(sheet, shared, analyzed);
      openSeries(sheet, shared, analyzed);
    }
  }

  /** Tells the DRL about the process, if the document describes it. */
  static void addExhaust(Worksheet sheet, Scope scope) {
    SourceProcess process = sheet.source().valueOf(Source::process);
    if (process != null) {
      sheet.add(new GasFacts.Exhaust(scope, process));
    }
  }

  private static void analyze(Worksheet sheet, RunSheet run, Scope sample) {
    Recorded<GasAnalysis> block = run.run().get(Run::gasAnalysis);
    GasAnalysis.Purpose purpose = block.valueOf(GasAnalysis::purpose);
    boolean byGas = purpose != null && purpose != GasAnalysis.Purpose.MOLECULAR_WEIGHT;
    LeakScopes.open(sheet, sample, block, byGas);
    Replicates replicates = new Replicates(sheet, sample, block);
    if (byGas) {
      Map<Gas, Term> means = new EnumMap<>(Gas.class);
      for (Gas gas : gasesOwed(block)) {
        Term mean = replicates.ofGas(gas).mean(gas);
        sheet.result(
            ResultNames.ORSAT_CONCENTRATION, sample, gas.spelling(), mean, Unit.PERCENT_BY_VOLUME);
        means.put(gas, mean.asNumber());
      }
      derive(sheet, run, sample, means);
    } else {
      weigh(sheet, sample, replicates);
    }
  }

  private static void weigh(Worksheet sheet, Scope sample, Replicates replicates) {
    GasEquations equations = new GasEquations(sample.method());
    Function<Recorded<GasComposition>, Term> weight =
        analysis ->
            equations.dryMolecularWeight(
                Percentages.of(analysis, Gas.CO2), Percentages.of(analysis, Gas.O2));
    Replicates.Accepted accepted = replicates.ofWeight(weight);
    for (Gas gas : List.of(Gas.CO2, Gas.O2)) {
      sheet.result(
          ResultNames.ORSAT_CONCENTRATION,
          sample,
          gas.spelling(),
          accepted.mean(gas),
          Unit.PERCENT_BY_VOLUME);
    }
    sheet.result(ResultNames.DRY_MOLECULAR_WEIGHT, sample, null, accepted.mean(weight), WEIGHT);
  }

  /** Each gas that was measured; all three for excess air, and never neither CO2 nor O2. */
  private static List<Gas> gasesOwed(Recorded<GasAnalysis> block) {
    List<Recorded<GasComposition>> analyses = block.each(GasAnalysis::analyses);
    boolean all = block.valueOf(GasAnalysis::purpose) == GasAnalysis.Purpose.EXCESS_AIR;
    boolean noDiluent =
        !Percentages.isMeasured(analyses, Gas.CO2) && !Percentages.isMeasured(analyses, Gas.O2);
    return Stream.of(Gas.CO2, Gas.O2, Gas.CO)
        .filter(
            gas -> all || Percentages.isMeasured(analyses, gas) || (noDiluent && gas.isDiluent()))
        .toList();
  }

  private static void derive(Worksheet sheet, RunSheet run, Scope sample, Map<Gas, Term> means) {
    Term co2 = means.get(Gas.CO2);
    Term o2 = means.get(Gas.O2);
    Term co = means.get(Gas.CO);
    if (co2 == null || o2 == null) {
      String analyses = run.run().get(Run::gasAnalysis).get(GasAnalysis::analyses).pointer();
      FuelFactorScope.open(
          sheet, run, sample.method(), Term.absent(analyses, co2 == null ? "CO2" : "O2"));
      return;
    }
    GasEquations equations = new GasEquations(sample.method());
    Term fuelFactor = equations.fuelFactor(co2, o2, co);
    sheet.result(
        ResultNames.DRY_MOLECULAR_WEIGHT,
        sample,
        null,
        equations.dryMolecularWeight(co2, o2),
        WEIGHT);
    if (co != null) {
      sheet.result("excess-air", sample, null, equations.excessAir(co2, o2, co), Unit.PERCENT);
    }
    sheet.result(
        "fuel-factor",
        FuelFactorScope.open(sheet, run, sample.method(), fuelFactor),
        null,
        fuelFactor,
        Unit.ONE);
  }

  /** Where one run has a bag, each run is asked for its own. */
  private static void openSeries(Worksheet sheet, MethodText method, List<RunSheet> analyzed) {
    if (analyzed.stream()
        .map(run -> run.run().get(Run::gasAnalysis).valueOf(GasAnalysis::sampling))
        .noneMatch(sampling -> sampling != null && sampling.isIntegrated())) {
      return;
    }
    for (RunSheet run : sheet.runs()) {
      Instrumental instrumental = run.run().valueOf(Run::instrumental);
      boolean sampled =
          run.run().valueOf(Run::gasAnalysis) != null
              || (instrumental != null
                  && instrumental.readings().keySet().stream().anyMatch(Gas::isDiluent));
      run.scope().open(SERIES).under(method).put(SAMPLED, sampled, run.run().stated(), null);
    }
  }

  private static @Nullable String modification(GasAnalysis analysis) {
    if (analysis.substitute() != null) {
      return "the molecular weight was not measured";
    }
    if (analysis.sampling() == GasAnalysis.Sampling.MULTI_POINT_GRAB) {
      return "a grab sample was taken at each point";
    }
    GasEquipment equipment = analysis.equipment();
    return equipment != null && equipment.otherSystem() ? "another sampling system was used" : null;
  }
}
