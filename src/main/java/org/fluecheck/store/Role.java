package org.fluecheck.store;

import org.fluecheck.schema.Spelling;

/** What an account may do. Each role may do all that the ones before it may. */
public enum Role {
  /** Validates, submits, corrects their own records, and reads. */
  SUBMITTER,
  /** Also corrects any record, comments and signs off. */
  REVIEWER,
  /** Also drafts and publishes amendments. */
  REGULATOR;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
