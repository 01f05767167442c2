package org.fluecheck.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The service under wrk on loopback, beside an endpoint that validates nothing. */
final class Rest {
  private static final Pattern ADDRESS = Pattern.compile("http://[\\d.]+:\\d+");

  private Rest() {}

  private record Load(double rate, double median, double p99, int errors) {}

  static List<Row> run(Path scratch) throws IOException {
    Path tests = Workload.folderOf(Workload.SIZE, scratch);
    ProcessBuilder serve =
        new ProcessBuilder(
            "src/dist/bin/fluecheck",
            "serve",
            "--port",
            "0",
            "--data",
            scratch.resolve("data").toString());
    serve.environment().put("FLUECHECK_JAR", "target/benchmark/fluecheck.jar");
    serve.environment().put("FLUECHECK_RULES", "rules");
    Process server = serve.redirectErrorStream(true).start();
    try {
      String url =
          server
              .inputReader()
              .lines()
              .flatMap(line -> ADDRESS.matcher(line).results())
              .findFirst()
              .orElseThrow()
              .group();
      load(url + "/api/v1/validate", tests, 90);
      load(url + "/api/v1/baseline", tests, 15);
      Load validating = load(url + "/api/v1/validate", tests, 20);
      Load baseline = load(url + "/api/v1/baseline", tests, 20);
      return List.of(
          new Row(
              "REST rate, against the bare endpoint",
              String.format(
                  Locale.ROOT,
                  "%.2f of it (%.0f a second against %.0f), %d errors",
                  validating.rate() / baseline.rate(),
                  validating.rate(),
                  baseline.rate(),
                  validating.errors() + baseline.errors()),
              "at least a third, no errors",
              validating.rate() * 3 >= baseline.rate()
                  && validating.errors() + baseline.errors() == 0),
          Row.ratio(
              "REST p99, against the median", validating.p99(), validating.median(), "ms", 5));
    } finally {
      server.destroy();
      server.onExit().join();
    }
  }

  private static Load load(String url, Path tests, int seconds) {
    String printed =
        Programs.output(
            "wrk",
            "-t1",
            "-c4",
            "-d" + seconds,
            "--timeout",
            "30s",
            "-s",
            "src/benchmark/post.lua",
            url,
            "--",
            tests,
            Workload.SIZE);
    String[] figures = printed.substring(printed.indexOf("result ")).strip().split(" ");
    return new Load(
        Double.parseDouble(figures[1]),
        Double.parseDouble(figures[2]),
        Double.parseDouble(figures[3]),
        Integer.parseInt(figures[4]));
  }
}
