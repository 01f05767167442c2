package org.fluecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A write that fails is an error, never a verdict. */
class FullDiskTest {
  private static final Path FULL = Path.of("/dev/full");

  @Test
  void aReportThatCannotBeWrittenIsAnError() {
    assumeTrue(Files.isWritable(FULL), "Needs a device that is always full.");
    Ran ran =
        Ran.command(
            "validate", "fixtures/boiler.json", "--format", "json", "--out", FULL.toString());
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains("/dev/full cannot be written");
  }

  @Test
  void soIsStandardOutputThatCannotBeWritten() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintStream(closed),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            false);
    assertThat(Fluecheck.run(terminal, "validate", "fixtures/boiler.json")).isEqualTo(70);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("The output could not be written");
  }
}
