package org.fluecheck.calculate.gas;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fluecheck.document.Gas;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.GasComposition;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** Picks the analyses of one sample that count, and opens the scopes that judge their agreement. */
final class Replicates {
  static final ScopeKind KIND = SampleScope.KIND.child("replicates", "gas analysis");
  private static final MeasureType COUNT =
      KIND.number("count", "count of analyses", Dimension.NUMBER);
  private static final MeasureType SPREAD =
      KIND.number("spread", "spread", Dimension.CONCENTRATION);
  private static final MeasureType DEVIATION =
      KIND.number("deviation", "deviation from the mean", Dimension.MOLECULAR_WEIGHT);

  static final ScopeKind AVERAGED =
      SampleScope.KIND.child("averagedGrabs", "mean of several grab analyses");
  private static final MeasureType GRAB_SPREAD =
      AVERAGED.number("spread", "spread of the grab analyses", Dimension.CONCENTRATION);

  private static final String RULE = "gas.replicates";
  private static final Unit PERCENT = Unit.PERCENT_BY_VOLUME;
  private static final Unit WEIGHT = Unit.POUND_PER_POUND_MOLE;

  private final Worksheet sheet;
  private final Scope sample;
  private final Recorded<GasAnalysis> block;

  Replicates(Worksheet sheet, Scope sample, Recorded<GasAnalysis> block) {
    this.sheet = sheet;
    this.sample = sample;
    this.block = block;
  }

  /**
   * The analyses that count.
   *
   * @param lack what is absent if none do
   */
  record Accepted(List<Recorded<GasComposition>> analyses, Term lack) {
    Term mean(Function<Recorded<GasComposition>, Term> value) {
      return analyses.isEmpty() ? lack : Terms.mean(analyses.stream().map(value).toList());
    }

    Term mean(Gas gas) {
      return mean(analysis -> Percentages.of(analysis, gas));
    }
  }

  /** How three replicates are compared. */
  private record Agreement(
      MeasureType measure,
      Unit unit,
      Predicate<Triple> holds,
      BigDecimal reach,
      Function<List<Term>, Term> working) {}

  /** The analyses whose molecular weights count. */
  Accepted ofWeight(Function<Recorded<GasComposition>, Term> weight) {
    Bounds limit = sample.method().bounds(RULE, "molecular-weight", WEIGHT);
    return accept(
        sample.open(KIND).about("Md"),
        weight,
        block.valueOf(GasAnalysis::sampling) == GasAnalysis.Sampling.MULTI_POINT_GRAB,
        new Agreement(
            DEVIATION,
            WEIGHT,
            triple -> limit.admit(new Quantity(triple.deviation(), WEIGHT)),
            reach(limit, WEIGHT).multiply(BigDecimal.valueOf(2)),
            Replicates::deviation),
        mean -> {});
  }

  /** The analyses that count for one gas. */
  Accepted ofGas(Gas gas) {
    GasAnalysis.Sampling sampling = block.valueOf(GasAnalysis::sampling);
    Scope scope = sample.open(KIND).about(gas.spelling());
    List<Term> each = block.terms(GasAnalysis::analyses, analysis -> Percentages.of(analysis, gas));
    if (sampling == GasAnalysis.Sampling.GRAB && each.size() > 1) {
      sample.open(AVERAGED).about(gas.spelling()).put(GRAB_SPREAD, Terms.spread(each), PERCENT);
    }
    return accept(
        scope,
        analysis -> Percentages.of(analysis, gas),
        sampling != null && !sampling.isIntegrated(),
        agreementOf(gas),
        mean -> sheet.add(new GasFacts.Replicated(scope, gas, mean)));
  }

  private Accepted accept(
      Scope scope,
      Function<Recorded<GasComposition>, Term> value,
      boolean everyOneCounts,
      Agreement agreement,
      Consumer<@Nullable Quantity> judged) {
    List<Recorded<GasComposition>> all = block.each(GasAnalysis::analyses);
    List<Recorded<GasComposition>> usable =
        all.stream().filter(analysis -> value.apply(analysis).isKnown()).toList();
    List<Term> terms = usable.stream().map(value).toList();
    List<Term> gaps = all.stream().map(value).filter(term -> !term.isKnown()).toList();
    String list = block.get(GasAnalysis::analyses).pointer();
    Term lack =
        gaps.isEmpty()
            ? Term.absent(list, all.isEmpty() ? "analyses" : "three analyses")
            : Terms.sum(gaps);
    // Grab samples are different gas, so one that lacks a figure cannot be passed over.
    boolean complete = !usable.isEmpty() && gaps.isEmpty();
    scope.put(COUNT, complete ? Term.of(terms.size()).given(terms) : lack, Unit.ONE);
    if (everyOneCounts || usable.size() < Triple.SIZE) {
      scope.put(agreement.measure(), lack, agreement.unit());
      judged.accept(null);
      return new Accepted(everyOneCounts && complete ? usable : List.of(), lack);
    }
    List<BigDecimal> values = terms.stream().map(Term::require).toList();
    Optional<Triple> agreeing = Triple.firstAgreeing(values, agreement.reach(), agreement.holds());
    Triple triple = agreeing.orElseGet(() -> Triple.closest(values));
    List<Integer> numbers =
        triple.of(usable).stream().map(analysis -> all.indexOf(analysis) + 1).toList();
    scope.put(
        agreement.measure(),
        agreement.working().apply(triple.of(terms)),
        agreement.unit(),
        "analyses "
            + numbers.get(0)
            + ", "
            + numbers.get(1)
            + " and "
            + numbers.get(2)
            + (agreeing.isEmpty() && usable.size() > Triple.SIZE
                ? ", the closest of " + usable.size()
                : ""));
    judged.accept(new Quantity(triple.mean(), agreement.unit()));
    return new Accepted(
        agreeing.isPresent() ? triple.of(usable) : List.of(),
        Term.absent(list, "three " + scope.subject() + " analyses that agree"));
  }

  /** The catalogue's limits, by which the DRL will then judge the triple that they pick. */
  private Agreement agreementOf(Gas gas) {
    MethodText method = sample.method();
    Bounds usual = method.bounds(RULE, "gas", PERCENT);
    Bounds lean = method.bounds(RULE, "lean-gas", PERCENT);
    BigDecimal lowCo2 = method.term("low-co2", PERCENT).require();
    BigDecimal highO2 = method.term("high-o2", PERCENT).require();
    Predicate<Triple> holds =
        triple -> {
          boolean isLean =
              (gas == Gas.CO2 && triple.mean().compareTo(lowCo2) <= 0)
                  || (gas == Gas.O2 && triple.mean().compareTo(highO2) >= 0);
          return (isLean ? lean : usual).admit(new Quantity(triple.spread(), PERCENT));
        };
    return new Agreement(
        SPREAD, PERCENT, holds, reach(usual, PERCENT).max(reach(lean, PERCENT)), Terms::spread);
  }

  /** With no upper limit, any two percentages or molecular weights are within reach. */
  private static BigDecimal reach(Bounds limit, Unit unit) {
    return Objects.requireNonNullElse(limit.upperIn(unit).value(), BigDecimal.valueOf(100));
  }

  private static Term deviation(List<Term> terms) {
    Term mean = Terms.mean(terms).asNumber();
    return Terms.greatest(terms.stream().map(term -> term.asNumber().minus(mean).abs()).toList());
  }
}
