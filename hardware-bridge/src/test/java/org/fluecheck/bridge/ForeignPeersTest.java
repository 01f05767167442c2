package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.bridge.driver.Driver;
import org.fluecheck.bridge.simulate.SimulatedPort;
import org.fluecheck.bridge.simulate.Simulators;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Modbus against Debian's pymodbus, and serial lines over socat's pseudo-terminals. */
class ForeignPeersTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String SERVER = "hardware-bridge/src/test/resources/modbus_server.py";

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  private static boolean works(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private Process start(String... command) throws IOException {
    started.add(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start());
    return started.get(started.size() - 1);
  }

  /** Starts the server, and gives the line that it prints once it listens. */
  private String pymodbus(String... arguments) throws Exception {
    assumeTrue(
        works(PYTHON, "-c", "import pymodbus.server"),
        "Install python3-pymodbus, python3-serial and python3-serial-asyncio.");
    return start(
            Stream.concat(Stream.of(PYTHON, SERVER), Stream.of(arguments)).toArray(String[]::new))
        .inputReader()
        .readLine();
  }

  private Path socat(String otherEnd) throws Exception {
    assumeTrue(works("socat", "-V"), "Install socat.");
    Path line = folder.resolve("tty");
    start("socat", otherEnd, "pty,raw,echo=0,link=" + line);
    Bench.await(() -> Files.exists(line));
    return line;
  }

  private List<String> modbus(String settings, String channel) throws IOException {
    try (Driver driver =
        Bench.driver(
            "{name: m, protocol: modbus, timeout: 60 s, "
                + settings
                + ", channels: [{unit: ppm, "
                + channel
                + "}]}",
            folder)) {
      return Bench.described(driver);
    }
  }

  @Test
  void readsModbusTcp() throws Exception {
    String at = "tcp: '127.0.0.1:" + pymodbus() + "', profile: ";
    assertThat(modbus(at + "teledyne-t200", "gas: NOx")).containsExactly("123.456 ppm");
    assertThat(modbus(at + "teledyne-t100", "gas: SO2"))
        .containsExactly("no value (concentration invalid)");
    assertThat(modbus(at + "teledyne-t300", "gas: CO")).containsExactly("no value (not a number)");
    for (String model : List.of("42i NO", "43i SO2", "48i CO")) {
      assertThat(
              modbus(
                  at + "thermo-" + model.substring(0, 3) + ", addressShift: -1",
                  "gas: CO, read: " + model.substring(4)))
          .containsExactly("123.456 ppm");
    }
    assertThatThrownBy(() -> modbus(at + "thermo-48i", "gas: CO"))
        .hasMessageContaining("addressShift");
    assertThatThrownBy(() -> modbus(at + "teledyne-t200", "gas: O2"))
        .hasMessageContaining("Modbus exception 2");
    Files.writeString(
        folder.resolve("own.yaml"),
        "{title: Logger, registers: holding, wordOrder: high-first, values: {CO: {address: 3, type: int16, scale: 0.1}}}");
    assertThat(modbus(at + "own.yaml", "gas: CO")).containsExactly("-0.2 ppm");
  }

  @Test
  void readsModbusRtuOverAPseudoTerminalPair() throws Exception {
    Path far = folder.resolve("far");
    Path line = socat("pty,raw,echo=0,link=" + far);
    assertThat(pymodbus(far.toString())).isEqualTo("ready");
    assertThat(modbus("serial: {port: '" + line + "'}, profile: teledyne-t200", "gas: NOx"))
        .containsExactly("123.456 ppm");
  }

  @Test
  void readsCLinkOverASerialLineThatIsPulledAndPutBack() throws Exception {
    try (SimulatedPort analyzer = new SimulatedPort(Simulators.thermo48i(() -> 18.25))) {
      String instrument =
          "{name: co, protocol: c-link, id: 48, timeout: 20 s, serial: {port: '"
              + socat("tcp:" + analyzer.address())
              + "'}, channels: [{gas: CO}]}";
      try (Driver driver = Bench.driver(instrument, folder)) {
        assertThat(Bench.described(driver)).containsExactly("18.25 ppm");
        stop();
        assertThatThrownBy(driver::poll).isInstanceOf(IOException.class);
      }
      Files.delete(folder.resolve("tty"));
      socat("tcp:" + analyzer.address());
      try (Driver driver = Bench.driver(instrument, folder)) {
        assertThat(Bench.described(driver)).containsExactly("18.25 ppm");
      }
    }
  }
}
