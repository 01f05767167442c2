package org.fluecheck.bridge.day;

import java.time.LocalDateTime;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.bridge.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A stretch in which calibration gas flowed.
 *
 * @param entry the number of its mark
 * @param end null while it lasts
 * @param plan the plan at that time, whose cylinders were in use
 */
public record Phase(
    int entry, Mark mark, LocalDateTime start, @Nullable LocalDateTime end, Plan plan) {
  /** Whether the gas went in at the probe, and not straight to the analyzer. */
  public boolean atProbe() {
    return mark.kind() == Mark.Kind.BIAS_GAS;
  }

  LocalDateTime endOr(LocalDateTime now) {
    return end == null ? now : end;
  }
}
