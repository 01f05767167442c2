package org.fluecheck.bridge.frame;

import java.math.BigDecimal;
import java.net.ProtocolException;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the parsers share. */
public final class Frames {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,15}(\\.\\d{0,15})?|\\.\\d{1,15})([Ee][+-]?\\d{1,3})?");
  private static final int LONGEST_QUOTE = 60;

  private Frames() {}

  /** The 16-bit sum of the bytes. */
  public static int sum(String bytes) {
    return bytes.chars().sum() & 0xFFFF;
  }

  /** A decimal number, with or without an exponent; empty for anything else. */
  public static Optional<BigDecimal> number(String text) {
    return NUMBER.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
  }

  /** The fault of a frame that cannot be trusted. */
  public static ProtocolException garbled(String why, String frame) {
    String start = frame.substring(0, Math.min(frame.length(), LONGEST_QUOTE));
    return new ProtocolException(
        "garbled: " + why + " in \"" + start.strip().replaceAll("[^ -~]", "?") + "\"");
  }
}
