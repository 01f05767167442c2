package org.fluecheck.calculate.emission;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fluecheck.document.Fuel;
import org.fluecheck.document.FuelAnalysis;
import org.fluecheck.document.FuelShare;
import org.fluecheck.document.Source;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Spelling;

/**
 * The volumes of dry gas (Fd) and of CO2 (Fc) that a fuel makes for each unit of heat, in
 * scf/MMBtu.
 */
public record FuelFactors(Term fd, Term fc, MethodText method) {
  /** The measurement that a profile names the F-factor method for. */
  public static final String MEASUREMENT = "fuel";

  static final long BTU_IN_MMBTU = 1_000_000;

  /** Of the source's fuel, or of its fuels weighted by their heat input. */
  public static FuelFactors of(Recorded<Source> source, MethodText method) {
    List<Recorded<FuelShare>> parts = source.each(Source::fuels);
    if (parts.isEmpty()) {
      return source.valueOf(Source::fuel) == Fuel.MIXED
              && source.valueOf(Source::fuelAnalysis) == null
          ? new FuelFactors(
              source.get(Source::fuels).absent(), source.get(Source::fuels).absent(), method)
          : of(source.get(Source::fuel), source.get(Source::fuelAnalysis), method);
    }
    List<Term> shares =
        parts.stream().map(part -> part.quantity(FuelShare::share, Unit.PERCENT)).toList();
    List<FuelFactors> each =
        parts.stream()
            .map(part -> of(part.get(FuelShare::fuel), part.get(FuelShare::analysis), method))
            .toList();
    return new FuelFactors(
        weighted(each, FuelFactors::fd, shares), weighted(each, FuelFactors::fc, shares), method);
  }

  /**
   * Dry standard cubic feet of stack gas, excess air included, for each MMBtu: by O2, or by CO2
   * where that cannot be done for want of a record.
   */
  Term gasVolume(Exhaust exhaust) {
    Term byOxygen =
        fd.asNumber().times(method.term("oxygen-in-air")).over(exhaust.oxygenUsed(method));
    Term byCarbonDioxide = fc.asNumber().times(100).over(exhaust.carbonDioxideMade());
    return byOxygen.isAbsent() && !byCarbonDioxide.isAbsent() ? byCarbonDioxide : byOxygen;
  }

  private static FuelFactors of(
      Recorded<Fuel> fuel, Recorded<FuelAnalysis> analysis, MethodText method) {
    Term carbon = analysis.quantity(FuelAnalysis::carbon, Unit.PERCENT);
    Term heat = analysis.quantity(FuelAnalysis::heatingValue, Unit.BTU_PER_POUND);
    Term gas =
        method
            .term("gas-from-hydrogen")
            .times(analysis.quantity(FuelAnalysis::hydrogen, Unit.PERCENT))
            .plus(method.term("gas-from-carbon").times(carbon))
            .plus(
                method
                    .term("gas-from-sulfur")
                    .times(analysis.quantity(FuelAnalysis::sulfur, Unit.PERCENT)))
            .plus(
                method
                    .term("gas-from-nitrogen")
                    .times(analysis.quantity(FuelAnalysis::nitrogen, Unit.PERCENT)))
            .minus(
                method
                    .term("gas-from-oxygen")
                    .times(analysis.quantity(FuelAnalysis::oxygen, Unit.PERCENT)));
    Term fd = gas.ifPositive("the fuel analysis gives no flue gas").times(BTU_IN_MMBTU).over(heat);
    Term fc =
        method
            .term("co2-from-carbon")
            .times(carbon.ifPositive("the fuel has no carbon"))
            .times(BTU_IN_MMBTU)
            .over(heat);
    Term statedFd = analysis.quantity(FuelAnalysis::fd, Unit.SCF_PER_MMBTU);
    Term statedFc = analysis.quantity(FuelAnalysis::fc, Unit.SCF_PER_MMBTU);
    // An analysis that was begun is not passed over for the table's average in silence.
    boolean analysed =
        carbon.isKnown()
            || statedFd.isKnown()
            || statedFc.isKnown()
            || analysis.valueOf(FuelAnalysis::hydrogen) != null;
    return analysed
        ? ifPossible(
            fd.isAbsent() && statedFd.isKnown() ? statedFd : fd,
            fc.isAbsent() && statedFc.isKnown() ? statedFc : fc,
            method)
        : new FuelFactors(
            tabled("fd/", fuel, analysis, method), tabled("fc/", fuel, analysis, method), method);
  }

  /** A slip in the analysis, such as fractions for percentages, would understate every rate. */
  private static FuelFactors ifPossible(Term fd, Term fc, MethodText method) {
    Term least = method.term("impossible-fd");
    Term spare =
        fd.minus(least)
            .ifPositive(
                "the fuel analysis gives an Fd of "
                    + least.working()
                    + " scf/MMBtu or less, which no fuel has");
    return fd.isKnown() && !spare.isKnown()
        ? new FuelFactors(spare, spare, method)
        : new FuelFactors(fd, fc, method);
  }

  private static Term tabled(
      String factor, Recorded<Fuel> fuel, Recorded<FuelAnalysis> analysis, MethodText method) {
    Fuel named = fuel.value();
    if (named == null) {
      return fuel.absent();
    }
    String constant = factor + Spelling.of(named);
    return method.hasConstant(constant)
        ? method.term(constant).given(fuel.stated())
        : analysis.absent();
  }

  private static Term weighted(
      List<FuelFactors> fuels, Function<FuelFactors, Term> factor, List<Term> shares) {
    return IntStream.range(0, fuels.size())
        .mapToObj(i -> shares.get(i).times(factor.apply(fuels.get(i)).asNumber()))
        .reduce(Term::plus)
        .orElseThrow()
        .over(Terms.sum(shares).asNumber());
  }
}
