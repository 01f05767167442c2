package org.fluecheck.store;

/** A change that the records, as they now stand, do not allow. */
public final class ConflictException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ConflictException(String message) {
    super(message);
  }
}
