package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.cli.Ran;
import org.fluecheck.describe.Schemas;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.SourceText;
import org.fluecheck.store.Specimens;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The service as one user runs it on a laptop: no accounts, and no option but small limits. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SingleUserIT extends FileExchanges {
  private static final int MAX_REQUESTS = 8;

  private static Served served;

  @BeforeAll
  static void start() throws IOException {
    for (Map.Entry<String, String> file : RuleFiles.builtIn().texts().entrySet()) {
      Path copy = folder.resolve("rules").resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, file.getValue());
    }
    served =
        new Served(folder, "--rules", "rules", "--max-upload", 2, "--max-requests", MAX_REQUESTS);
    client = served.client();
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  @Order(1)
  void validatesAsTheCommandDoesAndStoresNothing() throws IOException {
    byte[] boiler = Files.readAllBytes(Path.of("fixtures/boiler.json"));
    String printed =
        Ran.command("validate", "fixtures/boiler.json", "--format", "json", "--regulator", "epa")
            .out();

    for (String type :
        List.of("application/json", "application/x-www-form-urlencoded", "text/plain")) {
      assertThat(client.post(VALIDATE + "?regulator=epa", type, boiler).expect(200).text())
          .isEqualTo(printed);
    }
    assertThat(
            client
                .multipart(
                    VALIDATE,
                    new Form.Part("file", "Kessel ä.json", boiler),
                    Form.Part.of("regulator", "epa"))
                .text())
        .isEqualTo(printed);
    assertThat(
            client
                .post(
                    VALIDATE,
                    "application/yaml",
                    "regulator: carb\nid: short".getBytes(StandardCharsets.UTF_8))
                .expect(200)
                .at("/verdict"))
        .isEqualTo("incomplete");
    assertThat(client.get("/api/v1/tests").expect(200).json().get("tests")).isEmpty();
    assertThat(client.get("/q/health/ready").expect(200).at("/status")).isEqualTo("UP");
    Stream.of("/", "/?sample=boiler", "/records", "/rules", "/amendments", "/trends", "/audit")
        .forEach(page -> client.get(page).expect(200));
    assertThat(folder.resolve("fluecheck-data")).doesNotExist();
  }

  @Test
  void comparesRegulators() {
    JsonNode comparison =
        client.post("/api/v1/compare?regulator=carb,epa", Specimens.drifted()).expect(200).json();
    assertThat(comparison.get("rules").findValuesAsText("rule")).contains("analyzer.drift");
    assertThat(comparison.get("regulators"))
        .extracting(regulator -> regulator.get("id").asText())
        .containsExactly("carb", "epa");
    client.post("/api/v1/compare?regulator=carb", Specimens.drifted()).expect(400);
  }

  @Test
  void refusesWithEveryErrorAsAProblem() {
    ObjectNode wrong =
        Fixtures.set(Fixtures.set(Fixtures.document("boiler"), "/rnus", "[]"), "/date", "soon");
    Client.Reply refused = client.post(VALIDATE, wrong).expect(400);
    assertThat(refused.json().get("errors").findValuesAsText("pointer"))
        .containsExactlyInAnyOrder("/rnus", "/date");

    ObjectNode boiler = Fixtures.document("boiler");
    List<Client.Reply> problems =
        List.of(
            refused,
            client.post(VALIDATE + "?regulator=nobody", boiler).expect(400),
            client.post(VALIDATE + "?regulater=epa", boiler).expect(400),
            client.post(VALIDATE, "application/json", new byte[0]).expect(400),
            client
                .post(
                    VALIDATE,
                    "multipart/form-data; boundary=x",
                    "--x\r\n\r\ncut short".getBytes(StandardCharsets.UTF_8))
                .expect(400),
            client.post(VALIDATE, "multipart/form-data", new byte[9]).expect(400),
            client.get("/api/v1/tests?verdict=fine").expect(400),
            client.get("/api/v1/tests/999").expect(404),
            client.get("/api/v1/tests/abc").expect(404),
            client.get("/api/v1/nothing").expect(404),
            client.get(VALIDATE).expect(405));
    assertThat(problems)
        .allSatisfy(
            problem -> {
              assertThat(problem.header("Content-Type")).startsWith("application/problem+json");
              assertThat(problem.at("/errors/0/message")).isNotEmpty().doesNotContain("Exception");
            });
  }

  @Test
  void refusesForeignHostsAndOrigins() throws IOException {
    try (Socket rebound = client.raw("GET /api/v1/tests HTTP/1.1\r\nHost: evil.example\r\n\r\n")) {
      assertThat(Client.statusLine(rebound)).contains("403");
    }
    ObjectNode boiler = Fixtures.document("boiler");
    Stream.of("http://evil.example", "null", "http://127.0.0.1:1")
        .forEach(origin -> client.with("Origin", origin).post("/api/v1/tests", boiler).expect(403));
    client.with("X-Forwarded-For", "192.0.2.1").get("/api/v1/tests").expect(403);
    client.with("Origin", served.url()).post(VALIDATE, boiler).expect(200);
  }

  @Test
  void refusesWhatIsTooLargeWhetherOrNotItSaysItsLength() {
    byte[] large = new byte[(2 << 20) + 1];
    assertThat(client.post(VALIDATE, "application/json", large).expect(413).at("/detail"))
        .contains("2 MiB");
    client
        .send(
            "POST",
            VALIDATE,
            HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
        .expect(413);
    assertThat(
            client
                .post(
                    VALIDATE,
                    "application/json",
                    ("{\"extensions\": [" + "0,".repeat(1_000_000) + "0]}")
                        .getBytes(StandardCharsets.UTF_8))
                .expect(400)
                .at("/detail"))
        .contains("1,000,000 values");
    client.post(VALIDATE, Fixtures.document("boiler")).expect(200);
  }

  @Test
  void answers503WhenOverloadedAndRecovers() throws IOException {
    List<Socket> stalled = new ArrayList<>();
    for (int i = 0; i < MAX_REQUESTS; i++) {
      stalled.add(
          client.raw(
              "POST " + VALIDATE + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\n{"));
    }
    Served.await(
        "all to be let in",
        () ->
            client
                .get("/q/metrics")
                .text()
                .contains("fluecheck_requests_under_way " + MAX_REQUESTS));
    assertThat(client.post(VALIDATE, Fixtures.document("boiler")).expect(503).header("Retry-After"))
        .isNotEmpty();
    client.get("/q/health/ready").expect(200);

    for (Socket socket : stalled) {
      socket.close();
    }
    Served.await(
        "all to be let go",
        () -> client.get("/q/metrics").text().contains("fluecheck_requests_under_way 0"));
    client.post(VALIDATE, Fixtures.document("boiler")).expect(200);
    assertThat(client.get("/q/metrics").text())
        .contains("fluecheck_validations_total{regulator=\"carb\"");
  }

  @Test
  void keepsARecordThroughCorrectionAndSignOff() {
    Client.Reply first = client.post("/api/v1/tests", Specimens.drifted()).expect(201);
    String record = first.header("Location");
    assertThat(client.post("/api/v1/tests", Specimens.drifted()).expect(200).at("/id"))
        .isEqualTo(first.at("/id"));
    assertThat(client.get(record).json().get("report"))
        .isEqualTo(client.post(VALIDATE, Specimens.drifted()).json());
    assertThat(client.get(record + "/revisions/1/files/0").response().body())
        .isEqualTo(Json.compact(Specimens.drifted()));

    assertThat(
            client
                .post(record + "/revisions?note=Typing+slip", Fixtures.document("boiler"))
                .expect(201)
                .at("/revision"))
        .isEqualTo("2");
    assertThat(client.get(record + "/revisions/2/changes").json().get("entries").toString())
        .isEqualTo(
            "[{\"what\":\"analyzers › NOx › bias checks › 2 › upscale\",\"before\":\"46.2\",\"after\":\"49.5\"}]");
    JsonNode decision = SourceText.yaml("{decision: accepted, note: Checked}").tree();
    client.post(record + "/revisions/1/sign-off", decision).expect(409);
    client.post(record + "/revisions/2/sign-off", decision).expect(201);
    client.form(record + "/revisions/2/comments", "text", "Late").expect(409);
    assertThat(
            client
                .get("/api/v1/tests?facility=steam&standing=accepted&date=2026-03-10")
                .at("/tests/0/id"))
        .isEqualTo(first.at("/id"));
  }

  @Test
  void reloadsRulesAndKeepsTheWorkingOnesWhenAChangeIsBroken() throws IOException {
    Path profile = folder.resolve("rules/regulators/county.yaml");
    Files.writeString(profile, "id: county\nname: Example County\nextends: nobody\n");
    Served.await(
        "the error",
        () -> client.get("/api/v1/rules").at("/errors/0/file").contains("county.yaml"));
    assertThat(client.get("/q/health/ready").expect(200).text()).contains("county.yaml");
    assertThat(served.log()).contains("county.yaml");
    client.post(VALIDATE, Fixtures.document("boiler")).expect(200);

    Files.writeString(profile, "id: county\nname: Example County\nextends: carb\n");
    Served.await(
        "the new regulator",
        () ->
            client.post(VALIDATE + "?regulator=county", Fixtures.document("boiler")).status()
                == 200);
    assertThat(client.get("/api/v1/rules").json().get("errors")).isEmpty();
    Files.delete(profile);
    Served.await(
        "it to go again", () -> client.get("/api/v1/rules?regulator=county").status() == 400);
  }

  @Test
  void describesEveryRouteAndSchema() {
    JsonNode api = client.get("/q/openapi?format=json").expect(200).json();
    List<String> described = new ArrayList<>();
    api.get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                        method ->
                            described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));

    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            Routes.all().stream().filter(route -> route.contains(" /api/")).toList());
    assertThat(api.findValuesAsText("$ref"))
        .allSatisfy(
            reference -> assertThat(api.at(reference.substring(1))).as(reference).isNotEmpty());
    assertThat(client.get("/api/v1/schemas/document.json").json())
        .hasToString(Schemas.document().toString());
    assertThat(client.get("/q/swagger-ui/").expect(200).text()).contains("Fluecheck API");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void finishesTheRequestUnderWayWhenToldToStop() throws IOException {
    try (Socket slow =
        client.raw(
            "POST /api/v1/tests HTTP/1.1\r\nHost: localhost\r\nContent-Length: 20\r\n\r\n{\"regulator\":")) {
      Served.await(
          "it to be let in",
          () -> client.get("/q/metrics").text().contains("fluecheck_requests_under_way 1"));
      CompletableFuture<Process> stopped = served.stop();
      Served.await(
          "the stop to begin",
          () -> client.get("/api/v1/tests").header("Connection").equals("close"));
      slow.getOutputStream().write("\"carb\"}".getBytes(StandardCharsets.UTF_8));
      assertThat(Client.statusLine(slow)).contains("201");
      stopped.join();
    }
    assertThat(served.log()).contains("Stopped.").doesNotContain("\tat ");
    assertThat(folder.resolve("fluecheck-data/records.db-wal")).doesNotExist();
  }
}
