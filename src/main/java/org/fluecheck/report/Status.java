package org.fluecheck.report;

/** How a requirement came out, from the least serious to the most. */
public enum Status {
  NOT_APPLICABLE,
  UNCHECKED,
  PASS,
  WAIVED,
  WARN,
  MISSING,
  FAIL,
  ERROR;

  /** Whether a reviewer needs to read a finding with this status. */
  public boolean needsAttention() {
    return compareTo(PASS) > 0;
  }
}
