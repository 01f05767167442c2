package org.fluecheck.calculate.moisture;

import java.math.BigDecimal;
import org.fluecheck.document.Moisture;
import org.fluecheck.facts.Scope;
import org.jspecify.annotations.Nullable;

/** What the moisture rules are told about a train. */
public final class MoistureFacts {
  private MoistureFacts() {}

  /**
   * How a train was run, and what else its run holds.
   *
   * @param withPollutant a pollutant was measured in the run
   * @param builtOn the run has a wet reading or a velocity traverse, which need its moisture
   */
  public record Use(
      Scope scope,
      Moisture.@Nullable Procedure procedure,
      boolean saturated,
      boolean withPollutant,
      boolean builtOn) {}

  /** The leak found by this check has been taken off the metered volume. */
  public record CorrectedLeak(Scope scope) {}

  /** The meter factor that was calculated with, and the one found after the test. */
  public record MeterFactors(Scope scope, BigDecimal used, BigDecimal postTest) {}
}
