package org.fluecheck.report;

/** How binding a requirement is. */
public enum Level {
  /** The text says shall, must or mandatory, or rejects the run. */
  REQUIRED,
  /** Binding, but about equipment or handling that reports seldom state. */
  IF_RECORDED,
  /** The text says should, recommended, optional or investigate. */
  ADVISORY
}
