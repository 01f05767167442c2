package org.fluecheck.calculate.analyzer;

import java.util.List;
import org.fluecheck.calculate.traverse.Traverse;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Instrumental;
import org.fluecheck.document.Run;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/** Whether one analyzer's stratification test allows the number of points that a run sampled at. */
final class StratificationScope {
  static final ScopeKind KIND = Channel.KIND.child("stratification", "analyzer reading");

  private static final MeasureType POINTS =
      KIND.number("points", "number of sampling points", Dimension.NUMBER);
  private static final MeasureType SIZE =
      KIND.number("size", "greatest difference of a point from the mean", Dimension.CONCENTRATION);
  private static final MeasureType OF_MEAN =
      KIND.number("ofMean", "greatest difference of a point from the mean", Dimension.PERCENTAGE);

  private StratificationScope() {}

  static void open(Channel channel, RunSheet run, boolean audit) {
    MethodText method = channel.scope().method();
    if (!method.prescribes("stratification-test")) {
      return;
    }
    Scope scope = channel.open(KIND, run);
    Recorded<Instrumental> block = run.run().get(Run::instrumental);
    scope.put(POINTS, block.number(Instrumental::points), Unit.ONE);
    List<Term> readings = channel.analyzer().terms(Analyzer::stratification, Recorded::number);
    int fewest = scope.count("stratification-points");
    Term mean =
        readings.size() >= fewest
            ? Terms.mean(readings).asNumber()
            : Term.absent(
                channel.analyzer().get(Analyzer::stratification).pointer(),
                "stratification readings at " + fewest + " points or more");
    Term farthest =
        readings.get(
            Terms.indexOfGreatest(
                readings.stream().map(reading -> reading.minus(mean).abs()).toList()));
    Term size = mean.isKnown() ? farthest.minus(mean).abs() : mean;
    scope.put(SIZE, size, channel.unit());
    // Readings that are all alike are unstratified, even if they are all zero.
    boolean uniform = size.isKnown() && size.require().signum() == 0;
    scope.put(OF_MEAN, uniform ? size : size.percentOf(mean.abs().asNumber()), Unit.PERCENT);
    channel.sheet().add(Traverse.of(scope, channel.sheet()));
    channel
        .sheet()
        .add(
            new AnalyzerFacts.Points(
                scope,
                run.id(),
                block.valueOf(Instrumental::points),
                readings.get(0).isKnown(),
                audit));
  }
}
