package org.fluecheck.bridge.driver;

import java.net.UnknownHostException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.bridge.plan.PlanFile;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;

/** Chooses each analyzer's driver. */
public final class Drivers {
  private Drivers() {}

  /**
   * How to open each of the plan's analyzers, in its order. Nothing is connected yet.
   *
   * @throws RefusedException with every setting that a driver cannot use
   */
  public static Map<Instrument, Driver.Opener> of(PlanFile file) {
    Map<Instrument, Driver.Opener> openers = new LinkedHashMap<>();
    List<InputError> errors = new ArrayList<>();
    List<Instrument> instruments = file.plan().instruments();
    for (int i = 0; i < instruments.size(); i++) {
      Instrument instrument = instruments.get(i);
      try {
        if (instrument.protocol() != Instrument.Protocol.MT_SICS) {
          openers.put(instrument, opener(instrument, file));
        }
      } catch (RefusedException | InvalidPathException e) {
        errors.add(new InputError("/instruments/" + i, instrument.name() + ": " + e.getMessage()));
      }
    }
    if (!errors.isEmpty()) {
      throw new RefusedException(errors);
    }
    return openers;
  }

  private static Driver.Opener opener(Instrument instrument, PlanFile file) {
    return switch (instrument.protocol()) {
      case MODBUS ->
          ModbusDriver.opener(instrument, ModbusProfile.named(instrument.profile(), file.folder()));
      case C_LINK -> CLinkDriver.opener(instrument);
      case AK -> AkDriver.opener(instrument);
      case SERVOMEX -> ServomexDriver.opener(instrument, file.plan().paceOf(instrument));
      case LOG -> LogFollower.opener(instrument, file.folder());
      case MT_SICS -> throw new IllegalArgumentException("A balance is not polled.");
    };
  }

  /** Refuses a channel whose {@code read} is not of the form that its protocol takes. */
  static void requireSources(Instrument instrument, String form, String advice) {
    for (Instrument.Channel channel : instrument.channels()) {
      if (!channel.source().matches(form)) {
        throw new RefusedException(
            "\"" + channel.source() + "\" cannot be read. Under \"read\", give " + advice + ".");
      }
    }
  }

  /** A fault in a few words. */
  public static String reason(Throwable fault) {
    if (fault instanceof UnknownHostException) {
      return "the host is not known";
    }
    if (fault instanceof NoSuchFileException) {
      return "there is no such file";
    }
    String message = fault.getMessage();
    return message == null || message.isBlank()
        ? fault.getClass().getSimpleName()
        : message.strip().replaceFirst("\\.$", "");
  }
}
