package org.fluecheck.bridge.live;

import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.MarkedRun;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Limit;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;

/** The time limits that are running. Each limit is the one that the rules themselves applied. */
final class Countdowns {
  static final String BIAS_INTERVAL = "analyzer.bias-interval";
  private static final String CHECK_AGE = "analyzer.check-age";
  private static final String HOLD_TIME = "gas.hold-time";

  private Countdowns() {}

  static List<LiveStatus.Countdown> of(Day day, Report actual, LookAhead ahead, Report supposed) {
    Map<String, LiveStatus.Countdown> soonest = new LinkedHashMap<>();
    for (Finding finding : supposed.findings()) {
      countdown(day, actual, ahead, finding)
          .ifPresent(
              countdown ->
                  soonest.merge(
                      countdown.what(),
                      countdown,
                      (one, other) -> one.secondsLeft() <= other.secondsLeft() ? one : other));
    }
    return List.copyOf(soonest.values());
  }

  private static Optional<LiveStatus.Countdown> countdown(
      Day day, Report actual, LookAhead ahead, Finding finding) {
    Limit limit = finding.limit();
    Unit unit = limit == null ? null : Units.find(limit.unit(), Dimension.DURATION).orElse(null);
    if (limit == null
        || unit == null
        || limit.max() == null
        || limit.max().signum() == 0
        || finding.observed() == null) {
      return Optional.empty();
    }
    long allowed = unit.convert(limit.max(), Unit.SECOND).longValue();
    long left =
        allowed
            - unit.convert(finding.observed().value(), Unit.SECOND)
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
    boolean current = finding.run() != null && finding.run().equals(ahead.run());
    Optional<MarkedRun> open = day.openRun();
    if (finding.rule().equals(BIAS_INTERVAL) && current && open.isPresent()) {
      long since =
          Duration.between(lastChecked(ahead, finding, open.get().start(), day.now()), day.now())
              .toSeconds();
      return Optional.of(
          new LiveStatus.Countdown(
              BIAS_INTERVAL, "next bias check in run " + finding.run(), allowed - since));
    }
    if (finding.rule().equals(CHECK_AGE) && current && open.isEmpty()) {
      return Optional.of(
          new LiveStatus.Countdown(
              CHECK_AGE, "start run " + finding.run() + " on this bias check", left));
    }
    if (finding.rule().equals(HOLD_TIME)
        && !current
        && day.countingRuns().stream().anyMatch(run -> run.id().equals(finding.run()))
        && needsAnalysis(actual, finding)) {
      return Optional.of(
          new LiveStatus.Countdown(HOLD_TIME, "analyze the bag of run " + finding.run(), left));
    }
    return Optional.empty();
  }

  /** The later of the run's start and the analyzer's last whole bias check. */
  private static LocalDateTime lastChecked(
      LookAhead ahead, Finding finding, LocalDateTime start, LocalDateTime now) {
    return ahead
        .document()
        .path("analyzers")
        .valueStream()
        .filter(analyzer -> analyzer.path("gas").asText().equalsIgnoreCase(finding.subject()))
        .flatMap(analyzer -> analyzer.path("biasChecks").valueStream())
        .filter(check -> check.has("zero") && check.has("upscale"))
        .map(check -> LocalDateTime.parse(check.get("time").asText()))
        .filter(time -> time.isAfter(start) && !time.isAfter(now))
        .max(Comparator.naturalOrder())
        .orElse(start);
  }

  private static boolean needsAnalysis(Report actual, Finding hold) {
    return actual.findings().stream()
        .anyMatch(
            finding ->
                Objects.equals(finding.run(), hold.run())
                    && (finding.rule().equals(HOLD_TIME)
                        ? finding.status() == Status.MISSING
                        : finding.rule().equals("gas.replicates")
                            && finding.status().compareTo(Status.MISSING) >= 0));
  }
}
