package org.fluecheck.calculate.bag;

import org.fluecheck.facts.Scope;
import org.fluecheck.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/** What the DRL needs to know about bag samples and their curves. */
public final class BagFacts {
  private BagFacts() {}

  /** The concentration that a bag reads on its curve. */
  public record CurveReading(Scope scope, Quantity concentration) {}

  /** A calibration curve, and how many bags were or may have been read on it. */
  public record CurveUse(Scope scope, @Nullable Quantity wavelength, int bags) {}
}
