package org.fluecheck.calculate.analyzer;

import org.fluecheck.document.Calibration;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/**
 * A concentration as methods hold it to limits: as it is, in percent of the range, and of the span.
 */
record Scaled(MeasureType size, MeasureType ofRange, MeasureType ofSpan) {
  /** Declares the measures NAME, NAMEOfRange and NAMEOfSpan. */
  static Scaled declare(ScopeKind kind, String name, String label) {
    return new Scaled(
        kind.number(name, label, Dimension.CONCENTRATION),
        kind.number(name + "OfRange", label, Dimension.PERCENTAGE),
        kind.number(name + "OfSpan", label, Dimension.PERCENTAGE));
  }

  void put(Scope scope, Term concentration, Channel channel, Recorded<Calibration> calibration) {
    scope.put(size, concentration, channel.unit());
    scope.put(ofRange, concentration.percentOf(channel.range()), Unit.PERCENT_OF_RANGE);
    scope.put(ofSpan, concentration.percentOf(Channel.span(calibration)), Unit.PERCENT_OF_SPAN);
  }
}
