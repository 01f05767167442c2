package org.fluecheck.store;

/** Too many wrong passwords were given. */
public final class ThrottledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ThrottledException() {
    super("Too many wrong passwords. Try again in " + Sessions.THROTTLE.toMinutes() + " minutes.");
  }
}
