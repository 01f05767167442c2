package org.fluecheck.bridge.link;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.fluecheck.bridge.plan.Instrument;

/** An open connection. Text is ISO 8859-1, so that each character is one byte on the wire. */
public abstract class Link implements Closeable {
  private static final int LONGEST_FRAME = 8192;

  /** How long one read waits before the deadline is looked at again. */
  static final int SLICE_MILLIS = 100;

  private final StringBuilder unread = new StringBuilder();
  private final byte[] buffer = new byte[1024];

  Link() {}

  /** Connects to an instrument. */
  public static Link open(Instrument instrument) throws IOException {
    Instrument.Serial serial = instrument.serial();
    return serial != null
        ? new SerialLink(serial, instrument.replyMillis())
        : new TcpLink(instrument.address().orElseThrow(), instrument.replyMillis());
  }

  /** Reads what comes within one slice, which may be nothing. */
  abstract int read(byte[] into) throws IOException;

  abstract int available() throws IOException;

  abstract void write(byte[] bytes) throws IOException;

  /** Sends a request and waits for its reply. A late reply to an earlier one is thrown away. */
  public String ask(String request, char end, Duration patience) throws IOException {
    gather();
    unread.setLength(0);
    write(request.getBytes(StandardCharsets.ISO_8859_1));
    return frame(end, patience);
  }

  /** Waits for the next frame, and gives it with its last character. */
  public String frame(char end, Duration patience) throws IOException {
    long start = System.nanoTime();
    int last;
    while ((last = unread.indexOf(String.valueOf(end))) < 0) {
      if (unread.length() > LONGEST_FRAME) {
        throw new ProtocolException("garbled: the frame has no end");
      }
      // Bytes that came while this thread was not scheduled are no timeout.
      if (System.nanoTime() - start > patience.toNanos() && available() == 0) {
        throw new InterruptedIOException(
            unread.isEmpty() ? "no reply in time" : "the reply broke off");
      }
      fill();
    }
    String frame = unread.substring(0, last + 1);
    unread.delete(0, last + 1);
    return frame;
  }

  /** Whether a whole frame has come already. */
  public boolean hasFrame(char end) throws IOException {
    gather();
    return unread.indexOf(String.valueOf(end)) >= 0;
  }

  private void gather() throws IOException {
    while (unread.length() <= LONGEST_FRAME && available() > 0) {
      fill();
    }
  }

  private void fill() throws IOException {
    unread.append(new String(buffer, 0, read(buffer), StandardCharsets.ISO_8859_1));
  }
}
