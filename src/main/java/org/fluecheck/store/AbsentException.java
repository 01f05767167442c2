package org.fluecheck.store;

/** What was asked for is not in the store. */
public final class AbsentException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes what is absent, such as {@code record 7}. */
  public AbsentException(String what) {
    super("There is no " + what + ".");
  }
}
