package org.fluecheck.bridge.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.CalibrationGas;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Run;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/** Finds what would stop a plan from recording a day, before the day starts. */
final class PlanCheck {
  private static final Duration SLOWEST_POLL = Duration.ofSeconds(10);
  private static final Duration FASTEST_POLL = Duration.ofMillis(100);

  private final List<InputError> errors = new ArrayList<>();
  private final Set<Gas> read = EnumSet.noneOf(Gas.class);

  private PlanCheck() {}

  static List<InputError> of(Plan plan) {
    PlanCheck check = new PlanCheck();
    check.require(
        plan.format() == null || plan.format() == Plan.FORMAT,
        "/format",
        "This version reads plans of format " + Plan.FORMAT + ".");
    check.require(
        plan.pollInterval().compareTo(SLOWEST_POLL) <= 0
            && plan.pollInterval().compareTo(FASTEST_POLL) >= 0,
        "/interval",
        "The time between polls must be from 0.1 to 10 s.");
    check.require(!plan.instruments().isEmpty(), "/instruments", "The plan names no instrument.");
    Set<String> places = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (int i = 0; i < plan.instruments().size(); i++) {
      Instrument instrument = plan.instruments().get(i);
      String at = "/instruments/" + i;
      check.require(
          names.add(instrument.name()), at + "/name", "Another instrument has this name.");
      check.require(
          instrument.serial() == null || places.add(instrument.place()),
          at + "/serial/port",
          "Another instrument is on this port. Each needs a port of its own.");
      check.link(instrument, at);
      check.channels(instrument, at);
    }
    check.document(plan);
    return check.errors;
  }

  private void link(Instrument instrument, String at) {
    Instrument.Serial serial = instrument.serial();
    if (instrument.protocol() == Instrument.Protocol.LOG) {
      require(
          instrument.log() != null && serial == null && instrument.tcp() == null,
          at,
          "A logger file needs \"log\", and neither \"tcp\" nor \"serial\".");
    } else {
      require(
          (serial == null) != (instrument.tcp() == null) && instrument.log() == null,
          at,
          "Give either \"tcp\" or \"serial\".");
    }
    require(
        instrument.tcp() == null || instrument.address().isPresent(),
        at + "/tcp",
        "Write the host and its port, such as 192.168.1.20:502.");
    if (serial != null) {
      require(serial.bits() == 7 || serial.bits() == 8, at + "/serial/dataBits", "Give 7 or 8.");
      require(
          serial.stopBits() == null || serial.stopBits() == 1 || serial.stopBits() == 2,
          at + "/serial/stopBits",
          "Give 1 or 2.");
    }
    int highestId = instrument.protocol() == Instrument.Protocol.C_LINK ? 127 : 255;
    require(
        instrument.id() == null || instrument.id() <= highestId,
        at + "/id",
        "The id must be at most " + highestId + ".");
    boolean unasked =
        instrument.protocol() == Instrument.Protocol.LOG
            || instrument.protocol() == Instrument.Protocol.SERVOMEX;
    require(
        unasked == (instrument.every() != null),
        at + "/every",
        unasked
            ? "Say how often it writes a reading, such as \"every: 10 s\"."
            : "This instrument is polled, so it takes no \"every\".");
  }

  private void channels(Instrument instrument, String at) {
    boolean balance = instrument.protocol() == Instrument.Protocol.MT_SICS;
    require(
        balance == instrument.channels().isEmpty(),
        at + "/channels",
        balance ? "A balance has no channels." : "Name at least one gas to read.");
    for (int i = 0; i < instrument.channels().size(); i++) {
      Instrument.Channel channel = instrument.channels().get(i);
      require(
          read.add(channel.gas()),
          at + "/channels/" + i + "/gas",
          channel.gas().spelling() + " is already read from another channel.");
      boolean bare =
          instrument.protocol() == Instrument.Protocol.MODBUS
              || instrument.protocol() == Instrument.Protocol.AK;
      require(
          !bare || channel.unit() != null,
          at + "/channels/" + i + "/unit",
          "This protocol sends bare numbers. Give their unit: ppm, ppb or %.");
    }
  }

  private void document(Plan plan) {
    require(
        !plan.test().has("runs") && !plan.test().has("logs"),
        "/test",
        "The bridge records the runs. Put what they share under \"eachRun\".");
    JsonNode run = plan.eachRun();
    if (run != null && binds("/eachRun", () -> Binder.bindOrRefuse(withId(run), Run.class))) {
      for (String recorded : List.of("/id", "/start", "/end", "/instrumental/readings")) {
        require(
            run.at(recorded).isMissingNode(), "/eachRun" + recorded, "The bridge records this.");
      }
    }
    plan.cylinders()
        .forEach(
            (gas, levels) -> levels.forEach((level, cylinder) -> cylinder(gas, level, cylinder)));
    if (!binds("/test", plan::analyzers)) {
      return;
    }
    List<Analyzer> analyzers = plan.analyzers();
    for (int i = 0; i < analyzers.size(); i++) {
      Analyzer analyzer = analyzers.get(i);
      String at = "/test/analyzers/" + i;
      String gas = analyzer.gas().spelling();
      require(read.remove(analyzer.gas()), at, "No instrument has a channel for " + gas + ".");
      require(
          analyzer.range() != null,
          at + "/range",
          "The range is needed to find a stable response.");
      require(
          analyzer.calibrations().isEmpty()
              && analyzer.biasChecks().isEmpty()
              && analyzer.adjustments().isEmpty(),
          at,
          "The bridge records the checks. List the gases under \"cylinders\".");
      require(
          !plan.cylindersOf(analyzer.gas()).isEmpty(),
          "/cylinders",
          "List the calibration gases of " + gas + ".");
    }
    read.forEach(
        gas ->
            require(
                false,
                "/test/analyzers",
                gas.spelling() + " is read, but the test has no analyzer for it."));
  }

  private void cylinder(Gas gas, GasLevel level, JsonNode cylinder) {
    String at = "/cylinders/" + gas.spelling() + "/" + Spelling.of(level);
    if (binds(at, () -> Binder.bindOrRefuse(cylinder, CalibrationGas.class))) {
      require(
          cylinder.hasNonNull("certified") && !cylinder.has("response"),
          at,
          "Give the certified concentration; the bridge records the response.");
    }
    require(level != GasLevel.LOW || gas == Gas.THC, at, "Only a THC analyzer has a low gas.");
  }

  private static JsonNode withId(JsonNode run) {
    return run instanceof ObjectNode block ? block.deepCopy().put("id", "1") : run;
  }

  private boolean binds(String at, Runnable binding) {
    try {
      binding.run();
      return true;
    } catch (RefusedException e) {
      e.errors()
          .forEach(error -> errors.add(new InputError(at + error.pointer(), error.message())));
      return false;
    }
  }

  private void require(boolean holds, String pointer, String message) {
    if (!holds) {
      errors.add(new InputError(pointer, message));
    }
  }
}
