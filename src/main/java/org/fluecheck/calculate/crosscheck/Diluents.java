package org.fluecheck.calculate.crosscheck;

import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.calculate.gas.Percentages;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Instrumental;
import org.fluecheck.document.Run;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;

/** The O2 and CO2 of one run, in percent and dry, by each way that they were measured. */
record Diluents(Worksheet sheet, RunSheet run) {
  static final List<Gas> GASES = List.of(Gas.CO2, Gas.O2);

  /** Empty if no analyzer read the gas in this run. */
  Optional<Term> byAnalyzer(Gas gas) {
    Instrumental instrumental = run.run().valueOf(Run::instrumental);
    return instrumental != null && instrumental.readings().containsKey(gas)
        ? result(ResultNames.CONCENTRATION, gas)
        : Optional.empty();
  }

  Optional<Term> byGasAnalysis(Gas gas) {
    return result(ResultNames.ORSAT_CONCENTRATION, gas);
  }

  /** Each analysis of the gas at the bypass vent. */
  List<Term> atVent(Gas gas) {
    return Percentages.known(
        run.run().get(Run::instrumental).each(Instrumental::ventAnalyses), gas);
  }

  /** The analyzer's figure, else the gas analysis's. */
  Term measured(Gas gas) {
    return byAnalyzer(gas)
        .or(() -> byGasAnalysis(gas))
        .orElseGet(
            () ->
                Term.absent(run.run().pointer(), gas.spelling() + " by analyzer or gas analysis"));
  }

  /**
   * For checking an analyzer: a gas that none reads is taken from the vent, if it was read there.
   */
  Term best(Gas gas) {
    List<Term> vent = atVent(gas);
    return vent.isEmpty() || byAnalyzer(gas).isPresent()
        ? measured(gas)
        : Terms.mean(vent).asNumber();
  }

  private Optional<Term> result(String name, Gas gas) {
    return sheet
        .find(name, run.id(), gas.spelling())
        .map(result -> result.in(Unit.PERCENT_BY_VOLUME));
  }
}
