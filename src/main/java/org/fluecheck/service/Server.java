package org.fluecheck.service;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.io.PrintStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.store.Store;
import org.jspecify.annotations.Nullable;

/** Checks what can be checked beforehand, then runs Quarkus until the process is told to stop. */
public final class Server {
  private static volatile @Nullable Desk desk;
  private static volatile Runnable announce = () -> {};

  private Server() {}

  /** What Quarkus runs once it listens. */
  public static final class Listening implements QuarkusApplication {
    @Override
    public int run(String... args) {
      announce.run();
      Quarkus.waitForExit();
      return 0;
    }
  }

  /**
   * Serves, and returns the exit code.
   *
   * @param rules the folder to watch; absent for the built-in rules
   * @throws RefusedException if the address cannot or may not be used
   */
  public static int run(Settings settings, Store store, @Nullable Path rules, PrintStream err) {
    // Until Quarkus has set logging up, everything down to TRACE would be logged.
    Logger.getLogger("").setLevel(Level.OFF);
    InetAddress address = addressOf(settings.host());
    boolean accounts = store.accounts().any();
    if (!accounts && (!address.isLoopbackAddress() || settings.publicUrl() != null)) {
      throw new RefusedException(
          "A desk that others can reach needs accounts, and "
              + store.database()
              + " has none. Add one with: fluecheck accounts add NAME --role regulator");
    }
    if (!address.isLoopbackAddress() && !settings.secure()) {
      err.println(
          "fluecheck: Without TLS, passwords and tokens cross the network in the clear. See --tls-cert and --public-url.");
    }
    int port = freePort(address, settings.port());
    desk = new Desk(settings, store, rules, accounts);
    configure(settings, address, port);
    String host =
        address instanceof Inet6Address
            ? "[" + address.getHostAddress() + "]"
            : address.getHostAddress();
    announce =
        () ->
            err.println(
                "The review desk is at "
                    + (settings.tls() ? "https://" : "http://")
                    + host
                    + ":"
                    + port
                    + "/ (the API is described at /q/swagger-ui)."
                    + "\nRecords "
                    + (store.database().exists() ? "are" : "that you save will be")
                    + " kept in "
                    + store.database()
                    + ". Stop with Ctrl+C.");
    AtomicInteger exit = new AtomicInteger();
    Quarkus.run(
        Listening.class,
        (code, thrown) -> {
          if (thrown != null) {
            // Quarkus may have failed before it had a log to say so in.
            err.println(
                "fluecheck: The service could not start: "
                    + Plain.line(
                        ExceptionUtils.getThrowableList(thrown).stream()
                            .map(Throwable::getMessage)
                            .filter(Objects::nonNull)
                            .distinct()
                            .collect(Collectors.joining(": "))));
          }
          exit.set(thrown == null && code != 1 ? 0 : ExitStatus.FAULT.code());
        });
    return exit.get();
  }

  static Desk desk() {
    return Objects.requireNonNull(desk, "The service is started by the serve command");
  }

  private static void configure(Settings settings, InetAddress address, int port) {
    System.setProperty("quarkus.http.host", address.getHostAddress());
    System.setProperty(
        settings.tls() ? "quarkus.http.ssl-port" : "quarkus.http.port", String.valueOf(port));

    if (settings.tls()) {
      System.setProperty("quarkus.http.insecure-requests", "disabled");
      System.setProperty(
          "quarkus.tls.key-store.pem.0.cert", String.valueOf(settings.certificate()));
      System.setProperty("quarkus.tls.key-store.pem.0.key", String.valueOf(settings.key()));
    }
  }

  private static InetAddress addressOf(String host) {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new RefusedException("There is no address " + host + ".");
    }
  }

  private static int freePort(InetAddress address, int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, address)) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new RefusedException(
          "Cannot listen on "
              + address.getHostAddress()
              + " port "
              + port
              + ": "
              + e.getMessage()
              + ". Choose another with --port or --host.");
    }
  }
}
