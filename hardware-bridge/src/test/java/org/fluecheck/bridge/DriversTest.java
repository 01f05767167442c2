package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.fluecheck.bridge.driver.Driver;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.frame.AkReply;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.plan.PlanFile;
import org.fluecheck.bridge.recorder.Polling;
import org.fluecheck.bridge.recorder.Station;
import org.fluecheck.bridge.simulate.SimulatedPort;
import org.fluecheck.bridge.simulate.Simulators;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drivers against simulators, and what they make of faults. */
class DriversTest {
  @TempDir Path folder;

  private static String cLink(SimulatedPort port, String timeout) {
    return "{name: nox, protocol: c-link, id: 42, tcp: '"
        + port.address()
        + "', timeout: "
        + timeout
        + ", channels: [{gas: NOx}]}";
  }

  private static SimulatedPort thermo(Supplier<String> nox) throws IOException {
    return new SimulatedPort(
        Simulators.text(
            '\r',
            request ->
                switch (request) {
                  case "\u00aamode" -> "mode local\r";
                  case "\u00aagas mode" -> "gas mode sample\r";
                  case "\u00aanox" -> nox.get();
                  default -> "bad cmd\r";
                }));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nox 7349E+000 ppb|7349 ppb",
        "nox 5.1 mg/m3|no value (the unit is not ppm, ppb or %)",
        "nox data not valid|no value (data not valid)",
        "nox 1E+9 ppm|no value (not a possible concentration)"
      })
  void cLinkTakesTheUnitFromEachReply(String reply, String sample) throws IOException {
    try (SimulatedPort port = thermo(() -> reply + "\r");
        Driver driver = Bench.driver(cLink(port, "60 s"), folder)) {
      assertThat(Bench.described(driver)).containsExactly(sample);
    }
  }

  @Test
  void aPlanCannotSendACommandThatChangesAnInstrument() {
    assertThatThrownBy(
            () ->
                Bench.driver(
                    "{name: a, protocol: c-link, id: 42, serial: {port: unused}, channels: [{gas: NOx, read: set zero}]}",
                    folder))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("cannot be read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SMGA|0|41.5 ppm",
        "SNGA|0|41.5 ppm (on calibration gas)",
        "STBY|0|no value (in standby or paused)",
        "SMGA SENO|0|no value (in NO mode)",
        "SMGA|4|no value (fault 4)",
        "SMGA|7|41.5 ppm (fault 7)"
      })
  void akHonoursStatesAndFaults(String states, int fault, String sample) throws IOException {
    Map<String, String> replies =
        Map.of(
            "ASTZ K0",
            "ASTZ 0 " + states,
            "AKON K0",
            "AKON " + Math.min(fault, 1) + " 41.5 40 99",
            "ASTF K0",
            "ASTF 1 " + fault);
    try (SimulatedPort port =
            new SimulatedPort(
                Simulators.text(
                    AkReply.END,
                    request -> "\u0002 " + replies.get(request.substring(2)) + "\u0003"));
        Driver driver =
            Bench.driver(
                "{name: a, protocol: ak, timeout: 60 s, toleratedFaults: [7], tcp: '"
                    + port.address()
                    + "', channels: [{gas: NOx, read: 1, unit: ppm}]}",
                folder)) {
      assertThat(Bench.described(driver)).containsExactly(sample);
    }
  }

  @Test
  void followsAGrowingFileRowByWholeRow() throws IOException {
    Path file =
        Files.writeString(folder.resolve("log.csv"), "Time,NOx (ppm)\n2026-03-10 07:00:00,1.5\n");
    try (Driver driver =
        Bench.driver(
            "{name: l, protocol: log, every: 10 s, log: {file: log.csv}, channels: [{gas: NOx}]}",
            folder)) {
      assertThat(driver.poll()).isEmpty();
      Files.writeString(file, "2026-03-10 07:00:10,4", StandardOpenOption.APPEND);
      assertThat(driver.poll()).isEmpty();
      Files.writeString(file, "2.5\r\n", StandardOpenOption.APPEND);
      assertThat(Bench.described(driver)).containsExactly("42.5 ppm");
      Files.writeString(file, "2026-03-10 07:00:20,NAN\n", StandardOpenOption.APPEND);
      assertThat(Bench.described(driver)).containsExactly("no value (marked invalid)");
      Files.writeString(file, "Time,NOx (ppm)\n");
      assertThatThrownBy(driver::poll).hasMessage("the file was replaced");
    }
  }

  @ParameterizedTest
  @CsvSource({"cable, closed", "garble, garbled"})
  void aFaultIsOneGapAndTheStationReconnects(String fault, String said) throws IOException {
    AtomicReference<String> reply = new AtomicReference<>("nox 40 ppm\r");
    try (SimulatedPort port = thermo(reply::get);
        Bench bench = new Bench(folder, cLink(port, "60 s"));
        Station station =
            Station.of(bench.plan.plan(), Drivers.of(bench.plan), bench.journal).get(0)) {
      bench.type("run start");
      for (int poll = 0; poll < 6; poll++) {
        boolean broken = poll == 2 || poll == 3;
        port.plug(!(broken && fault.equals("cable")));
        reply.set(broken ? "nox 99 ppm*\nsum 0000\r" : "nox 40 ppm\r");
        station.poll();
        bench.clock.pass(Duration.ofSeconds(10));
      }
      assertThat(bench.events())
          .extracting(JournalEntry.Event::kind)
          .containsExactly(JournalEntry.Event.Kind.GAP, JournalEntry.Event.Kind.RESTORED);
      assertThat(bench.events().get(0).text()).contains(said);
      assertThat(bench.document().at("/runs/0/instrumental/readings/NOx/values"))
          .hasToString("[40,null,40]");
    }
  }

  @Test
  void silenceIsAGap() throws IOException {
    try (SimulatedPort port = thermo(() -> "");
        Bench bench = new Bench(folder, cLink(port, "0.2 s"));
        Station station =
            Station.of(bench.plan.plan(), Drivers.of(bench.plan), bench.journal).get(0)) {
      station.poll();
      assertThat(bench.events())
          .extracting(JournalEntry.Event::kind)
          .containsExactly(JournalEntry.Event.Kind.GAP);
      assertThat(bench.journal.entries()).allMatch(entry -> entry.samples().isEmpty());
    }
  }

  @Test
  void aDeadInstrumentHoldsUpNoOther() throws Exception {
    try (SimulatedPort dead = thermo(() -> "");
        SimulatedPort live = thermo(() -> "nox 40 ppm\r");
        Bench bench = new Bench(folder);
        Polling polling = new Polling(Duration.ofMillis(10), text -> {})) {
      for (SimulatedPort port : List.of(dead, live)) {
        PlanFile plan = PlanFile.of(SourceText.yaml(Bench.plan(cLink(port, "1 h"))), folder);
        Station.of(plan.plan(), Drivers.of(plan), bench.journal).forEach(polling::start);
      }
      Bench.await(() -> bench.journal.entries().size() > 5);
      assertThat(bench.events()).as("the dead one is still being waited for").isEmpty();
    }
  }
}
