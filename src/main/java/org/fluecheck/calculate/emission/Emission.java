package org.fluecheck.calculate.emission;

import java.math.BigDecimal;
import java.util.Optional;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Correction;
import org.fluecheck.document.Gas;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One pollutant in one run, with all that is needed to state it on any basis.
 *
 * @param ppm its dry concentration
 * @param compound what its mass is counted as: the gas, or a hydrocarbon analyzer's calibration gas
 * @param method the one whose constants apply
 * @param fuel null if the regulator names no method for F factors
 */
public record Emission(
    Term ppm,
    Recorded<String> compound,
    Exhaust exhaust,
    MethodText method,
    @Nullable FuelFactors fuel) {
  private static final long PARTS = 1_000_000;
  static final long MINUTES_IN_HOUR = 60;

  /** Empty if the run did not attempt the measurement. */
  public static Optional<Emission> of(Worksheet sheet, RunSheet run, Pollutant pollutant) {
    Optional<MethodText> fuelMethod = sheet.textFor(FuelFactors.MEASUREMENT);
    // The methods for bags and Orsats print no equations for mass, so the regulator's usual ones
    // serve.
    return pollutant
        .found(sheet, run)
        .map(
            concentration ->
                new Emission(
                    concentration.in(Unit.PPM),
                    compound(sheet, pollutant.gas()),
                    Exhaust.in(sheet, run),
                    sheet
                        .textFor("analyzer/" + pollutant.gas().spelling())
                        .or(() -> fuelMethod)
                        .orElse(concentration.method()),
                    fuelMethod.map(method -> FuelFactors.of(sheet.source(), method)).orElse(null)));
  }

  /** The emission in the basis's unit. */
  public Term on(Basis basis) {
    Term corrected = corrected(basis.correction());
    return switch (basis.kind()) {
      case CONCENTRATION -> corrected;
      case MASS_CONCENTRATION ->
          pounds(corrected, method)
              .times(Term.of(Unit.POUND_PER_DSCF.convert(BigDecimal.ONE, basis.unit())).asNumber());
      case MASS_RATE -> pounds(ppm, method).times(exhaust.flow()).times(MINUTES_IN_HOUR);
      case HEAT_INPUT_RATE ->
          fuel == null
              ? Term.absent("/regulator", "a method for F factors in the regulator's profile")
              : pounds(ppm, fuel.method()).times(fuel.gasVolume(exhaust));
    };
  }

  /** The same emission, from another concentration in another gas. */
  public Emission with(Term otherPpm, Exhaust otherExhaust) {
    return new Emission(otherPpm, compound, otherExhaust, method, fuel);
  }

  private Term corrected(@Nullable Correction correction) {
    if (correction == null) {
      return ppm;
    }
    Term level = Term.of(correction.level());
    if (correction.diluent() == Gas.CO2) {
      return ppm.times(level).over(exhaust.carbonDioxideMade());
    }
    Term reference =
        method
            .term("oxygen-in-air")
            .minus(level)
            .ifPositive(correction + " is not below the O2 of air");
    return ppm.times(reference).over(exhaust.oxygenUsed(method));
  }

  /** Pounds in a dry standard cubic foot, by the method's own factor where it prints one. */
  private Term pounds(Term concentration, MethodText text) {
    String name = compound.value();
    if (name == null) {
      return compound.absent();
    }
    if (text.hasConstant("ppm-to-lb-per-scf/" + name)) {
      return concentration.times(text.term("ppm-to-lb-per-scf/" + name));
    }
    if (!text.hasConstant("molecular-weight/" + name)) {
      return Term.absent(compound.pointer(), "a molecular weight for " + name + " in the rules");
    }
    return concentration
        .times(text.term("molecular-weight/" + name))
        .over(text.term("molar-volume").times(PARTS));
  }

  private static Recorded<String> compound(Worksheet sheet, Gas gas) {
    for (Recorded<Analyzer> analyzer : sheet.test().each(StackTest::analyzers)) {
      if (gas == Gas.THC && analyzer.valueOf(Analyzer::gas) == gas) {
        Recorded<Analyzer.Hydrocarbon> stated = analyzer.get(Analyzer::calibratedAs);
        Analyzer.Hydrocarbon value = stated.value();
        return new Recorded<>(
            value == null ? null : Spelling.of(value), stated.pointer(), stated.label());
      }
    }
    return new Recorded<>(gas.spelling(), "/analyzers", "gas");
  }
}
