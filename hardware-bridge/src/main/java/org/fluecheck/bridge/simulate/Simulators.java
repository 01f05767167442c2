package org.fluecheck.bridge.simulate;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.fluecheck.bridge.frame.AkReply;
import org.fluecheck.bridge.frame.Frames;

/** The instruments' sides of the protocols, as far as the drivers use them. */
public final class Simulators {
  private static final int READ_DISCRETE_INPUTS = 2;
  private static final int READ_INPUT_REGISTERS = 4;
  private static final int T200_NOX = 30;
  private static final int T200_SYSTEM_OK = 21;

  private Simulators() {}

  /** A Teledyne T200 on Modbus TCP, whose NOx register holds this number. */
  public static SimulatedPort.Conversation teledyneT200(DoubleSupplier nox) {
    return request -> {
      int transaction = request.readInt();
      ByteBuffer asked = ByteBuffer.wrap(request.readNBytes(request.readUnsignedShort()));
      byte unit = asked.get();
      byte function = asked.get();
      int address = asked.getShort();
      ByteBuffer reply = ByteBuffer.allocate(16).putInt(transaction).putShort((short) 0).put(unit);
      if (function == READ_INPUT_REGISTERS && address == T200_NOX) {
        reply.put(function).put((byte) Float.BYTES).putFloat((float) nox.getAsDouble());
      } else if (function == READ_DISCRETE_INPUTS) {
        reply.put(function).put((byte) 1).put((byte) (address == T200_SYSTEM_OK ? 1 : 0));
      } else {
        reply.put((byte) (function | 0x80)).put((byte) (function == READ_INPUT_REGISTERS ? 2 : 1));
      }
      reply.putShort(4, (short) (reply.position() - 6));
      return Arrays.copyOf(reply.array(), reply.position());
    };
  }

  /** A Thermo 48i on C-Link, with checksums. */
  public static SimulatedPort.Conversation thermo48i(DoubleSupplier ppm) {
    return text(
        '\r',
        request -> {
          String command = request.substring(1);
          String reply =
              command
                  + " "
                  + switch (command) {
                    case "mode" -> "local";
                    case "gas mode" -> "sample";
                    case "co" -> String.format(Locale.ROOT, "%.3E ppm", ppm.getAsDouble());
                    default -> "bad cmd";
                  }
                  + "*";
          return request.charAt(0) == 128 + 48
              ? String.format("%s\nsum %04x\r", reply, Frames.sum(reply))
              : "";
        });
  }

  /** An AK analyzer with two channels. */
  public static SimulatedPort.Conversation ak(DoubleSupplier first, DoubleSupplier second) {
    return text(
        AkReply.END,
        request ->
            AkReply.START
                + " "
                + switch (request.substring(2)) {
                  case "ASTZ K0" -> "ASTZ 0 SMAN SMGA SARA";
                  case "AKON K0" ->
                      String.format(
                          Locale.ROOT,
                          "AKON 0 %.3f %.3f 1200",
                          first.getAsDouble(),
                          second.getAsDouble());
                  default -> "???? 0";
                }
                + AkReply.END);
  }

  /** An MT-SICS balance. */
  public static SimulatedPort.Conversation balance(DoubleSupplier grams) {
    return text(
        '\n',
        request ->
            request.equals("S\r")
                ? String.format(Locale.ROOT, "S S %10.1f g\r\n", grams.getAsDouble())
                : "ES\r\n");
  }

  /** An instrument that answers each request, given without its last character, with text. */
  public static SimulatedPort.Conversation text(char end, UnaryOperator<String> answer) {
    return stream -> {
      StringBuilder request = new StringBuilder();
      for (int next; (next = stream.readUnsignedByte()) != end; ) {
        request.append((char) next);
      }
      return answer.apply(request.toString()).getBytes(StandardCharsets.ISO_8859_1);
    };
  }
}
