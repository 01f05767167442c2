package org.fluecheck.calculate.analyzer;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Spelling;

/**
 * Each response in a bias check: against the calibration for bias, against an earlier check for
 * drift.
 */
final class BiasScopes {
  static final ScopeKind BIAS = Channel.KIND.child("bias", "bias check");
  private static final Scaled BIAS_SIZE = Scaled.declare(BIAS, "size", "system bias");

  static final ScopeKind DRIFT = Channel.KIND.child("drift", "bias check");
  private static final Scaled IN_RUN = Scaled.declare(DRIFT, "inRun", "drift");
  private static final MeasureType GREATEST =
      DRIFT.number("greatestOfRange", "drift", Dimension.PERCENTAGE);

  private static final MeasureType SINCE_CALIBRATION =
      DRIFT.number("sinceCalibrationOfRange", "drift since the calibration", Dimension.PERCENTAGE);

  private final Channel channel;

  /** The two gases of a bias check. */
  private enum Side {
    ZERO,
    UPSCALE;

    Term response(Recorded<BiasCheck> check) {
      return this == ZERO
          ? Channel.number(check, BiasCheck::zero)
          : Channel.number(check, BiasCheck::upscale);
    }

    /** The analyzer's response to the same gas, sent straight to it. */
    Term direct(Recorded<BiasCheck> check, Recorded<Calibration> calibration) {
      GasLevel level = this == ZERO ? GasLevel.ZERO : GasLevel.upscaleOf(check);
      return level == null ? Bracket.upscaleStated(check) : level.response(calibration);
    }

    Term change(Recorded<BiasCheck> from, Recorded<BiasCheck> to) {
      Term change = response(from).minus(response(to)).abs();
      return this == ZERO ? change : change.given(Bracket.sameUpscale(from, to));
    }

    String noun() {
      return Spelling.of(this) + " gas";
    }
  }

  private BiasScopes(Channel channel) {
    this.channel = channel;
  }

  static void open(Channel channel, Timeline timeline, List<Bracket> brackets) {
    BiasScopes scopes = new BiasScopes(channel);
    Set<String> counted = new HashSet<>();
    Function<Bracket, List<Bracket>> onSameCalibration = Bracket.onSameCalibration(brackets);
    for (Bracket bracket : brackets) {
      bracket.checks().forEach(check -> counted.add(check.pointer()));
      scopes.openBias(bracket);
      scopes.openDrift(bracket, onSameCalibration.apply(bracket));
    }
    for (Timed<BiasCheck> check : timeline.checks()) {
      if (!counted.contains(check.event().pointer())) {
        scopes.openSuperseded(check, timeline.calibrationAt(check.time()));
      }
    }
  }

  private void openBias(Bracket bracket) {
    List<Recorded<BiasCheck>> checks = bracket.checks();
    for (int i = 0; i < checks.size(); i++) {
      Recorded<BiasCheck> check = checks.get(i);
      boolean post = i == checks.size() - 1;
      String when = i == 0 ? " before the run" : post ? " after the run" : " at " + clock(check);
      for (Side side : Side.values()) {
        Scope scope = channel.open(BIAS, bracket.run()).called(side.noun() + when);
        BIAS_SIZE.put(
            scope, bias(side, check, bracket.calibration()), channel, bracket.calibration());
        tell(scope, check, false);
      }
    }
    // On a very low span even a dead analyzer stays within a limit stated in ppm.
    Term paired = Bracket.sameUpscale(bracket.pre(), bracket.post());
    paired = paired.isKnown() ? Concentration.rise(bracket) : paired;
    if (paired.undefinedBecause().isPresent() && !paired.isAbsent()) {
      BIAS_SIZE.put(
          channel.open(BIAS, bracket.run()).called("upscale gas over the run"),
          paired,
          channel,
          bracket.calibration());
    }
  }

  /** A check that counts for no run, such as one that failed and was repeated. */
  private void openSuperseded(Timed<BiasCheck> check, Recorded<Calibration> calibration) {
    for (Side side : Side.values()) {
      Scope scope =
          channel
              .scope()
              .open(BIAS)
              .reliedOnBy(List.of())
              .called(side.noun() + " at " + check.time().clock() + ", outside any run");
      BIAS_SIZE.put(scope, bias(side, check.event(), calibration), channel, calibration);
      tell(scope, check.event(), true);
    }
  }

  private void openDrift(Bracket bracket, List<Bracket> onCalibration) {
    boolean eachCheck = channel.scope().method().prescribes("drift-at-each-check");
    if (eachCheck && bracket.pre().isPresent()) {
      openDrift(bracket, bracket.pre(), " before the run", onCalibration);
    }
    // An adjustment would hide the drift before it, so the checks inside such a run are judged too.
    if (eachCheck || !AdjustmentScopes.inside(channel, bracket).isEmpty()) {
      bracket
          .checksInside()
          .forEach(
              check ->
                  openDrift(
                      bracket, check.event(), " until " + check.time().clock(), onCalibration));
    }
    openDrift(bracket, bracket.post(), "", onCalibration);
  }

  private void openDrift(
      Bracket bracket, Recorded<BiasCheck> check, String when, List<Bracket> onCalibration) {
    for (Side side : Side.values()) {
      Scope scope = channel.open(DRIFT, bracket.run()).called(side.noun() + when);
      Term own = side.change(bracket.pre(), check);
      IN_RUN.put(scope, own, channel, bracket.calibration());
      scope.put(
          SINCE_CALIBRATION,
          bias(side, check, bracket.calibration()).percentOf(channel.range()),
          Unit.PERCENT_OF_RANGE);
      Bracket first = firstSinceCalibration(side, bracket, onCalibration);
      Term sinceFirst = side.change(first.pre(), check);
      boolean accumulated =
          own.isKnown()
              && (!sinceFirst.isKnown() || sinceFirst.require().compareTo(own.require()) > 0);
      scope.put(
          GREATEST,
          (accumulated ? sinceFirst : own).percentOf(channel.range()),
          Unit.PERCENT_OF_RANGE,
          accumulated ? "since the check before run " + first.run().id() : null);
      tell(scope, check, false);
    }
  }

  /** The earliest run on the same calibration whose pre check sent the same gas. */
  private static Bracket firstSinceCalibration(
      Side side, Bracket bracket, List<Bracket> onCalibration) {
    Bracket first = bracket;
    for (Bracket other : onCalibration) {
      Moment time = other.pre().valueOf(BiasCheck::time);
      Moment earliest = first.pre().valueOf(BiasCheck::time);
      if (time != null
          && earliest != null
          && time.isBefore(earliest)
          && (side == Side.ZERO
              || GasLevel.upscaleOf(other.pre()) == GasLevel.upscaleOf(bracket.pre()))) {
        first = other;
      }
    }
    return first;
  }

  private static Term bias(
      Side side, Recorded<BiasCheck> check, Recorded<Calibration> calibration) {
    return side.direct(check, calibration).minus(side.response(check)).abs();
  }

  private void tell(Scope scope, Recorded<BiasCheck> check, boolean superseded) {
    Moment time = check.valueOf(BiasCheck::time);
    if (time != null && (superseded || scope.method().prescribes("recalibration"))) {
      channel.sheet().add(new AnalyzerFacts.Response(scope, channel.gas(), time, superseded));
    }
  }

  private static String clock(Recorded<BiasCheck> check) {
    return Objects.requireNonNull(check.valueOf(BiasCheck::time)).clock();
  }
}
