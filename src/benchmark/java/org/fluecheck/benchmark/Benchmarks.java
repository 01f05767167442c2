package org.fluecheck.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.describe.Markdown;

/** Runs the benchmarks that are named, or all, and prints their table. */
public final class Benchmarks {
  private Benchmarks() {}

  /** One benchmark, given a folder to work in. */
  private interface Suite {
    List<Row> run(Path scratch) throws Exception;
  }

  public static void main(String... names) throws Exception {
    Workload.quieten();
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("validation", scratch -> Micro.validation());
    suites.put("rules", Micro::rules);
    suites.put("rest", Rest::run);
    suites.put("cold", scratch -> Commands.cold());
    suites.put("folder", Commands::folder);
    suites.put("scaling", Scaling::run);
    System.out.print(Markdown.headings("What", "Measured", "Target", "Met"));
    for (String name : names.length == 0 ? suites.keySet() : List.of(names)) {
      Path scratch = Files.createTempDirectory("fluecheck-benchmark");
      try {
        Objects.requireNonNull(suites.get(name), "The benchmarks are " + suites.keySet())
            .run(scratch)
            .forEach(System.out::print);
      } finally {
        try (Stream<Path> files = Files.walk(scratch)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    }
  }
}
