package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.SourceText;

/** Calls a running service, with the same headers each time. */
public record Client(HttpClient http, String url, Map<String, String> headers) {
  /** What came back. */
  public record Reply(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public String text() {
      return new String(response.body(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
      return SourceText.json(text()).tree();
    }

    public String at(String pointer) {
      return json().at(pointer).asText();
    }

    public Reply expect(int status) {
      assertThat(status()).as(() -> response.request() + "\n" + text()).isEqualTo(status);
      return this;
    }
  }

  public Client(String url) {
    this(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), url, Map.of());
  }

  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(http, url, more);
  }

  public Reply get(String path) {
    return send("GET", path, HttpRequest.BodyPublishers.noBody());
  }

  public Reply post(String path, JsonNode body) {
    return post(path, "application/json", Json.compact(body));
  }

  public Reply post(String path, String type, byte[] body) {
    return with("Content-Type", type)
        .send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body));
  }

  /** Posts names and values in turn, as a page's form does. */
  public Reply form(String path, String... fields) {
    StringJoiner body = new StringJoiner("&");
    for (int i = 0; i < fields.length; i += 2) {
      body.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], StandardCharsets.UTF_8));
    }
    return post(
        path,
        "application/x-www-form-urlencoded",
        body.toString().getBytes(StandardCharsets.UTF_8));
  }

  public Reply multipart(String path, Form.Part... parts) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Form.Part part : parts) {
      body.writeBytes(
          ("--BOUNDARY\r\nContent-Disposition: form-data; name=\""
                  + part.field()
                  + "\""
                  + (part.fileName() == null ? "" : "; filename=\"" + part.fileName() + "\"")
                  + "\r\n\r\n")
              .getBytes(StandardCharsets.UTF_8));
      body.writeBytes(part.bytes());
      body.writeBytes("\r\n".getBytes(StandardCharsets.UTF_8));
    }
    body.writeBytes("--BOUNDARY--\r\n".getBytes(StandardCharsets.UTF_8));
    return post(path, "multipart/form-data; boundary=BOUNDARY", body.toByteArray());
  }

  public Reply send(String method, String path, HttpRequest.BodyPublisher body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .method(method, body)
            .timeout(Duration.ofMinutes(2));
    headers.forEach(request::header);
    try {
      return new Reply(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Opens a connection and writes the start of a request, for what an HTTP client will not send.
   */
  public Socket raw(String start) throws IOException {
    URI address = URI.create(url);
    Socket socket = new Socket(address.getHost(), address.getPort());
    socket.setSoTimeout((int) Duration.ofMinutes(2).toMillis());
    socket.getOutputStream().write(start.getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  public static String statusLine(Socket socket) throws IOException {
    return new BufferedReader(
            new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
        .readLine();
  }
}
