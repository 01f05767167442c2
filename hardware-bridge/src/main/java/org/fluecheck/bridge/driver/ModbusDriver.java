package org.fluecheck.bridge.driver;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusException;
import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.facade.AbstractModbusMaster;
import com.ghgande.j2mod.modbus.facade.ModbusSerialMaster;
import com.ghgande.j2mod.modbus.facade.ModbusTCPMaster;
import com.ghgande.j2mod.modbus.procimg.InputRegister;
import com.ghgande.j2mod.modbus.util.SerialParameters;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/** Modbus TCP and RTU, by the reading functions 01 to 04 alone. */
final class ModbusDriver implements Driver {
  private static final int LAST_ADDRESS = 0xFFFF;

  private final Instrument instrument;
  private final ModbusProfile profile;
  private final AbstractModbusMaster master;
  private final int unitId;

  private ModbusDriver(Instrument instrument, ModbusProfile profile) throws IOException {
    this.instrument = instrument;
    this.profile = profile;
    unitId = Objects.requireNonNullElse(instrument.id(), 1);
    master = master(instrument);
    try {
      master.connect();
    } catch (Exception e) {
      master.disconnect();
      throw new IOException(Drivers.reason(e), e);
    }
    // One attempt: the next poll is the retry, and a fault is to be seen.
    master.setRetries(1);
  }

  static Opener opener(Instrument instrument, ModbusProfile profile) {
    if (profile.baseUnsettled() && instrument.addressShift() == null) {
      throw new RefusedException(
          "Manuals differ on where this model's registers begin. Give \"addressShift\" as -1 or 0, and compare bridge probe with the display to the last digit.");
    }
    Drivers.requireSources(
        instrument,
        profile.values().keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")),
        "one of " + String.join(", ", profile.values().keySet()));
    if (LongStream.concat(
            profile.values().values().stream()
                .mapToLong(value -> (long) value.address() + shift(instrument)),
            profile.flags().stream()
                .mapToLong(flag -> (long) flag.address() + flagShift(instrument)))
        .anyMatch(address -> address < 0 || address > LAST_ADDRESS)) {
      throw new RefusedException(
          "With its shift, each address must be from 0 to " + LAST_ADDRESS + ".");
    }
    return () -> new ModbusDriver(instrument, profile);
  }

  private static int shift(Instrument instrument) {
    return Objects.requireNonNullElse(instrument.addressShift(), 0);
  }

  private static int flagShift(Instrument instrument) {
    return Objects.requireNonNullElse(instrument.flagShift(), shift(instrument));
  }

  private static AbstractModbusMaster master(Instrument instrument) {
    Instrument.Serial line = instrument.serial();
    if (line == null) {
      InetSocketAddress address = instrument.address().orElseThrow();
      try {
        return new ModbusTCPMaster(
            address.getHostString(), address.getPort(), instrument.replyMillis(), false);
      } catch (RuntimeException e) {
        throw new IllegalStateException("the host is not known", e);
      }
    }
    SerialParameters parameters = new SerialParameters();
    parameters.setPortName(line.port());
    parameters.setBaudRate(line.baudRate());
    parameters.setDatabits(line.bits());
    parameters.setParity(line.parityCode());
    parameters.setStopbits(line.stopCode());
    parameters.setEncoding(Modbus.SERIAL_ENCODING_RTU);
    parameters.setOpenDelay(0);
    return new ModbusSerialMaster(parameters, instrument.replyMillis());
  }

  @Override
  public List<Sample> poll() throws IOException {
    return read(false);
  }

  @Override
  public List<Sample> probe() throws IOException {
    return read(true);
  }

  private List<Sample> read(boolean explained) throws IOException {
    try {
      List<Sample> samples = new ArrayList<>();
      for (Instrument.Channel channel : instrument.channels()) {
        samples.add(read(channel, explained));
      }
      for (ModbusProfile.Flag flag : profile.flags()) {
        boolean raised = bit(flag.address() + flagShift(instrument)) != flag.inverted();
        samples.replaceAll(sample -> sample.flagged(raised, flag.makes(), flag.name()));
      }
      return samples;
    } catch (ModbusSlaveException e) {
      throw new IOException("Modbus exception " + e.getType() + ", " + Drivers.reason(e), e);
    } catch (ModbusException | RuntimeException e) {
      throw new IOException("no proper reply (" + Drivers.reason(e) + ")", e);
    }
  }

  private Sample read(Instrument.Channel channel, boolean explained) throws ModbusException {
    ModbusProfile.Value value = Objects.requireNonNull(profile.values().get(channel.source()));
    int address = value.address() + shift(instrument);
    InputRegister[] words =
        profile.registers() == ModbusProfile.Registers.INPUT
            ? master.readInputRegisters(unitId, address, value.width())
            : master.readMultipleRegisters(unitId, address, value.width());
    if (words.length != value.width()) {
      throw new ModbusException("wrong number of registers");
    }
    int first = words[0].toUnsignedShort();
    int second = words[words.length - 1].toUnsignedShort();
    Instrument.WordOrder order =
        Objects.requireNonNullElse(instrument.wordOrder(), profile.wordOrder());
    String hex =
        Stream.of(words)
            .map(word -> String.format("%04X", word.toUnsignedShort()))
            .collect(Collectors.joining(" "));
    String swapped =
        value.decode(second, first, order).map(BigDecimal::toString).orElse("no number");
    String raw =
        !explained
            ? hex
            : hex
                + " at address "
                + address
                + (words.length == 1
                    ? ""
                    : ", " + Spelling.of(order) + "; the other word order gives " + swapped);
    return value
        .decode(first, second, order)
        .map(
            number -> Sample.of(channel.gas(), number, Objects.requireNonNull(channel.unit()), raw))
        .orElseGet(() -> Sample.invalid(channel.gas(), "not a number", raw));
  }

  private boolean bit(int address) throws ModbusException {
    return (profile.flagsAreCoils()
            ? master.readCoils(unitId, address, 1)
            : master.readInputDiscretes(unitId, address, 1))
        .getBit(0);
  }

  @Override
  public void close() {
    master.disconnect();
  }
}
