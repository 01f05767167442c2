package org.fluecheck.bridge.recorder;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.fluecheck.bridge.day.DayDocument;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.bridge.live.LiveStatus;
import org.fluecheck.read.Input;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;

/** Lets test software on the same computer do what the operator can. */
public final class LoopbackApi implements AutoCloseable {
  private static final int LARGEST_BODY = 1 << 16;
  private static final int THREADS = 4;
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1)(:\\d+)?");

  private final HttpServer server;
  private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
  private final Operator operator;
  private final LiveJudge judge;

  private record Order(@Field("command") String command) {}

  private record Receipt(String recorded, LiveStatus status) {}

  private record Fault(int status, String detail) {}

  /**
   * Listens on a loopback port; 0 takes a free one.
   *
   * @throws RefusedException if it cannot
   */
  public LoopbackApi(int port, Operator operator, LiveJudge judge) {
    this.operator = operator;
    this.judge = judge;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new RefusedException("Port " + port + " cannot be used: " + Drivers.reason(e) + ".");
    }
    server.createContext("/", this::serve);
    server.setExecutor(workers);
    server.start();
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Object answer;
      try {
        answer = answer(exchange);
      } catch (RefusedException e) {
        answer = new Fault(400, String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        answer = new Fault(500, "The program broke: " + e);
      }
      byte[] body = Json.compact(answer);
      exchange
          .getResponseHeaders()
          .set(
              "Content-Type",
              answer instanceof Fault ? "application/problem+json" : "application/json");
      exchange.sendResponseHeaders(
          answer instanceof Fault fault ? fault.status() : 200, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Object answer(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    // A web page open on the same computer must not be able to mark a run.
    if (headers.containsKey("Origin")
        || !LOOPBACK.matcher(String.valueOf(headers.getFirst("Host"))).matches()) {
      return new Fault(403, "The bridge answers programs on this computer, not web pages.");
    }
    return switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath()) {
      case "GET /status" -> judge.status(operator.day());
      case "GET /document" -> DayDocument.of(operator.day());
      case "POST /commands" -> command(exchange);
      default -> new Fault(404, "There are GET /status, GET /document and POST /commands.");
    };
  }

  private Object command(HttpExchange exchange) throws IOException {
    if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
        .startsWith("application/json")) {
      return new Fault(415, "Send application/json, such as {\"command\": \"run start\"}.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
    if (body.length > LARGEST_BODY) {
      return new Fault(413, "The command is too long.");
    }
    String recorded =
        operator.enter(new Input("command.json", body).text().bind(Order.class).command());
    return new Receipt(recorded, judge.status(operator.day()));
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdown();
  }
}
