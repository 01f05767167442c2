package org.fluecheck.calculate.analyzer;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Calibration;
import org.fluecheck.document.Gas;
import org.fluecheck.facts.Getter;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Unit;

/**
 * One analyzer, or the place of one that a reading calls for, with its scope.
 *
 * @param unit of its bare concentrations
 */
record Channel(Gas gas, Unit unit, Recorded<Analyzer> analyzer, Scope scope, Worksheet sheet) {
  static final ScopeKind KIND =
      ScopeKind.TEST.child("analyzer", "analyzer").recording(Analyzer.class);

  /** A field of a block; if the whole block is absent, the term names the block. */
  static <T> Term number(Recorded<T> block, Getter<T, BigDecimal> field) {
    return block.isPresent() ? block.number(field) : block.absent();
  }

  Term range() {
    return number(analyzer, Analyzer::range);
  }

  /** The calibration span, which the high gas sets. */
  static Term span(Recorded<Calibration> calibration) {
    return GasLevel.HIGH.certified(calibration);
  }

  /** The calibration gases that such an analyzer can have. */
  List<GasLevel> levels() {
    return gas == Gas.THC
        ? List.of(GasLevel.values())
        : List.of(GasLevel.ZERO, GasLevel.MID, GasLevel.HIGH);
  }

  /** Opens a scope of this analyzer in one run. */
  Scope open(ScopeKind kind, RunSheet run) {
    return scope.open(kind).inRun(run.id());
  }
}
