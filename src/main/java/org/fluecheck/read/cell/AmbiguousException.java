package org.fluecheck.read.cell;

/** A value that can be read in two ways. Its message names both, and the setting that decides. */
public final class AmbiguousException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  AmbiguousException(String message) {
    super(message);
  }

  /** A log may raise one for each row, and no one reads the trace. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
