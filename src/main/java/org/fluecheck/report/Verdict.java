package org.fluecheck.report;

/** Whether a run or a test counts, from best to worst. */
public enum Verdict {
  VALID,
  INCOMPLETE,
  INVALID
}
