package org.fluecheck.calculate.gas;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.document.Gas;
import org.fluecheck.document.GasComposition;
import org.fluecheck.facts.Getter;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Term;

/** Reads each gas's percentage from an analysis, in whichever form it was written. */
public final class Percentages {
  private Percentages() {}

  /** One gas in one analysis. */
  public static Term of(Recorded<GasComposition> analysis, Gas gas) {
    return switch (gas) {
      case CO2 -> totalAfterCo2(analysis);
      case O2 ->
          share(
              analysis.get(GasComposition::o2),
              analysis.get(GasComposition::o2Reading),
              totalAfterCo2(analysis));
      case CO ->
          share(
              analysis.get(GasComposition::co),
              analysis.get(GasComposition::coReading),
              totalAfterO2(analysis));
      default -> throw new IllegalArgumentException("An Orsat does not measure " + gas.spelling());
    };
  }

  /** One gas in each analysis that gives it. */
  public static List<Term> known(List<Recorded<GasComposition>> analyses, Gas gas) {
    return analyses.stream().map(analysis -> of(analysis, gas)).filter(Term::isKnown).toList();
  }

  /** Whether some analysis has a figure for the gas, even one that cannot be worked out. */
  static boolean isMeasured(List<Recorded<GasComposition>> analyses, Gas gas) {
    Getter<GasComposition, BigDecimal> reading =
        gas == Gas.O2 ? GasComposition::o2Reading : GasComposition::coReading;
    return !known(analyses, gas).isEmpty()
        || (gas != Gas.CO2
            && analyses.stream().anyMatch(analysis -> analysis.valueOf(reading) != null));
  }

  private static Term share(
      Recorded<BigDecimal> stated, Recorded<BigDecimal> reading, Term before) {
    return stated.isPresent() || !reading.isPresent()
        ? stated.number()
        : reading.number().minus(before);
  }

  private static Term totalAfterCo2(Recorded<GasComposition> analysis) {
    return analysis.get(GasComposition::co2Reading).or(analysis.get(GasComposition::co2)).number();
  }

  private static Term totalAfterO2(Recorded<GasComposition> analysis) {
    Recorded<BigDecimal> reading = analysis.get(GasComposition::o2Reading);
    return reading.isPresent()
        ? reading.number()
        : totalAfterCo2(analysis).plus(analysis.number(GasComposition::o2));
  }
}
