package org.fluecheck.bridge.frame;

import java.math.BigDecimal;
import java.net.ProtocolException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An AK reply.
 *
 * @param status zero if the analyzer has no faults; else a counter, which names none
 */
public record AkReply(String code, int status, List<String> words) {
  public static final char START = 0x02;
  public static final char END = 0x03;

  private static final Pattern FRAME =
      Pattern.compile("(?s)\\x02.([A-Z?]{4}) (\\d)( [ -~]*)?\\x03");
  private static final Map<String, String> ERRORS =
      Map.of(
          "BS",
          "busy",
          "SE",
          "syntax error",
          "NA",
          "not available",
          "OF",
          "in manual mode",
          "DF",
          "bad data");

  /** Reads a reply from its STX to its ETX; whatever comes before is line noise. */
  public static AkReply parse(String frame) throws ProtocolException {
    Matcher parts = FRAME.matcher(frame.substring(Math.max(0, frame.indexOf(START))));
    if (!parts.matches()) {
      throw Frames.garbled("no AK frame", frame);
    }
    String data = parts.group(3) == null ? "" : parts.group(3).strip();
    return new AkReply(
        parts.group(1),
        Integer.parseInt(parts.group(2)),
        data.isEmpty() ? List.of() : List.of(data.split(" +", -1)));
  }

  /** Why the analyzer did not answer the question, if it did not. */
  public Optional<String> error() {
    return code.equals("????")
        ? Optional.of("request not understood")
        : words.isEmpty()
            ? Optional.empty()
            : Optional.ofNullable(ERRORS.get(words.get(words.size() - 1)));
  }

  /** The concentration at a position, counted from 1; empty if the analyzer marks it invalid. */
  public Optional<BigDecimal> concentration(int position) throws ProtocolException {
    String all = String.join(" ", words);
    // The last word is a time stamp.
    if (position < 1 || position >= words.size() || !words.get(words.size() - 1).matches("\\d+")) {
      throw Frames.garbled("no value at position " + position + " before a time stamp", all);
    }
    // With no checksum, one damaged word puts every position in doubt.
    if (!words.stream().allMatch(word -> word.startsWith("#") || Frames.number(word).isPresent())) {
      throw Frames.garbled("a word that is no number", all);
    }
    return Frames.number(words.get(position - 1));
  }
}
