package org.fluecheck.bridge.plan;

/** Which of an analyzer's calibration gases. */
public enum GasLevel {
  ZERO,
  LOW,
  MID,
  HIGH
}
