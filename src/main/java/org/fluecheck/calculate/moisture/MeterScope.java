package org.fluecheck.calculate.moisture;

import java.util.List;
import org.fluecheck.document.MeterChecks;
import org.fluecheck.document.Moisture;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** The dry gas meter's checks, and the meter factor that follows from them. */
final class MeterScope {
  static final ScopeKind KIND =
      TrainScope.KIND.child("meter", "dry gas meter").recording(MeterChecks.class);

  private static final MeasureType FIELD_DIFFERENCE =
      KIND.number(
          "fieldDifference", "difference of the field check value from Y", Dimension.PERCENTAGE);
  private static final MeasureType CHANGE =
      KIND.number(
          "postTestChange", "change in the meter factor after the test", Dimension.PERCENTAGE);
  private static final MeasureType RUNS =
      KIND.number("postTestRuns", "number of post-test calibration runs", Dimension.NUMBER);

  private MeterScope() {}

  /** Opens the scope, and returns the meter factor to calculate with. */
  static Term open(Worksheet sheet, Train train, Scope trainScope) {
    Recorded<MeterChecks> checks = train.block().get(Moisture::meterChecks);
    Scope scope = trainScope.open(KIND, checks);
    Term before = train.block().number(Moisture::meterFactor);
    Term after =
        Terms.mean(checks.terms(MeterChecks::postTestFactors, Recorded::number)).asNumber();
    Term change = after.minus(before).abs().percentOf(before);
    scope.put(
        FIELD_DIFFERENCE,
        checks.number(MeterChecks::fieldFactor).minus(before).abs().percentOf(before),
        Unit.PERCENT);
    scope.put(CHANGE, change, Unit.PERCENT);
    scope.put(RUNS, checks.count(MeterChecks::postTestFactors), Unit.ONE);
    if (!change.isKnown()) {
      return before;
    }

    boolean drifted =
        !train
            .method()
            .bounds("moisture.meter-post-test", "", Unit.PERCENT)
            .admit(new Quantity(change.require(), Unit.PERCENT));
    boolean asked = Boolean.TRUE.equals(checks.valueOf(MeterChecks::useLowerFactor));
    Term used = drifted && asked ? Terms.least(List.of(before, after)) : before;
    sheet.add(new MoistureFacts.MeterFactors(scope, used.require(), after.require()));
    return used;
  }
}
