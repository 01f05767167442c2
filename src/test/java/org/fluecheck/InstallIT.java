package org.fluecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.fluecheck.rules.Build;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked where the path has a space and run on a Java with no compiler. */
class InstallIT {
  private static final Pattern ADDRESS = Pattern.compile("http://[\\d.]+:\\d+");

  @TempDir static Path scratch;
  private static Path home;
  private static Path runtime;

  private record Printed(int exit, String out) {}

  @BeforeAll
  static void install() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "The launcher needs a POSIX shell.");
    Path folder = Files.createDirectory(scratch.resolve("Program Files"));
    String name = "fluecheck-" + Build.version();
    assertThat(
            run(new ProcessBuilder(
                    "unzip", "-q", "target/" + name + ".zip", "-d", folder.toString()))
                .exit())
        .isZero();
    home = folder.resolve(name);
    Path linked = folder.resolve("jre");
    String[] link = {
      "--add-modules",
      "java.se,jdk.unsupported,jdk.zipfs,jdk.management",
      "--output",
      linked.toString()
    };
    boolean made =
        ToolProvider.findFirst("jlink")
            .map(jlink -> jlink.run(System.out, System.err, link) == 0)
            .orElse(false);
    runtime = made ? linked : Path.of(System.getProperty("java.home"));
  }

  @Test
  void itValidatesAndPrintsOnlyTheReport() throws IOException {
    Printed printed =
        run(
            fluecheck(
                "validate",
                home.resolve("fixtures/failing/drift.json").toString(),
                "--format",
                "json"));
    assertThat(printed.exit()).isEqualTo(1);
    assertThat(SourceText.json(printed.out()).tree().get("verdict").asText()).isEqualTo("invalid");
    assertThat(Files.readString(home.resolve("bin/fluecheck.bat"))).contains("\r\n");
  }

  @Test
  void itServesTheClientExamples() throws IOException {
    Process server = fluecheck("serve", "--port", "0").redirectErrorStream(true).start();
    try {
      String url =
          server
              .inputReader()
              .lines()
              .flatMap(line -> ADDRESS.matcher(line).results())
              .findFirst()
              .orElseThrow()
              .group();
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      for (String[] client :
          List.of(
              new String[] {java, "docs/examples/Validate.java"},
              new String[] {"sh", "docs/examples/validate.sh"})) {
        Printed printed =
            run(new ProcessBuilder(client[0], client[1], url, "fixtures/boiler.json"));
        JsonNode report = SourceText.json(printed.out()).tree();
        assertThat(List.of(report.get("regulator").asText(), report.get("verdict").asText()))
            .containsExactly("epa", "valid");
        assertThat(run(new ProcessBuilder(client[0], client[1], url, "pom.xml")).exit())
            .isNotZero();
      }
    } finally {
      server.destroy();
      server.onExit().join();
    }
  }

  private static ProcessBuilder fluecheck(String... args) {
    ProcessBuilder builder =
        new ProcessBuilder(home.resolve("bin/fluecheck").toString()).directory(scratch.toFile());
    builder.command().addAll(List.of(args));
    builder.environment().put("JAVA_HOME", runtime.toString());
    builder.environment().put("FLUECHECK_CACHE", scratch.resolve("cache").toString());
    return builder;
  }

  private static Printed run(ProcessBuilder command) throws IOException {
    Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Printed(process.onExit().join().exitValue(), out);
  }
}
