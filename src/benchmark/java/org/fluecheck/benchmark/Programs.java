package org.fluecheck.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Runs the other programs that benchmarks use. */
final class Programs {
  private Programs() {}

  /** What a command printed. Exit codes above 4 are faults; the others are verdicts. */
  static String output(ProcessBuilder command) {
    try {
      Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() > 4) {
        throw new IllegalStateException(command.command() + " failed");
      }
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String output(Object... command) {
    return output(new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()));
  }
}
