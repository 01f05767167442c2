package org.fluecheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fluecheck.rules.engine.RulesBenchmark;
import org.fluecheck.schema.Json;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The warm, one-thread benchmarks under JMH. */
final class Micro {
  private Micro() {}

  static List<Row> validation() throws RunnerException {
    return List.of(
        Row.ratio(
            "Warm validation, against Jackson alone",
            millis("ValidationBenchmark.validate", 10),
            millis("jacksonAlone", 2),
            "ms",
            4));
  }

  static List<Row> rules(Path scratch) throws RunnerException, IOException {
    RulesBenchmark.Checks checks = new RulesBenchmark().checks();
    Path file = Files.write(scratch.resolve("checks.json"), Json.compact(checks));
    ProcessBuilder node = new ProcessBuilder("node", "src/benchmark/zen.js", file.toString());
    node.environment()
        .put("NODE_PATH", Path.of("target/benchmark/node_modules").toAbsolutePath().toString());
    double zen = Double.parseDouble(Programs.output(node).strip()) / 1000;
    return List.of(
        Row.ratio(
            "The rules step, against ZEN on its " + checks.expressions().size() + " limit checks",
            millis("RulesBenchmark.decide", 4),
            zen,
            "ms",
            1));
  }

  private static double millis(String benchmark, int warmUps) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs(
                    "-XX:+UseSerialGC",
                    "-Djava.util.logging.manager=org.jboss.logmanager.LogManager")
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.seconds(5))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(3))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
