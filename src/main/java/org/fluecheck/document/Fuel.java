package org.fluecheck.document;

/** What the source burns. */
public enum Fuel {
  ANTHRACITE,
  LIGNITE,
  BITUMINOUS,
  DISTILLATE_OIL,
  RESIDUAL_OIL,
  NATURAL_GAS,
  PROPANE,
  BUTANE,
  WOOD,
  WOOD_BARK,
  MIXED,
  OTHER
}
