package org.fluecheck.bridge.driver;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open connection to an analyzer. After any fault it is closed and a new one opened. */
public interface Driver extends Closeable {
  /** One sample for each channel, or none if an instrument that sends unasked has nothing new. */
  List<Sample> poll() throws IOException;

  /** Samples for checking the wiring, which may be older and say more than a poll's. */
  default List<Sample> probe() throws IOException {
    return poll();
  }

  /** Opens connections to one analyzer. */
  @FunctionalInterface
  interface Opener {
    Driver open() throws IOException;
  }
}
