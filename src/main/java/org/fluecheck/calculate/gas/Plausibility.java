package org.fluecheck.calculate.gas;

import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.document.Gas;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.GasComposition;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;

/** Measures that set a sample's record against itself, to show a slip of the pen. */
final class Plausibility {
  private Plausibility() {}

  static void put(Scope scope, Recorded<GasAnalysis> block, RunSheet run) {
    putVolume(scope, block);
    putTimes(scope, block, run);
    putComposition(scope, block);
  }

  private static void putVolume(Scope scope, Recorded<GasAnalysis> block) {
    Term drawn =
        Terms.sum(
                block.terms(
                    GasAnalysis::points,
                    row ->
                        row.quantity(GasAnalysis.Point::rate, Unit.LITRE_PER_MINUTE)
                            .times(row.quantity(GasAnalysis.Point::duration, Unit.MINUTE))))
            .asNumber();
    scope.put(
        SampleScope.VOLUME_GAP,
        block.quantity(GasAnalysis::volume, Unit.LITRE).minus(drawn).abs().percentOf(drawn),
        Unit.PERCENT);
  }

  /** How far the farthest analysis lies before or after sampling; zero if all lie within it. */
  private static void putTimes(Scope scope, Recorded<GasAnalysis> block, RunSheet run) {
    Recorded<Moment> start = block.get(GasAnalysis::start).or(run.start());
    Recorded<Moment> end = block.get(GasAnalysis::end).or(run.end());
    Recorded<Moment> stated = block.get(GasAnalysis::analyzedAt);
    List<Term> gaps =
        Stream.concat(
                Stream.of(stated),
                block.each(GasAnalysis::analyses).stream()
                    .map(analysis -> analysis.get(GasComposition::time)))
            .filter(Recorded::isPresent)
            .flatMap(
                time ->
                    Stream.of(
                        Term.of(0),
                        Recorded.elapsed(time, start, Unit.MINUTE),
                        Recorded.elapsed(end, time, Unit.MINUTE)))
            .toList();
    scope.put(
        SampleScope.OUTSIDE_SAMPLING,
        gaps.isEmpty() ? stated.absent() : Terms.greatest(gaps),
        Unit.MINUTE);
  }

  private static void putComposition(Scope scope, Recorded<GasAnalysis> block) {
    List<Recorded<GasComposition>> analyses = block.each(GasAnalysis::analyses);
    Term none = Term.absent(block.get(GasAnalysis::analyses).pointer(), "analyses for O2");
    List<Term> oxygen = Percentages.known(analyses, Gas.O2);
    List<Term> sums =
        analyses.stream()
            .map(row -> Percentages.of(row, Gas.CO2).plus(Percentages.of(row, Gas.O2)))
            .filter(Term::isKnown)
            .toList();
    scope.put(
        SampleScope.HIGHEST_OXYGEN,
        oxygen.isEmpty() ? none : Terms.greatest(oxygen),
        Unit.PERCENT_BY_VOLUME);
    scope.put(
        SampleScope.LEAST_FOUND, sums.isEmpty() ? none : Terms.least(sums), Unit.PERCENT_BY_VOLUME);
  }
}
