package org.fluecheck.calculate.gas;

import org.fluecheck.document.Gas;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.GasLeakChecks;
import org.fluecheck.document.SourceProcess;
import org.fluecheck.facts.Scope;
import org.fluecheck.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/** What the DRL needs to know about a gas analysis. */
public final class GasFacts {
  private GasFacts() {}

  /** How a sample was taken and analyzed, and what for. */
  public record Sample(
      Scope scope,
      GasAnalysis.@Nullable Purpose purpose,
      GasAnalysis.@Nullable Sampling sampling,
      GasAnalysis.@Nullable Apparatus analyzer) {}

  /** The mean of every analysis; null for a gas that was not measured. */
  public record Levels(Scope scope, @Nullable Quantity co2, @Nullable Quantity o2) {}

  /** The analyses of one gas that are judged for agreement, by their mean if it is known. */
  public record Replicated(Scope scope, Gas gas, @Nullable Quantity mean) {}

  /** A leak check of the bag or the train. */
  public record LeakCheck(
      Scope scope,
      boolean afterSampling,
      boolean overnight,
      GasLeakChecks.@Nullable Procedure procedure) {}

  /** The process behind a sample or a fuel factor. */
  public record Exhaust(Scope scope, SourceProcess process) {}

  /** A fuel factor that rests on a continuous analyzer. */
  public record AnalyzerFuelFactor(Scope scope) {}
}
