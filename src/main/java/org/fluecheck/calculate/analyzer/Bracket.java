package org.fluecheck.calculate.analyzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;

/**
 * One run and the checks of one analyzer that count for it. A check that is absent says so.
 *
 * @param calibration the one in force
 */
record Bracket(
    RunSheet run,
    Recorded<Calibration> calibration,
    Recorded<BiasCheck> pre,
    Recorded<BiasCheck> post,
    List<Timed<BiasCheck>> checksInside,
    List<Timed<Calibration>> calibrationsInside) {

  /** For each bracket, those that have the same calibration in force, itself included. */
  static Function<Bracket, List<Bracket>> onSameCalibration(List<Bracket> brackets) {
    Map<String, List<Bracket>> sessions =
        brackets.stream()
            .collect(Collectors.groupingBy(bracket -> bracket.calibration().pointer()));
    return bracket -> sessions.getOrDefault(bracket.calibration().pointer(), List.of(bracket));
  }

  /** The pre check, those inside the run, and the post check. */
  List<Recorded<BiasCheck>> checks() {
    List<Recorded<BiasCheck>> checks = new ArrayList<>(List.of(pre));
    checksInside.forEach(check -> checks.add(check.event()));
    checks.add(post);
    return checks;
  }

  /** The calibration in force and those inside the run. */
  List<Recorded<Calibration>> calibrations() {
    List<Recorded<Calibration>> calibrations = new ArrayList<>(List.of(calibration));
    calibrationsInside.forEach(inside -> calibrations.add(inside.event()));
    return calibrations;
  }

  /** A term that is known only if two checks name the same upscale gas. */
  static Term sameUpscale(Recorded<BiasCheck> first, Recorded<BiasCheck> second) {
    Term stated = upscaleStated(first).given(upscaleStated(second));
    return stated.isKnown() && GasLevel.upscaleOf(first) != GasLevel.upscaleOf(second)
        ? Term.undefined("the checks before and after the run used different upscale gases", stated)
        : stated.isKnown() ? Term.of(1) : stated;
  }

  static Term upscaleStated(Recorded<BiasCheck> check) {
    return check.isPresent() ? check.get(BiasCheck::level).stated() : check.absent();
  }
}
