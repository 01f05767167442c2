package org.fluecheck.calculate.gas;

import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.GasLeakChecks;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/** A scope for each leak check of the bag, the train and the Orsat. */
final class LeakScopes {
  static final ScopeKind BAG =
      SampleScope.KIND.child("gasBag", "gas analysis").recording(GasLeakChecks.Bag.class);
  static final ScopeKind TRAIN =
      SampleScope.KIND.child("gasTrain", "gas analysis").recording(GasLeakChecks.Train.class);
  static final ScopeKind ORSAT =
      SampleScope.KIND.child("orsat", "gas analysis").recording(GasLeakChecks.Orsat.class);
  private static final MeasureType LEAK_SHARE =
      TRAIN.number("leakShare", "leak as a share of the sampling rate", Dimension.PERCENTAGE);

  private static final String AFTER = "after sampling";

  private LeakScopes() {}

  /**
   * Checks that no procedure asks for have a scope only if they were made.
   *
   * @param orsatTwice whether the procedure checks the Orsat after the analysis too
   */
  static void open(Worksheet sheet, Scope sample, Recorded<GasAnalysis> block, boolean orsatTwice) {
    openBag(sheet, sample, block.get(GasAnalysis::bagLeakCheck), false);
    openTrain(sheet, sample, block, block.get(GasAnalysis::trainLeakCheck), false);
    if (block.valueOf(GasAnalysis::bagLeakCheckAfter) != null) {
      openBag(sheet, sample, block.get(GasAnalysis::bagLeakCheckAfter), true).called(AFTER);
    }
    if (block.valueOf(GasAnalysis::trainLeakCheckAfter) != null) {
      openTrain(sheet, sample, block, block.get(GasAnalysis::trainLeakCheckAfter), true)
          .called(AFTER);
    }
    Recorded<GasLeakChecks.AroundAnalysis> orsat = block.get(GasAnalysis::orsatLeakChecks);
    sample
        .open(ORSAT, orsat.get(GasLeakChecks.AroundAnalysis::before))
        .called("before the analysis");
    Recorded<GasLeakChecks.Orsat> after = orsat.get(GasLeakChecks.AroundAnalysis::after);
    if (orsatTwice || after.isPresent()) {
      sample.open(ORSAT, after).called("after the analysis");
    }
  }

  private static Scope openBag(
      Worksheet sheet, Scope sample, Recorded<GasLeakChecks.Bag> check, boolean after) {
    Scope scope = sample.open(BAG, check);
    sheet.add(
        new GasFacts.LeakCheck(
            scope, after, Boolean.TRUE.equals(check.valueOf(GasLeakChecks.Bag::overnight)), null));
    return scope;
  }

  private static Scope openTrain(
      Worksheet sheet,
      Scope sample,
      Recorded<GasAnalysis> block,
      Recorded<GasLeakChecks.Train> check,
      boolean after) {
    Scope scope = sample.open(TRAIN, check);
    Unit unit = check.unitOf(GasLeakChecks.Train::rate, Unit.LITRE_PER_MINUTE);
    Term leak = check.quantity(GasLeakChecks.Train::rate, unit);
    Term rate = SampleScope.meanRate(block, unit).asNumber();
    // Undefined, not absent, so that no attestation excuses a measured leak that cannot be judged.
    scope.put(
        LEAK_SHARE,
        leak.isKnown() && !rate.isKnown()
            ? Term.undefined("the sampling rate is not recorded", leak)
            : leak.percentOf(rate),
        Unit.PERCENT);
    sheet.add(
        new GasFacts.LeakCheck(scope, after, false, check.valueOf(GasLeakChecks.Train::procedure)));
    return scope;
  }
}
