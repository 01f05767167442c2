package org.fluecheck.quantity;

/** Which of a method's two printed figures a value is held to. */
public enum UnitSystem {
  US,
  METRIC,
  EITHER
}
