package org.fluecheck.document;

/** How a gas was measured. */
public enum Technique {
  ANALYZER,
  BAG_SAMPLE,
  GAS_ANALYSIS
}
