package org.fluecheck.calculate.analyzer;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Instrumental;
import org.fluecheck.document.Reading;
import org.fluecheck.document.Run;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;

/** What an analyzer read, before any correction for bias. */
public final class Uncorrected {
  private Uncorrected() {}

  /** The run's average in a unit, dried if it was read wet. Empty if no analyzer read the gas. */
  public static Optional<Term> dryAverage(Worksheet sheet, RunSheet run, Gas gas, Unit unit) {
    Instrumental instrumental = run.run().valueOf(Run::instrumental);
    Reading reading = instrumental == null ? null : instrumental.readings().get(gas);
    return analyzer(sheet, gas)
        .filter(analyzer -> reading != null)
        .map(
            analyzer -> {
              Term average =
                  new Series(new Recorded<>(reading, run.run().pointer(), "reading"), run)
                      .average()
                      .times(Term.of(analyzer.unit().unit().convert(BigDecimal.ONE, unit)));
              return isWet(sheet, gas)
                  ? average.over(Term.of(1).minus(Concentration.moisture(sheet, run)))
                  : average;
            });
  }

  /** Whether the gas was read with its water. */
  public static boolean isWet(Worksheet sheet, Gas gas) {
    return analyzer(sheet, gas)
        .filter(analyzer -> analyzer.basis() == Analyzer.Basis.WET)
        .isPresent();
  }

  private static Optional<Analyzer> analyzer(Worksheet sheet, Gas gas) {
    return Objects.requireNonNull(sheet.test().value()).analyzers().stream()
        .filter(each -> each.gas() == gas)
        .findFirst();
  }
}
