package org.fluecheck.calculate.analyzer;

import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.traverse.Traverse;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Instrumental;
import org.fluecheck.document.Run;
import org.fluecheck.facts.MeasureType;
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

  private final Channel channel;
  private final boolean tested;
  private final Term size;
  private final Term ofMean;

  /** Works the test out once, for all of the analyzer's runs. */
  private StratificationScope(Channel channel) {
    this.channel = channel;
    List<Term> readings = channel.analyzer().terms(Analyzer::stratification, Recorded::number);
    tested = readings.get(0).isKnown();
    int fewest = channel.scope().count("stratification-points");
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
    size = mean.isKnown() ? farthest.minus(mean).abs() : mean;
    // Readings that are all alike are unstratified, even if they are all zero.
    boolean uniform = size.isKnown() && size.require().signum() == 0;
    ofMean = uniform ? size : size.percentOf(mean.abs().asNumber());
  }

  /** Empty if the analyzer's method has no such test. */
  static Optional<StratificationScope> of(Channel channel) {
    return channel.scope().method().prescribes("stratification-test")
        ? Optional.of(new StratificationScope(channel))
        : Optional.empty();
  }

  void open(RunSheet run, boolean audit) {
    Scope scope = channel.open(KIND, run);
    Recorded<Instrumental> block = run.run().get(Run::instrumental);
    scope.put(POINTS, block.number(Instrumental::points), Unit.ONE);
    scope.put(SIZE, size, channel.unit());
    scope.put(OF_MEAN, ofMean, Unit.PERCENT);
    channel.sheet().add(Traverse.of(scope, channel.sheet()));
    channel
        .sheet()
        .add(
            new AnalyzerFacts.Points(
                scope, run.id(), block.valueOf(Instrumental::points), tested, audit));
  }
}
