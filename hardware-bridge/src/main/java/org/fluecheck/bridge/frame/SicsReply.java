package org.fluecheck.bridge.frame;

import java.math.BigDecimal;
import java.net.ProtocolException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** A Mettler Toledo MT-SICS balance's reply to a weighing command. */
public final class SicsReply {
  private static final Pattern STABLE =
      Pattern.compile("S S +(-?\\d{1,9}(?:\\.\\d{1,9})?) +(\\S+)");
  private static final Map<String, String> REFUSALS =
      Map.of(
          "S I",
          "the balance is busy or did not settle",
          "S +",
          "the balance is overloaded",
          "S -",
          "the balance is underloaded",
          "S L",
          "the balance refused the command",
          "ES",
          "the balance did not understand",
          "ET",
          "the balance saw a line fault",
          "EL",
          "the balance cannot weigh now");

  private SicsReply() {}

  /** The stable net weight, with the digits that the balance sent. */
  public static Quantity weight(String line) throws ProtocolException {
    String text = line.strip();
    Matcher stable = STABLE.matcher(text);
    if (stable.matches()) {
      return new Quantity(
          new BigDecimal(stable.group(1)),
          switch (stable.group(2)) {
            case "g" -> Unit.GRAM;
            case "kg" -> Unit.KILOGRAM;
            case "mg" -> Unit.MILLIGRAM;
            default -> throw new ProtocolException("the balance is not set to g, kg or mg");
          });
    }
    if (text.startsWith("S D")) {
      throw new ProtocolException("the weight is still moving");
    }
    if (text.startsWith("S S") && text.contains("Error")) {
      throw new ProtocolException("the balance reports a hardware fault");
    }
    throw REFUSALS.containsKey(text)
        ? new ProtocolException(REFUSALS.get(text))
        : Frames.garbled("no weight", line);
  }
}
