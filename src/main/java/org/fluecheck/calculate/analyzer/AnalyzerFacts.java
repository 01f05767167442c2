package org.fluecheck.calculate.analyzer;

import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/** What DRL is told about analyzers. */
public final class AnalyzerFacts {
  private AnalyzerFacts() {}

  /** An analyzer's reading in one run, and the times of the checks around it. */
  public record Sampling(
      Scope scope,
      Gas gas,
      Analyzer.@Nullable Basis basis,
      boolean series,
      @Nullable Moment calibrated,
      @Nullable Moment start,
      Term calibrationTime) {}

  /** A scope in which the response to a bias check is judged, for bias or for drift. */
  public record Response(Scope scope, Gas gas, Moment time, boolean superseded) {}

  /** A calibration and its span. */
  public record Span(Scope scope, Quantity span) {}

  /** A calibration gas that holds none of the gas measured. */
  public record ZeroGas(Scope scope) {}

  /** The share of NO2 in the stack's NOx. */
  public record No2Share(Scope scope, Quantity share) {}

  /**
   * How many points a run sampled at.
   *
   * @param tested whether this analyzer was tested for stratification
   * @param audit whether the runs serve a monitor's audit and nothing else
   */
  public record Points(
      Scope scope, String run, @Nullable Integer count, boolean tested, boolean audit) {}

  /** An adjustment, with the times of the run that it may bear on and of that run's checks. */
  public record Adjusted(
      Scope scope,
      Gas gas,
      boolean ofAnalyzer,
      Moment time,
      Term basis,
      @Nullable Moment pre,
      Moment start,
      Moment end) {}

  /** A calibration or a bias check inside a run. */
  public record Interruption(Gas gas, boolean calibration, Moment time) {}
}
