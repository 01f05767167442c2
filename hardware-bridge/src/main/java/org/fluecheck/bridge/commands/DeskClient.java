package org.fluecheck.bridge.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;

/** Files a document with a server, which knows a repeat by its bytes. */
final class DeskClient {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String AGAIN = " It is safe to submit again.";

  private DeskClient() {}

  /**
   * Posts the document, and says what became of it. Redirects are not followed, so that the token
   * goes nowhere else.
   *
   * @param token empty for none
   * @throws RefusedException unless the server has it
   */
  static String submit(String server, String token, byte[] document) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(endpoint(server))
            .timeout(PATIENCE)
            .header("Content-Type", "application/json")
            .header("Accept", "application/json")
            .POST(HttpRequest.BodyPublishers.ofByteArray(document));
    if (!token.matches("[!-~]*")) {
      throw new RefusedException("The token must be one word of plain characters.");
    }
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    try {
      return outcome(
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .build()
              .send(request.build(), HttpResponse.BodyHandlers.ofString()));
    } catch (IOException e) {
      throw new RefusedException(
          "No answer from "
              + server
              + ": "
              + (e instanceof ConnectException ? "it cannot be reached" : Drivers.reason(e))
              + "."
              + AGAIN);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RefusedException("Interrupted." + AGAIN);
    }
  }

  private static URI endpoint(String server) {
    try {
      URI uri = new URI(server.replaceFirst("/+$", "") + "/api/v1/tests");
      if (uri.getHost() != null
          && uri.getPort() <= 0xFFFF
          && uri.getUserInfo() == null
          && uri.getQuery() == null
          && uri.getFragment() == null
          && String.valueOf(uri.getScheme()).matches("https?")) {
        return uri;
      }
      throw new URISyntaxException(server, "not a server's address");
    } catch (URISyntaxException e) {
      throw new RefusedException("Give the server as http://HOST:PORT or https://HOST.");
    }
  }

  private static String outcome(HttpResponse<String> response) {
    JsonNode body = jsonOf(response.body());
    int status = response.statusCode();
    if ((status == 200 || status == 201) && body.hasNonNull("id")) {
      return (status == 201 ? "Filed as record " : "Already filed as record ")
          + body.get("id").asText()
          + (body.has("verdict") ? "; the test is " + body.get("verdict").asText() : "")
          + ".";
    }
    List<InputError> errors = new ArrayList<>();
    errors.add(
        new InputError(
            "",
            "The server answered "
                + status
                + " and gave no record. "
                + (body.path("errors").isEmpty() ? body.path("detail").asText() : "")
                + (status == 401
                    ? " Set FLUECHECK_TOKEN or give --token-file."
                    : status >= 500 ? AGAIN : "")));
    body.path("errors")
        .forEach(
            error ->
                errors.add(
                    new InputError(
                        error.path("pointer").asText(), error.path("message").asText())));
    throw new RefusedException(errors);
  }

  private static JsonNode jsonOf(String body) {
    try {
      return new ObjectMapper().readTree(body);
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }
}
