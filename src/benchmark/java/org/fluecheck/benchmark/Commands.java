package org.fluecheck.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** The command line, started cold through the launcher. */
final class Commands {
  private static final int TESTS = 10_000;

  private Commands() {}

  static List<Row> cold() {
    double version = Row.medianMillis(7, () -> Programs.output("./fluecheck", "--version"));
    double validate =
        Row.medianMillis(7, () -> Programs.output("./fluecheck", "validate", "fixtures/full.json"));
    return List.of(
        Row.ratio(
            "One file from a cold command, against `--version`",
            validate / 1000,
            version / 1000,
            "s",
            4));
  }

  static List<Row> folder(Path scratch) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            "./fluecheck",
            "validate",
            Workload.folderOf(TESTS, scratch).toString(),
            "--format",
            "jsonl");
    command.environment().put("JAVA_OPTS", "-Xmx256m");
    long start = System.nanoTime();
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Duration busy = Duration.ZERO;
    int inOrder = 0;
    try (BufferedReader lines = process.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        inOrder += line.contains("\"test\":\"test-" + inOrder + "\"") ? 1 : 0;
        busy = inOrder % 100 == 0 ? process.info().totalCpuDuration().orElse(busy) : busy;
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double cores = busy.toMillis() / 1000.0 / seconds;
    return List.of(
        new Row(
            "A folder of 10,000 tests in a 256 MB heap",
            String.format(
                Locale.ROOT, "%.0f s, %.1f cores busy, %d in order", seconds, cores, inOrder),
            "both cores, all in order",
            cores > 1.5 && inOrder == TESTS));
  }
}
