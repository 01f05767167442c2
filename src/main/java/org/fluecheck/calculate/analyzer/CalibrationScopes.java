package org.fluecheck.calculate.analyzer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.document.CalibrationGas;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** The calibrations that runs rely on: their gases, and each run's calibration errors. */
final class CalibrationScopes {
  static final ScopeKind CALIBRATION = Channel.KIND.child("calibration", "calibration");
  private static final Scaled INTERFERENCE =
      Scaled.declare(CALIBRATION, "interference", "interference response");

  static final ScopeKind GAS =
      CALIBRATION.child("calibrationGas", "calibration gas").recording(CalibrationGas.class);
  private static final MeasureType GAS_LEVEL = GAS.choice("level", "gas level", GasLevel.class);
  private static final Scaled CONCENTRATION =
      Scaled.declare(GAS, "concentration", "calibration gas");
  private static final MeasureType LIFE_LEFT =
      GAS.number("lifeLeft", "cylinder's life left at its last use", Dimension.DURATION);
  private static final MeasureType MONTHS =
      GAS.number("monthsCertified", "number of months begun since certification", Dimension.NUMBER);

  static final ScopeKind ERROR = Channel.KIND.child("calibrationError", "calibration");
  private static final MeasureType ERROR_LEVEL = ERROR.choice("level", "gas level", GasLevel.class);
  private static final Scaled SIZE = Scaled.declare(ERROR, "size", "calibration error");
  private static final MeasureType OFF_LINE =
      ERROR.number(
          "offLineOfGas",
          "difference from the predicted response, in percent of the gas",
          Dimension.PERCENTAGE);

  private static final MeasureType SIZE_OF_GAS =
      ERROR.number(
          "sizeOfGas",
          "difference from the certified value, in percent of the gas",
          Dimension.PERCENTAGE);

  private CalibrationScopes() {}

  static void open(Channel channel, List<Bracket> brackets) {
    Map<String, List<Bracket>> users = new LinkedHashMap<>();
    Map<String, Recorded<Calibration>> used = new HashMap<>();
    for (Bracket bracket : brackets) {
      for (Recorded<Calibration> calibration : bracket.calibrations()) {
        used.put(calibration.pointer(), calibration);
        users.computeIfAbsent(calibration.pointer(), pointer -> new ArrayList<>()).add(bracket);
      }
    }
    users.forEach(
        (pointer, runs) -> openGases(channel, Objects.requireNonNull(used.get(pointer)), runs));
    for (Bracket bracket : brackets) {
      for (Recorded<Calibration> calibration : bracket.calibrations()) {
        String when = calibration.equals(bracket.calibration()) ? "" : ", inside the run";
        for (GasLevel level : calibration.isPresent() ? channel.levels() : List.of(GasLevel.MID)) {
          Scope scope =
              channel
                  .open(ERROR, bracket.run())
                  .called(calibration.isPresent() ? level.noun() + when : "each gas");
          scope.put(ERROR_LEVEL, level, Term.of(1));
          Term size = level.response(calibration).minus(level.certified(calibration)).abs();
          SIZE.put(scope, size, channel, calibration);
          scope.put(SIZE_OF_GAS, size.percentOf(level.certified(calibration)), Unit.PERCENT);
          scope.put(OFF_LINE, offLine(level, calibration), Unit.PERCENT);
        }
      }
    }
  }

  private static void openGases(
      Channel channel, Recorded<Calibration> calibration, List<Bracket> users) {
    Scope whole =
        channel
            .scope()
            .open(CALIBRATION, calibration)
            .reliedOnBy(users.stream().map(user -> user.run().id()).toList());
    INTERFERENCE.put(
        whole, channel.analyzer().number(Analyzer::interference).abs(), channel, calibration);
    Term span = Channel.span(calibration);
    if (span.isKnown() && whole.method().hasConstant("low-span")) {
      channel
          .sheet()
          .add(new AnalyzerFacts.Span(whole, new Quantity(span.require(), channel.unit())));
    }
    for (GasLevel level : channel.levels()) {
      Recorded<CalibrationGas> gas = level.in(calibration);
      String cylinder = gas.valueOf(CalibrationGas::cylinder);
      Scope scope =
          whole
              .open(GAS, gas)
              .called(level.noun() + (cylinder == null ? "" : ", cylinder " + cylinder));
      Term certified = level.certified(calibration);
      scope.put(GAS_LEVEL, level, Term.of(1));
      CONCENTRATION.put(scope, certified, channel, calibration);
      Recorded<Moment> lastUse = lastUse(level, calibration, users);
      scope.put(LIFE_LEFT, lifeLeft(gas.get(CalibrationGas::expires), lastUse), Unit.DAY);
      scope.put(MONTHS, monthsSince(gas.get(CalibrationGas::certifiedOn), lastUse), Unit.ONE);
      if (level == GasLevel.ZERO && certified.isKnown() && certified.require().signum() == 0) {
        channel.sheet().add(new AnalyzerFacts.ZeroGas(scope));
      }
    }
  }

  /** How far a response lies from the line through the zero and high responses. */
  private static Term offLine(GasLevel level, Recorded<Calibration> calibration) {
    Term zeroGas = GasLevel.ZERO.certified(calibration);
    Term zero = GasLevel.ZERO.response(calibration);
    Term slope =
        GasLevel.HIGH
            .response(calibration)
            .minus(zero)
            .over(GasLevel.HIGH.certified(calibration).minus(zeroGas));
    Term predicted = zero.plus(slope.times(level.certified(calibration).minus(zeroGas)));
    return level
        .response(calibration)
        .minus(predicted)
        .abs()
        .percentOf(level.certified(calibration));
  }

  /** The last time that a gas was sent: in the calibration, or in a bias check that rests on it. */
  private static Recorded<Moment> lastUse(
      GasLevel level, Recorded<Calibration> calibration, List<Bracket> users) {
    Recorded<Moment> last = calibration.get(Calibration::time);
    // The checks of a void run do not count against the runs that stand.
    List<Bracket> standing = users.stream().filter(user -> !user.run().isVoid()).toList();
    for (Bracket user : standing.isEmpty() ? users : standing) {
      for (Recorded<BiasCheck> check : user.checks()) {
        Moment time = check.valueOf(BiasCheck::time);
        boolean sent = level == GasLevel.ZERO || level == GasLevel.upscaleOf(check);
        if (sent && time != null && last.value() != null && time.isAfter(last.value())) {
          last = check.get(BiasCheck::time);
        }
      }
    }
    return last;
  }

  private static Term lifeLeft(Recorded<LocalDate> expires, Recorded<Moment> used) {
    return Term.function(
        List.of(expires.stated(), used.stated()),
        () ->
            BigDecimal.valueOf(
                ChronoUnit.DAYS.between(day(used), Objects.requireNonNull(expires.value()))),
        () -> "(" + day(used) + " to " + expires.value() + ")");
  }

  private static Term monthsSince(Recorded<LocalDate> certified, Recorded<Moment> used) {
    return Term.function(
        List.of(certified.stated(), used.stated()),
        () -> {
          LocalDate from = Objects.requireNonNull(certified.value());
          long whole = ChronoUnit.MONTHS.between(from, day(used));
          return BigDecimal.valueOf(from.plusMonths(whole).isBefore(day(used)) ? whole + 1 : whole);
        },
        () -> "(" + certified.value() + " to " + day(used) + ")");
  }

  private static LocalDate day(Recorded<Moment> time) {
    return Objects.requireNonNull(time.value()).day();
  }
}
