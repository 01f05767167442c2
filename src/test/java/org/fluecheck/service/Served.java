package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar, serving on a free loopback port as its user would start it. */
public final class Served implements AutoCloseable {
  private static final Duration START = Duration.ofMinutes(4);
  private static final Pattern ADDRESS = Pattern.compile("desk is at (https?://[^/]+)/");

  private final Process process;
  private final Path log;
  private String url;

  /** Starts {@code serve} in a folder, and does not wait for it. */
  public Served(Path folder, Object... options) {
    try {
      log = Files.createTempFile("fluecheck-serve", ".log");
      List<String> command =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-XX:+UseSerialGC",
                  "-Xmx256m",
                  "-jar",
                  Path.of("target/fluecheck.jar").toAbsolutePath().toString(),
                  "serve",
                  "--port",
                  "0"));
      Stream.of(options).map(String::valueOf).forEach(command::add);
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      builder.environment().remove("FLUECHECK_DATABASE");
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where it listens, once it does. */
  public String url() {
    if (url == null) {
      await("the service to start", () -> ADDRESS.matcher(log()).find() || !process.isAlive());
      Matcher address = ADDRESS.matcher(log());
      assertThat(address.find()).as(log()).isTrue();
      url = address.group(1);
    }
    return url;
  }

  public Client client() {
    return new Client(url());
  }

  public String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends it as {@code kill -9} does. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Asks it to stop, as Ctrl+C does. */
  public CompletableFuture<Process> stop() {
    process.destroy();
    return process.onExit();
  }

  @Override
  public void close() {
    kill();
    log.toFile().delete();
  }

  /** Waits for what is bound to happen, however slow the machine. */
  public static void await(String what, BooleanSupplier happened) {
    Instant deadline = Instant.now().plus(START);
    while (!happened.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }
}
