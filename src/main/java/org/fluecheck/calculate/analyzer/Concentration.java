package org.fluecheck.calculate.analyzer;

import java.math.BigDecimal;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Run;
import org.fluecheck.facts.Getter;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;

/** A run's average, corrected for bias as its method prescribes. */
final class Concentration {
  private Concentration() {}

  /** On the analyzer's own basis, wet or dry. */
  static Term corrected(Term average, Bracket bracket, MethodText method) {
    boolean twoGases = method.prescribes("two-gas-correction");
    if (!twoGases && !method.prescribes("zero-gas-correction")) {
      return average;
    }
    GasLevel level = GasLevel.upscaleOf(bracket.pre());
    Term paired = Bracket.sameUpscale(bracket.pre(), bracket.post());
    Term upscaleGas = level == null ? paired : level.certified(bracket.calibration()).given(paired);
    Term zero = mean(bracket, BiasCheck::zero);
    Term upscale = mean(bracket, BiasCheck::upscale);
    Term rise = rise(bracket);
    Term lowGas = GasLevel.ZERO.certified(bracket.calibration());
    if (twoGases && (!lowGas.isKnown() || lowGas.require().signum() > 0)) {
      return average.minus(upscale).times(upscaleGas.minus(lowGas)).over(rise).plus(upscaleGas);
    }
    return average.minus(zero).times(upscaleGas).over(rise);
  }

  /** The mean upscale response less the mean zero response, in the checks around a run. */
  static Term rise(Bracket bracket) {
    return mean(bracket, BiasCheck::upscale)
        .minus(mean(bracket, BiasCheck::zero))
        .ifPositive("the upscale response is not above the zero response");
  }

  /** The run's moisture fraction, from whichever calculation gave it. */
  static Term moisture(Worksheet sheet, RunSheet run) {
    return sheet
        .valueOf(ResultNames.MOISTURE_FRACTION, run, null, Unit.ONE)
        .orElseGet(() -> run.run().get(Run::moisture).absent());
  }

  /** Records the dry concentration, and the wet one if that is what was read. */
  static void record(Channel channel, Scope scope, RunSheet run, Term corrected) {
    Unit unit = channel.unit() == Unit.PPB ? Unit.PPM : channel.unit();
    Term term =
        unit == channel.unit()
            ? corrected
            : corrected.over(Term.of(unit.convert(BigDecimal.ONE, channel.unit())));
    if (channel.analyzer().valueOf(Analyzer::basis) == Analyzer.Basis.WET) {
      channel.sheet().result("wet-concentration", scope, scope.subject(), term, unit);
      term = term.asNumber().over(Term.of(1).minus(moisture(channel.sheet(), run)));
    }
    channel.sheet().result(ResultNames.CONCENTRATION, scope, scope.subject(), term, unit);
  }

  private static Term mean(Bracket bracket, Getter<BiasCheck, BigDecimal> response) {
    return Terms.mean(
            Channel.number(bracket.pre(), response), Channel.number(bracket.post(), response))
        .asNumber();
  }
}
