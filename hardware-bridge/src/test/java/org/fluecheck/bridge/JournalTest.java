package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.journal.JournalText;
import org.fluecheck.bridge.simulate.SimulatedPort;
import org.fluecheck.bridge.simulate.Simulators;
import org.fluecheck.cli.Main;
import org.fluecheck.cli.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The journal as a stored format, and under crashes and wrong clocks. */
class JournalTest {
  private static final Path FORMAT_1 =
      Path.of("hardware-bridge/src/test/resources/format-1.journal");

  @TempDir Path folder;

  /** Journals in the field outlive releases: this file is never to be written anew. */
  @Test
  void opensAJournalOfTheFirstFormat() {
    JsonNode test = Ran.command("bridge", "export", FORMAT_1.toString()).json();
    assertThat(test.at("/analyzers/0/calibrations/0/mid/response").asText()).isEqualTo("50.2");
    assertThat(test.at("/analyzers/0/biasChecks/0/upscale").asText()).isEqualTo("49.8");
    assertThat(test.at("/analyzers/0/adjustments").size()).isEqualTo(2);
    assertThat(test.at("/runs/0/instrumental/readings/NOx/values")).hasToString("[41,null,44]");
    assertThat(test.at("/runs/0/flow").asText()).isEqualTo("12000 dscfm");
    assertThat(test.at("/extensions/bridge/events").findValuesAsText("kind"))
        .containsExactly("gap", "restored", "clock-step", "resumed");
  }

  @Test
  void aTearAtAnyByteLosesOnlyTheEntryBeingWritten() throws IOException {
    try (Bench bench = new Bench(folder)) {
      bench.reads(1, 2);
    }
    Path path = folder.resolve("day.journal");
    String whole = Files.readString(path);
    for (int end = whole.lastIndexOf('\n', whole.length() - 2) + 1;
        end < whole.length() - 1;
        end += 7) {
      Files.writeString(path, whole.substring(0, end));
      try (Bench bench = new Bench(folder)) {
        bench.reads(3);
      }
      assertThat(Files.readString(path)).startsWith(whole.substring(0, end));
      assertThat(
              JournalText.read(path).stream()
                  .flatMap(entry -> entry.samples().stream())
                  .map(sample -> sample.value().intValue()))
          .containsExactly(1, 3);
    }
  }

  @Test
  void damageAmidTheEntriesIsRefused() throws IOException {
    Path path = folder.resolve("copy");
    Files.writeString(path, Files.readString(FORMAT_1).replaceFirst("50\\.2", "50.1"));
    assertThatThrownBy(() -> JournalText.read(path)).hasMessageContaining("checksum is wrong");
    Files.writeString(path, Files.readString(FORMAT_1).replaceFirst(".*cal mid.*\n", ""));
    assertThatThrownBy(() -> JournalText.read(path)).hasMessageContaining("lost or out of order");
  }

  @Test
  void neitherAnotherFileNorAJournalInUseIsWrittenTo() throws IOException {
    Path path = Files.writeString(folder.resolve("day.journal"), "notes\n");
    assertThatThrownBy(() -> new Bench(folder)).hasMessageContaining("not a bridge journal");
    assertThat(path).hasContent("notes");
    Files.delete(path);
    try (Bench bench = new Bench(folder)) {
      assertThatThrownBy(() -> new Bench(folder)).hasMessageContaining("Another bridge");
      assertThat(Ran.command("bridge", "export", path.toString(), "--out", path.toString()).exit())
          .isEqualTo(2);
      assertThat(JournalText.read(path)).hasSameSizeAs(bench.journal.entries());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"-3600|07:00:40|[40,42]", "40|07:01:20|[40,null,null,42]"})
  void aClockStepIsAnEventAndNeverAValue(int step, String end, String values) throws IOException {
    try (Bench bench = new Bench(folder)) {
      bench.type("run start").reads(40, 40).clock.set(Duration.ofSeconds(step));
      bench.reads(42, 42).type("run stop");
      assertThat(bench.events())
          .extracting(JournalEntry.Event::kind)
          .containsExactly(JournalEntry.Event.Kind.CLOCK_STEP);
      assertThat(bench.document().at("/runs/0/end").asText()).endsWith(end);
      assertThat(bench.document().at("/runs/0/instrumental/readings/NOx/values"))
          .hasToString(values);
    }
  }

  @Test
  void resumesAfterTheProcessIsKilled() throws Exception {
    try (SimulatedPort analyzer = new SimulatedPort(Simulators.teledyneT200(() -> 40))) {
      Path plan =
          Files.writeString(
              folder.resolve("day.yaml"),
              Bench.plan(
                      "{name: nox, protocol: modbus, profile: teledyne-t200, tcp: '"
                          + analyzer.address()
                          + "', channels: [{gas: NOx, unit: ppm}]}")
                  .replace("interval: 10 s", "interval: 0.1 s"));
      Path path = folder.resolve("day.journal");
      assertThat(Ran.withInput("run start\nquit\n", "bridge", "record", plan.toString()).out())
          .contains("Run 1: run start");
      long lines = Files.readAllLines(path).size();
      Process recorder =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "bridge",
                  "record",
                  plan.toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      List<JournalEntry> before;
      try {
        Bench.await(() -> !recorder.isAlive() || JournalText.read(path).size() > lines + 5);
        assertThat(recorder.isAlive()).isTrue();
        before = JournalText.read(path);
      } finally {
        recorder.destroyForcibly().waitFor();
      }
      assertThat(Ran.withInput("run stop\nquit\n", "bridge", "record", plan.toString()).out())
          .contains("Recording resumed", "Run 1: run stop");
      assertThat(JournalText.read(path)).startsWith(before.toArray(JournalEntry[]::new));
    }
  }
}
