package org.fluecheck.bridge.frame;

import java.math.BigDecimal;
import java.net.ProtocolException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.quantity.Figure;

/**
 * A Thermo C-Link reply: the command's echo, then the data.
 *
 * @param text the echo and the data, without the closing asterisk and checksum
 * @param summed whether it carried a checksum, which was then right
 */
public record CLinkReply(String text, boolean summed) {
  private static final Pattern SUM = Pattern.compile("[\\n\\x80]sum ([0-9a-fA-F]{4})\\z");
  private static final List<String> ERRORS =
      List.of(
          "bad cmd",
          "too high",
          "too low",
          "invalid string",
          "data not valid",
          "can't, wrong settings",
          "can't, mode is service");

  /** Reads a reply, with or without its closing carriage return. */
  public static CLinkReply parse(String frame) throws ProtocolException {
    String text = trim(frame);
    Matcher sum = SUM.matcher(text);
    boolean summed = sum.find();
    if (summed) {
      int stated = Integer.parseInt(sum.group(1), 16);
      text = text.substring(0, sum.start());
      if (Frames.sum(text) != stated) {
        throw Frames.garbled("wrong checksum", frame);
      }
    }
    int star = text.indexOf('*');
    if (text.isBlank() || (star >= 0 && star != text.length() - 1) || text.contains("\nsum")) {
      throw Frames.garbled("no proper end", frame);
    }
    return new CLinkReply(star < 0 ? text : text.substring(0, star), summed);
  }

  /** Some analyzers put a byte FF or 80 before or after a reply. */
  private static String trim(String frame) {
    String padding = "\r\n\u0080\u00ff";
    int from = 0;
    int to = frame.length();
    while (from < to && padding.indexOf(frame.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && padding.indexOf(frame.charAt(to - 1)) >= 0) {
      to--;
    }
    return frame.substring(from, to);
  }

  /** Why the analyzer refused the command, if it did. */
  public Optional<String> error() {
    return ERRORS.stream().filter(text.stripTrailing()::endsWith).findFirst();
  }

  /** What follows the echo, which must be that of this command. */
  public String answerTo(String command) throws ProtocolException {
    if (text.equals("bad cmd")) {
      return text;
    }
    if (!text.regionMatches(true, 0, command, 0, command.length())
        || text.length() == command.length()
        || !Character.isWhitespace(text.charAt(command.length()))) {
      throw Frames.garbled("no echo of \"" + command + "\"", text);
    }
    return text.substring(command.length()).strip();
  }

  /** The number and unit that answer a command such as {@code nox}. */
  public Figure figure(String command) throws ProtocolException {
    String[] words = answerTo(command).split(" +", -1);
    Optional<BigDecimal> number = Frames.number(words[0]);
    if (words.length != 2 || number.isEmpty()) {
      throw Frames.garbled("no number and unit", text);
    }
    return new Figure(number.get(), words[1]);
  }
}
