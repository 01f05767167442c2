package org.fluecheck.bridge.plan;

import com.fazecast.jSerialComm.SerialPort;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One instrument, how to reach it and what to read from it. */
public record Instrument(
    @Field("name") String name,
    @Field("protocol") Protocol protocol,
    @Field("host and port") @Nullable String tcp,
    @Field("serial line") @Nullable Serial serial,
    @Field("logger file and how to read it") @Nullable Log log,
    @Field("Modbus unit id or C-Link instrument id") @Nullable Integer id,
    @Field("Modbus profile's name or file") @Nullable String profile,
    @Field("Modbus word order") @Nullable WordOrder wordOrder,
    @Field(value = "number added to the profile's register addresses", sign = Sign.ANY)
        @Nullable Integer addressShift,
    @Field(value = "number added to the profile's flag addresses", sign = Sign.ANY)
        @Nullable Integer flagShift,
    @Field("AK fault numbers that do not void a value") List<Integer> toleratedFaults,
    @Field(value = "time allowed for a reply", of = Dimension.DURATION, sign = Sign.POSITIVE)
        @Nullable Quantity timeout,
    @Field(
            value = "time between frames or rows that come unasked",
            of = Dimension.DURATION,
            sign = Sign.POSITIVE)
        @Nullable Quantity every,
    @Field("channels") List<Channel> channels) {

  private static final Pattern HOST_AND_PORT = Pattern.compile("\\[?([\\w.:%-]+?)]?:(\\d{1,5})");

  /** What an instrument speaks. */
  public enum Protocol {
    MODBUS,
    C_LINK,
    AK,
    SERVOMEX,
    MT_SICS,
    LOG
  }

  /** Which half of a 32-bit value travels first. */
  public enum WordOrder {
    HIGH_FIRST,
    LOW_FIRST
  }

  /** A serial line's parity. */
  public enum Parity {
    NONE,
    ODD,
    EVEN
  }

  /** One gas that an instrument measures. */
  public record Channel(
      @Field("gas") Gas gas,
      @Field("the instrument's own name or position for the value") @Nullable String read,
      @Field("unit of the instrument's numbers") Analyzer.@Nullable ReadingUnit unit) {

    /** What to read; the gas's formula if the plan does not say. */
    public String source() {
      return read == null ? gas.spelling() : read;
    }
  }

  /** A serial line; 9600 baud, 8N1 unless it says otherwise. */
  public record Serial(
      @Field("port") String port,
      @Field(value = "baud rate", sign = Sign.POSITIVE) @Nullable Integer baud,
      @Field("data bits") @Nullable Integer dataBits,
      @Field("parity") @Nullable Parity parity,
      @Field("stop bits") @Nullable Integer stopBits,
      @Field("XON/XOFF flow control") boolean xonXoff) {

    public int baudRate() {
      return baud == null ? 9600 : baud;
    }

    public int bits() {
      return dataBits == null ? 8 : dataBits;
    }

    public int parityCode() {
      return parity == Parity.ODD
          ? SerialPort.ODD_PARITY
          : parity == Parity.EVEN ? SerialPort.EVEN_PARITY : SerialPort.NO_PARITY;
    }

    public int stopCode() {
      return Objects.equals(stopBits, 2) ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
    }
  }

  /** The host and port, unresolved; empty if there is none or it is malformed. */
  public Optional<InetSocketAddress> address() {
    Matcher parts = HOST_AND_PORT.matcher(tcp == null ? "" : tcp);
    return parts.matches() && Integer.parseInt(parts.group(2)) <= 0xFFFF
        ? Optional.of(
            InetSocketAddress.createUnresolved(parts.group(1), Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  /** A balance waits to be stable, and an AK analyzer is slow while it saves a calibration. */
  public Duration replyTime() {
    return Plan.duration(
        timeout, protocol == Protocol.MT_SICS ? 15 : protocol == Protocol.AK ? 6 : 2);
  }

  /** The reply time for libraries, to which zero would mean for ever. */
  public int replyMillis() {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, replyTime().toMillis()));
  }

  /** Where it is, for a message. */
  public String place() {
    return serial != null ? serial.port() : log != null ? log.file() : String.valueOf(tcp);
  }
}
