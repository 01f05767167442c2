package org.fluecheck.bridge.driver;

import java.io.IOException;
import org.fluecheck.bridge.frame.SicsReply;
import org.fluecheck.bridge.link.Link;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.quantity.Quantity;

/** An MT-SICS balance. It is asked for a weight, and is never zeroed, tared or reset. */
public final class Balance {
  private Balance() {}

  /** Waits for a stable weight. */
  public static Quantity weigh(Instrument instrument) throws IOException {
    try (Link link = Link.open(instrument)) {
      String line = link.ask("S\r\n", '\n', instrument.replyTime());
      // A balance that was just switched on sends its serial number unasked.
      return SicsReply.weight(
          line.startsWith("I4") ? link.frame('\n', instrument.replyTime()) : line);
    }
  }
}
