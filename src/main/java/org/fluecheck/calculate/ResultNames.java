package org.fluecheck.calculate;

/** The names of results that one calculation gives and another builds on. */
public final class ResultNames {
  /** An analyzer's bias-corrected, dry concentration; the subject is the gas. */
  public static final String CONCENTRATION = "concentration";

  /** A gas analysis's mean in percent by volume; the subject is the gas. */
  public static final String ORSAT_CONCENTRATION = "orsat-concentration";

  /** CO in the stack from a bag sample. */
  public static final String BAG_CONCENTRATION = "bag-concentration";

  public static final String DRY_MOLECULAR_WEIGHT = "dry-molecular-weight";
  public static final String MOISTURE_FRACTION = "moisture-fraction";
  public static final String VELOCITY = "stack-velocity";
  public static final String DRY_STANDARD_FLOW = "dry-standard-flow";
  public static final String MASS_RATE = "mass-rate";

  private ResultNames() {}
}
