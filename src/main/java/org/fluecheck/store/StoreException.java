package org.fluecheck.store;

import org.jspecify.annotations.Nullable;

/** The store could not be read or written. Whatever was being written was rolled back. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int SQLITE_FULL = 13;
  private static final String POSTGRESQL_DISK_FULL = "53100";

  StoreException(String message) {
    super(message);
  }

  StoreException(String what, Exception cause) {
    super(what + ": " + (isFull(cause) ? "the disk is full." : rootOf(cause).getMessage()), cause);
  }

  /** Whether the cause is a lack of disk space. */
  public boolean diskFull() {
    return isFull(getCause());
  }

  private static boolean isFull(@Nullable Throwable cause) {
    return cause instanceof java.sql.SQLException e
        && (e.getErrorCode() == SQLITE_FULL || POSTGRESQL_DISK_FULL.equals(e.getSQLState()));
  }

  private static Throwable rootOf(Throwable thrown) {
    return thrown.getCause() == null || thrown instanceof java.sql.SQLException
        ? thrown
        : rootOf(thrown.getCause());
  }
}
