package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fluecheck.Fixtures;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.plan.PlanFile;
import org.fluecheck.bridge.simulate.SimulatedPort;
import org.fluecheck.bridge.simulate.Simulators;
import org.fluecheck.cli.Ran;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands as a user runs them. */
class BridgeCommandsTest {
  @TempDir Path folder;

  @Test
  void theDemoIsValidUnderBothRegulatorsAndSaysThatItIsSimulated() {
    String journal = folder.resolve("demo.journal").toString();
    Ran demo = Ran.command("bridge", "demo", "--journal", journal);
    assertThat(demo.err()).doesNotContain("FAIL", "WARN", "Owed");
    assertThat(demo.json().get("notes").asText()).startsWith("Simulated");
    assertThat(Fixtures.validate(demo.json(), "carb").verdict()).isEqualTo(Verdict.VALID);
    assertThat(Fixtures.validate(demo.json(), "epa").verdict()).isEqualTo(Verdict.VALID);
    assertThat(Ran.command("bridge", "export", journal).out()).isEqualTo(demo.out());
  }

  @ParameterizedTest
  @CsvSource({
    "drift, analyzer.drift, NOx, FAIL",
    "leak, analyzer.bias, O2, FAIL",
    "dropout, analyzer.readings, CO, MISSING"
  })
  void eachFaultOfTheDemoIsFoundOnSite(String fault, String rule, String gas, Status status) {
    Ran demo = Ran.command("bridge", "demo", "--fault", fault);
    Report report = Fixtures.validate(demo.json(), "carb");
    assertThat(report.runs().get(0).verdict()).isEqualTo(Verdict.VALID);
    assertThat(Fixtures.status(report, rule, "2", gas)).isEqualTo(status);
    assertThat(demo.err().substring(0, demo.err().indexOf("Run 3: run start")))
        .contains(status == Status.FAIL ? "run 2, " + rule : "Owed     run 2");
  }

  @Test
  void theExamplePlanIsSound() {
    assertThat(Drivers.of(PlanFile.read(Path.of("hardware-bridge/example-plan.yaml")))).hasSize(3);
  }

  @Test
  void aPlansFaultsAreGivenWithTheirLines() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            Bench.plan(Bench.UNREACHED).replace("10 s", "11 s").replace("range: 100", "rang: 100"));
    Ran ran = Ran.command("bridge", "record", plan.toString());
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains("line 1, /interval", "line 10, /test/analyzers/0/rang");
  }

  @Test
  void probeShowsTheWordsOrTheFault() throws IOException {
    try (SimulatedPort port = new SimulatedPort(Simulators.teledyneT200(() -> 123.456))) {
      Path plan =
          Files.writeString(
              folder.resolve("plan.yaml"),
              Bench.plan(
                  "{name: nox, protocol: modbus, timeout: 60 s, profile: teledyne-t200, tcp: '"
                      + port.address()
                      + "', channels: [{gas: NOx, unit: ppb}]}"));
      assertThat(Ran.command("bridge", "probe", plan.toString()).out())
          .contains("123.456 ppb", "42F6 E979");
      port.plug(false);
      assertThat(Ran.command("bridge", "probe", plan.toString()))
          .matches(ran -> ran.exit() == 3 && ran.out().contains("FAILED"));
    }
  }

  @Test
  void submitSendsTheSameBytesEachTime() throws IOException {
    Set<String> filed = ConcurrentHashMap.newKeySet();
    HttpServer desk =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    desk.createContext(
        "/api/v1/tests",
        exchange -> {
          try (exchange) {
            String body = Sha256.of(exchange.getRequestBody().readAllBytes());
            boolean known =
                "Bearer synthetic".equals(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(!known ? 401 : filed.add(body) ? 201 : 200, 0);
            exchange
                .getResponseBody()
                .write(
                    (known ? "{\"id\": \"7\"}" : "Who are you?").getBytes(StandardCharsets.UTF_8));
          }
        });
    desk.start();
    try {
      Path token = Files.writeString(folder.resolve("token"), "synthetic\n");
      String[] submit = {
        "bridge",
        "submit",
        "hardware-bridge/src/test/resources/format-1.journal",
        "--server",
        "http://127.0.0.1:" + desk.getAddress().getPort() + "/",
        "--token-file",
        token.toString()
      };
      assertThat(Ran.command(submit).out()).contains("Filed as record 7");
      assertThat(Ran.command(submit).out()).contains("Already filed as record 7");
      Files.writeString(token, "other");
      assertThat(Ran.command(submit)).matches(ran -> ran.exit() == 2 && ran.err().contains("401"));
    } finally {
      desk.stop(0);
    }
  }
}
