package org.fluecheck.calculate.emission;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Run;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The stack gas in one run, on a dry basis.
 *
 * @param oxygen in percent
 * @param carbonDioxide in percent
 * @param flow in dscfm
 */
public record Exhaust(Term oxygen, Term carbonDioxide, Term flow) {
  static final String FUEL_BASED_FLOW = "fuel-based-flow";

  /**
   * The diluents are the analyzers', else the gas analysis's. The flow is as recorded, else as
   * traversed, else from the fuel.
   */
  public static Exhaust in(Worksheet sheet, RunSheet run) {
    Term recorded = run.run().quantity(Run::flow, Unit.DSCFM);
    return new Exhaust(
        diluent(sheet, run, Gas.O2),
        diluent(sheet, run, Gas.CO2),
        recorded.isKnown()
            ? recorded
            : preferred(
                    sheet, run, null, Unit.DSCFM, ResultNames.DRY_STANDARD_FLOW, FUEL_BASED_FLOW)
                .orElse(recorded));
  }

  /** How much of the gas is not air, as the O2 in air less that in the stack. */
  Term oxygenUsed(MethodText method) {
    Term air = method.term("oxygen-in-air");
    return air.minus(oxygen).ifPositive("O2 is not below the " + air.working() + " % of air");
  }

  /** The CO2, as a divisor. */
  Term carbonDioxideMade() {
    return carbonDioxide.ifPositive("CO2 is not above 0 %");
  }

  private static Term diluent(Worksheet sheet, RunSheet run, Gas gas) {
    return preferred(
            sheet,
            run,
            gas.spelling(),
            Unit.PERCENT_BY_VOLUME,
            ResultNames.CONCENTRATION,
            ResultNames.ORSAT_CONCENTRATION)
        .orElseGet(
            () ->
                Term.absent(run.run().pointer(), gas.spelling() + " by analyzer or gas analysis"));
  }

  /** The first of these results that has a value, else the first that was attempted. */
  private static Optional<Term> preferred(
      Worksheet sheet, RunSheet run, @Nullable String subject, Unit unit, String... names) {
    return Stream.of(names)
        .flatMap(name -> sheet.find(name, run.id(), subject).stream())
        .map(result -> result.in(unit))
        .min(Comparator.comparing(term -> !term.isKnown()));
  }
}
