package org.fluecheck.calculate.permit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.emission.Basis;
import org.fluecheck.calculate.emission.EmissionCalculation;
import org.fluecheck.calculate.emission.Pollutant;
import org.fluecheck.document.Allowance;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.PermitLimit;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.document.Technique;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** States each run's emission in the terms of each permit limit. */
public final class PermitCalculation implements Calculation {

  @Override
  public List<ScopeKind> kinds() {
    return List.of();
  }

  @Override
  public void calculate(Worksheet sheet) {
    for (Recorded<PermitLimit> recorded : sheet.test().each(StackTest::limits)) {
      PermitLimit limit = Objects.requireNonNull(recorded.value());
      Allowance allowance = limit.allowance();
      Unit unit = allowance.max().unit();
      Basis basis = new Basis(Basis.Kind.of(unit.dimension()), allowance.correction());
      Pollutant pollutant = pollutant(sheet, limit, unit);
      EmissionCalculation.ensure(sheet, pollutant, basis);
      String name = pollutant.resultName(sheet, basis);
      List<LimitedEmission.InRun> runs = new ArrayList<>();
      for (RunSheet run : sheet.runs().stream().filter(each -> !each.isVoid()).toList()) {
        Term value =
            sheet
                .find(name, run.id(), limit.gas().spelling())
                .filter(result -> pollutant.found(sheet, run).isPresent())
                .map(result -> result.in(unit))
                .orElseGet(
                    () ->
                        Term.absent(
                            run.run().pointer(),
                            limit.gas().spelling()
                                + " by "
                                + Spelling.of(pollutant.technique()).replace('-', ' ')));
        runs.add(
            new LimitedEmission.InRun(
                run.id(), value, length(run, pollutant.technique()), load(run, limit)));
      }
      sheet.add(new LimitedEmission(recorded, name, runs));
    }
  }

  /**
   * An Orsat reads in tenths of a percent, so it answers to a finer limit only if the limit names
   * it.
   */
  private static Pollutant pollutant(Worksheet sheet, PermitLimit limit, Unit unit) {
    Technique named = limit.measuredBy();
    return named != null
        ? new Pollutant(limit.gas(), named)
        : Pollutant.measured(sheet, limit.gas()).stream()
            .filter(
                each ->
                    each.technique() != Technique.GAS_ANALYSIS || unit == Unit.PERCENT_BY_VOLUME)
            .findFirst()
            .orElseGet(() -> new Pollutant(limit.gas(), Technique.ANALYZER));
  }

  /** Loads are not converted: MMBtu/hr of fuel and MW of output are not the same load. */
  private static @Nullable Quantity load(RunSheet run, PermitLimit limit) {
    Quantity load = run.run().valueOf(Run::load);
    Quantity least = limit.minLoad();
    return load != null && least != null && load.unit() == least.unit() ? load : null;
  }

  /** A gas analysis may have sampled for less than the whole run. */
  private static @Nullable Quantity length(RunSheet run, Technique technique) {
    Recorded<GasAnalysis> analysis = run.run().get(Run::gasAnalysis);
    Term length =
        technique == Technique.GAS_ANALYSIS
            ? Recorded.elapsed(
                analysis.get(GasAnalysis::start).or(run.start()),
                analysis.get(GasAnalysis::end).or(run.end()),
                Unit.MINUTE)
            : run.duration(Unit.MINUTE);
    return length.isKnown() ? new Quantity(Decimals.reported(length.require()), Unit.MINUTE) : null;
  }
}
