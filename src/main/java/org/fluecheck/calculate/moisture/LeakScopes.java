package org.fluecheck.calculate.moisture;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.document.Moisture;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The train's leak checks, and the volume that leaked in beyond what the method allows. */
final class LeakScopes {
  private static final Stage BEFORE = Stage.declare("leakBefore", "moisture train");
  private static final Stage CHANGE =
      Stage.declare("leakAtChange", "component change in a moisture train");
  private static final Stage AFTER = Stage.declare("leakAfter", "moisture train");

  private static final MeasureType CHANGE_TIME =
      CHANGE.kind().number("elapsed", "sampling time up to the change", Dimension.DURATION);

  static final List<ScopeKind> KINDS = List.of(BEFORE.kind(), CHANGE.kind(), AFTER.kind());

  /** The rule whose two limits make the allowable leak rate. */
  private static final String RULE = "moisture.leak-after";

  private final Worksheet sheet;
  private final Train train;
  private final Scope trainScope;
  private final Term rate;

  /** The leak checks made at one stage of a run. */
  private record Stage(ScopeKind kind, MeasureType share, MeasureType margin) {
    static Stage declare(String name, String noun) {
      ScopeKind kind = TrainScope.KIND.child(name, noun).recording(Moisture.LeakCheck.class);
      return new Stage(
          kind,
          kind.number("share", "leak's share of the sampling rate", Dimension.PERCENTAGE),
          kind.number(
              "vacuumMargin",
              "leak check vacuum less the highest in sampling",
              Dimension.PRESSURE));
    }
  }

  LeakScopes(Worksheet sheet, Train train, Scope trainScope) {
    this.sheet = sheet;
    this.train = train;
    this.trainScope = trainScope;
    this.rate = train.rate().asNumber();
  }

  /** Opens a scope for each check, and returns the metered volume less any correction asked for. */
  Term open() {
    Recorded<Moisture.LeakChecks> checks = train.block().get(Moisture::leakChecks);
    open(BEFORE, checks.get(Moisture.LeakChecks::before), null).called("before the run");

    Term volume = train.meteredVolume();
    Term from = null;
    int number = 0;
    for (Recorded<Moisture.ComponentChange> change :
        checks.each(Moisture.LeakChecks::componentChanges)) {
      Term until = change.quantity(Moisture.ComponentChange::elapsed, Unit.MINUTE);
      Recorded<Moisture.LeakCheck> check = change.get(Moisture.ComponentChange::leakCheck);
      Scope scope =
          open(CHANGE, check, until.value()).called("before component change " + ++number);
      scope.put(CHANGE_TIME, until, Unit.MINUTE);
      volume = corrected(volume, scope, check, from == null ? until : until.minus(from));
      from = until;
    }

    Recorded<Moisture.LeakCheck> after = checks.get(Moisture.LeakChecks::after);
    Term total = train.samplingTime();
    return corrected(
        volume,
        open(AFTER, after, null).called("after the run"),
        after,
        from == null ? total : total.minus(from));
  }

  private Scope open(
      Stage stage, Recorded<Moisture.LeakCheck> check, @Nullable BigDecimal untilMinute) {
    Scope scope = trainScope.open(stage.kind(), check);
    Term leak = check.quantity(Moisture.LeakCheck::rate, train.units().flow());
    // The approximation has no other leak limit and need not record its rate, so a measured leak
    // that cannot be judged is undefined, which nothing excuses.
    scope.put(
        stage.share(),
        train.isApproximation() && leak.isKnown() && !rate.isKnown()
            ? Term.undefined("the sampling rate is not recorded", leak)
            : leak.percentOf(rate),
        Unit.PERCENT);

    Unit unit = check.unitOf(Moisture.LeakCheck::vacuum, train.units().pressure());
    Term vacuum = check.quantity(Moisture.LeakCheck::vacuum, unit);
    Term highest =
        Terms.greatestOnceOver(
            vacuumsUntil(untilMinute, unit),
            value -> vacuum.isKnown() && value.compareTo(vacuum.require()) > 0);
    scope.put(stage.margin(), vacuum.minus(highest), unit);
    return scope;
  }

  /**
   * The vacuum at each point that was begun before a minute of sampling; with none, at them all.
   */
  private List<Term> vacuumsUntil(@Nullable BigDecimal minute, Unit unit) {
    List<Term> vacuums = train.atPoints(Moisture.Point::vacuum, unit);
    List<Term> durations = train.atPoints(Moisture.Point::duration, Unit.MINUTE);
    BigDecimal elapsed = BigDecimal.ZERO;
    for (int i = 0; minute != null && i < durations.size() && durations.get(i).isKnown(); i++) {
      elapsed = elapsed.add(durations.get(i).require());
      if (Decimals.settle(elapsed).compareTo(Decimals.settle(minute)) >= 0) {
        return vacuums.subList(0, i + 1);
      }
    }
    return vacuums;
  }

  /** Takes off (L - La) x time for the stretch of sampling that a check closes. */
  private Term corrected(
      Term volume, Scope scope, Recorded<Moisture.LeakCheck> check, Term minutes) {
    if (train.isApproximation()
        || !Boolean.TRUE.equals(train.block().valueOf(Moisture::leakCorrection))) {
      return volume;
    }
    Unit flow = train.units().flow();
    Term fixed =
        train.method().bounds(RULE, "", check.unitOf(Moisture.LeakCheck::rate, flow)).upperIn(flow);
    Term share = train.method().bounds(RULE, "share", Unit.PERCENT).upperIn(Unit.PERCENT);
    Term allowed = Terms.least(List.of(fixed, rate.times(share).over(100))).asNumber();
    Term excess = check.quantity(Moisture.LeakCheck::rate, flow).minus(allowed);
    if (!excess.isKnown()) {
      return volume.given(excess);
    }
    if (Decimals.settle(excess.require()).signum() <= 0) {
      return volume;
    }
    scope.called(scope.part() + "; the volume has been corrected for it");
    sheet.add(new MoistureFacts.CorrectedLeak(scope));
    return volume.minus(excess.times(minutes));
  }
}
