package org.fluecheck.store;

/** Where a revision stands with its reviewer. */
public enum Standing {
  OPEN,
  ACCEPTED,
  REJECTED
}
