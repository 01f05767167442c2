package org.fluecheck.bridge.day;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fluecheck.bridge.plan.Plan;

/** An analyzer's stable response to one gas. */
public final class Plateau {
  private static final int LEAST_SAMPLES = 3;

  /** The share of a step that defines response time. */
  private static final BigDecimal RESPONSE_SHARE = new BigDecimal("0.95");

  private final List<Track.Point> window;
  private final BigDecimal value;

  private Plateau(List<Track.Point> window) {
    this.window = window;
    value = Track.mean(window);
  }

  /**
   * The response at the end of a phase, if it was stable and unbroken. No earlier stretch will do:
   * it might be the last gas, still in the line, or the part that happened to pass.
   */
  public static Optional<Plateau> of(Track track, Phase phase, LocalDateTime now) {
    Plan plan = phase.plan();
    LocalDateTime end = phase.endOr(now);
    Duration length =
        Collections.max(List.of(plan.settlingWindow(), track.pace().multipliedBy(LEAST_SAMPLES)));
    Duration delay =
        Collections.max(
            List.of(
                plan.settlingDelay(),
                Plan.duration(phase.atProbe() ? track.analyzer().responseTime() : null, 0)));
    LocalDateTime from = end.minus(length);
    List<Track.Point> window = track.between(from, end);
    if (from.isBefore(phase.start().plus(delay))
        || window.size() < LEAST_SAMPLES
        || !window.stream()
            .allMatch(point -> phase.atProbe() ? point.fromProbe() : point.value() != null)
        || !covers(
            window,
            from,
            end,
            Collections.max(List.of(track.pace().multipliedBy(2), length.dividedBy(2))))) {
      return Optional.empty();
    }
    List<BigDecimal> values = window.stream().map(Track.Point::number).toList();
    boolean stable =
        Collections.max(values)
                .subtract(Collections.min(values))
                .compareTo(track.ofRange(plan.settlingSpread()))
            <= 0;
    return stable ? Optional.of(new Plateau(window)) : Optional.empty();
  }

  private static boolean covers(
      List<Track.Point> window, LocalDateTime from, LocalDateTime to, Duration longestWait) {
    LocalDateTime last = from;
    for (Track.Point point : window) {
      if (point.time().isAfter(last.plus(longestWait))) {
        return false;
      }
      last = point.time();
    }
    return !to.isAfter(last.plus(longestWait));
  }

  public BigDecimal value() {
    return value;
  }

  /**
   * The time from the mark until the response had made its step from the plateau before, and stayed
   * there. It ends at a sample and is rounded up, so it is never too short.
   */
  Optional<Duration> responseTime(Track track, Phase phase, Plateau before) {
    BigDecimal step = value.subtract(before.value);
    BigDecimal needed = step.abs().multiply(RESPONSE_SHARE);
    LocalDateTime reached = null;
    for (Track.Point point : track.between(phase.start(), window.get(0).time().plusNanos(1))) {
      if (!point.fromProbe()) {
        return Optional.empty();
      }
      boolean there =
          point
                  .number()
                  .subtract(before.value)
                  .multiply(BigDecimal.valueOf(step.signum()))
                  .compareTo(needed)
              >= 0;
      reached = !there ? null : reached == null ? point.time() : reached;
    }
    return Optional.ofNullable(reached)
        .filter(
            time ->
                step.abs()
                        .compareTo(
                            track.ofRange(phase.plan().settlingSpread()).multiply(BigDecimal.TEN))
                    > 0)
        .map(
            time ->
                Duration.between(phase.start(), time)
                    .plusMillis(999)
                    .truncatedTo(ChronoUnit.SECONDS));
  }

  ObjectNode cite() {
    return Track.cite(window);
  }
}
