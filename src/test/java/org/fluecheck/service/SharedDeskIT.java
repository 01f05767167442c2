package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.schema.SourceText;
import org.fluecheck.store.Database;
import org.fluecheck.store.Integrity;
import org.fluecheck.store.Postgres;
import org.fluecheck.store.Role;
import org.fluecheck.store.Specimens;
import org.fluecheck.store.Store;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two instances on one PostgreSQL, with an account of each role. */
class SharedDeskIT {
  private static final String PASSWORD = "a long enough password";
  private static final String REVISION = "/{id}/revisions/{revision}";

  /** The least role for each route that not every account may use. */
  private static final Map<String, Role> RESERVED =
      Map.ofEntries(
          Map.entry("POST /api/v1/tests" + REVISION + "/comments", Role.REVIEWER),
          Map.entry("POST /api/v1/tests" + REVISION + "/sign-off", Role.REVIEWER),
          Map.entry("POST /records" + REVISION + "/comments", Role.REVIEWER),
          Map.entry("POST /records" + REVISION + "/sign-off", Role.REVIEWER),
          Map.entry("GET /audit", Role.REVIEWER),
          Map.entry("POST /api/v1/amendments", Role.REGULATOR),
          Map.entry("GET /api/v1/amendments/{amendment}/impact", Role.REGULATOR),
          Map.entry("POST /api/v1/amendments/{amendment}/publish", Role.REGULATOR),
          Map.entry("GET /amendments/new", Role.REGULATOR),
          Map.entry("GET /amendments/workbook", Role.REGULATOR),
          Map.entry("POST /amendments", Role.REGULATOR),
          Map.entry("POST /amendments/{amendment}/publish", Role.REGULATOR));

  private static final Set<String> PUBLIC =
      Set.of("GET /login", "POST /login", "GET /report.css", "GET /api/v1/schemas/{name}");

  @TempDir static Path folder;
  private static Store store;
  private static Served one;
  private static Served two;
  private static final Map<Role, String> TOKENS = new EnumMap<>(Role.class);

  @BeforeAll
  static void start() {
    String url = Postgres.newDatabase();
    store = new Store(Database.at(url));
    for (Role role : Role.values()) {
      store.accounts().add(role.toString(), role, PASSWORD, "test");
      TOKENS.put(role, store.tokens().create(role.toString(), "", "test"));
    }
    one = new Served(folder, "--database", url);
    two = new Served(folder, "--database", url, "--public-url", "https://desk.example.org");
    as(Role.SUBMITTER, one).post("/api/v1/tests", Fixtures.document("boiler")).expect(201);
  }

  @AfterAll
  static void stop() {
    one.close();
    two.close();
    store.close();
  }

  @Test
  void everyRouteAdmitsJustItsRoles() {
    List<String> routes =
        Routes.all().stream().sorted(Comparator.comparing("POST /logout"::equals)).toList();
    assertThat(routes).containsAll(RESERVED.keySet()).containsAll(PUBLIC);
    Browsing stranger = Browsing.anonymous(one.client());
    for (String route : routes) {
      if (!PUBLIC.contains(route)) {
        Client.Reply reply =
            call(route, stranger, one.client().with("Authorization", "Bearer fc_made_up"));
        assertThat(reply.status() + " " + reply.header("Location"))
            .as(route)
            .matches("401 |303 /login\\?next=.*");
      }
    }
    for (Role role : Role.values()) {
      Browsing browser = Browsing.signedIn(one.client(), role.toString(), PASSWORD);
      for (String route : routes.stream().filter(route -> !route.equals("POST /login")).toList()) {
        Client.Reply reply = call(route, browser, as(role, one));
        if (role.includes(RESERVED.getOrDefault(route, Role.SUBMITTER))) {
          assertThat(reply.status())
              .as(role + " " + route + "\n" + reply.text())
              .isIn(200, 303, 400, 404);
          assertThat(reply.header("Location")).doesNotContain("next=");
        } else {
          assertThat(reply.status()).as(role + " " + route).isEqualTo(403);
        }
      }
      browser.client().get("/api/v1/tests").expect(401);
    }
    one.client().get("/q/metrics").expect(401);
    as(Role.SUBMITTER, one).get("/q/metrics").expect(200);
    one.client().get("/q/health/ready").expect(200);
  }

  @Test
  void noFormIsTakenWithoutItsTokenAndNoCookieWritesToTheApi() {
    Browsing browser = Browsing.signedIn(one.client(), "regulator", PASSWORD);
    Browsing forger = new Browsing(browser.client(), Browsing.anonymous(one.client()).token());
    for (String route : Routes.all().stream().filter(route -> route.startsWith("POST")).toList()) {
      call(route, forger, browser.client()).expect(route.contains("/api/") ? 401 : 403);
    }
    new Browsing(browser.client().with("Origin", "https://evil.example"), browser.token())
        .post("/account/tokens")
        .expect(403);
    assertThat(browser.client().get("/").header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self'")
        .doesNotContain("unsafe");
  }

  @Test
  void signingInIsThrottledAcrossInstancesAndLeadsOnlyToThisDesk() {
    store.accounts().add("forgetful", Role.SUBMITTER, PASSWORD, "test");
    Browsing first = Browsing.anonymous(one.client());
    for (String elsewhere : List.of("//evil.example", "/\\evil.example", "https://evil.example")) {
      assertThat(
              first
                  .post("/login", "name", "forgetful", "password", PASSWORD, "next", elsewhere)
                  .header("Location"))
          .isEqualTo("/");
    }
    for (int i = 0; i < 5; i++) {
      first.post("/login", "name", "forgetful", "password", "wrong").expect(401);
    }
    Browsing behindProxy =
        Browsing.anonymous(two.client().with("Origin", "https://desk.example.org"));
    assertThat(
            behindProxy
                .post("/login", "name", "forgetful", "password", PASSWORD)
                .expect(429)
                .header("Retry-After"))
        .isNotEmpty();
    assertThat(two.client().get("/login").header("Set-Cookie"))
        .startsWith("__Host-")
        .containsIgnoringCase("secure")
        .containsIgnoringCase("httponly");
  }

  @Test
  void aUserMakesAndRevokesTokensAndChangesTheirPassword() {
    store.accounts().add("field", Role.SUBMITTER, PASSWORD, "test");
    Browsing browser = Browsing.signedIn(one.client(), "field", PASSWORD);
    String token =
        Pattern.compile("fc_\\w{64}")
            .matcher(browser.post("/account/tokens", "label", "van").text())
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    Client program = two.client().with("Authorization", "Bearer " + token);
    program.get("/api/v1/tests/1").expect(200);
    program.post("/api/v1/tests/1/revisions", Specimens.drifted()).expect(403);

    browser
        .post("/account/tokens/" + TOKENS.get(Role.REGULATOR).substring(0, 12) + "/revoke")
        .expect(404);
    browser.post("/account/tokens/" + token.substring(0, 12) + "/revoke").expect(303);
    program.get("/api/v1/tests/1").expect(401);

    browser
        .post(
            "/account/password",
            "current",
            "wrong",
            "password",
            " spaces at the ends ",
            "again",
            " spaces at the ends ")
        .expect(400);
    browser
        .post(
            "/account/password",
            "current",
            PASSWORD,
            "password",
            " spaces at the ends ",
            "again",
            " spaces at the ends ")
        .expect(303);
    browser.client().get("/records").expect(303);
    Browsing.signedIn(one.client(), "field", " spaces at the ends ")
        .client()
        .get("/records")
        .expect(200);
  }

  @Test
  void theSameUploadToBothAtOnceMakesOneRecord() {
    ObjectNode test = Fixtures.document("boiler").put("id", "twice");
    List<Client.Reply> replies =
        Stream.of(one, two, one, two)
            .map(
                served ->
                    CompletableFuture.supplyAsync(
                        () -> as(Role.SUBMITTER, served).post("/api/v1/tests", test),
                        task -> new Thread(task).start()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();

    assertThat(replies)
        .extracting(Client.Reply::status)
        .containsExactlyInAnyOrder(201, 200, 200, 200);
    assertThat(replies.stream().map(reply -> reply.at("/id")).distinct()).hasSize(1);
    assertThat(Integrity.of(store, null).faults()).isEmpty();
  }

  @Test
  void bothInstancesAgreeAtOnceAfterAnAmendment() {
    Client agency = as(Role.REGULATOR, one);
    String stored = agency.get("/api/v1/tests/1/revisions/1/report").text();
    JsonNode proposal =
        SourceText.yaml(
                "{regulator: carb, effective: 2026-06-01, reason: Tighter, set: [analyzer.drift.max=0.8]}")
            .tree();
    String draft =
        "/api/v1/amendments/" + agency.post("/api/v1/amendments", proposal).expect(201).at("/id");
    String rival =
        "/api/v1/amendments/"
            + as(Role.REGULATOR, two).post("/api/v1/amendments", proposal).expect(201).at("/id");
    Client.Reply impact = agency.get(draft + "/impact").expect(200);
    assertThat(List.of(impact.at("/affected/0/effect/after"), impact.at("/affected/0/covered")))
        .containsExactly("invalid", "false");
    assertThat(validateOn("2026-06-01", two).at("/verdict")).isEqualTo("valid");

    agency.form(draft + "/publish").expect(200);

    assertThat(validateOn("2026-06-01", two).at("/verdict")).isEqualTo("invalid");
    assertThat(validateOn("2026-06-01", two).text())
        .isEqualTo(validateOn("2026-06-01", one).text());
    assertThat(validateOn("2026-05-31", two).at("/verdict")).isEqualTo("valid");
    as(Role.REGULATOR, two).form(rival + "/publish").expect(409);
    assertThat(as(Role.SUBMITTER, two).get("/api/v1/tests/1/revisions/1/report").text())
        .isEqualTo(stored);
  }

  /** The boiler, whose NOx analyzer drifts by 0.9 % of range, on another day. */
  private static Client.Reply validateOn(String date, Served served) {
    return as(Role.SUBMITTER, served)
        .post(
            "/api/v1/validate",
            "application/json",
            Fixtures.document("boiler")
                .toString()
                .replace("2026-03-10", date)
                .getBytes(StandardCharsets.UTF_8))
        .expect(200);
  }

  private static Client as(Role role, Served served) {
    return served.client().with("Authorization", "Bearer " + TOKENS.get(role));
  }

  /** Calls a route with no content, so that one which admits the caller still changes little. */
  private static Client.Reply call(String route, Browsing browser, Client api) {
    String path =
        route
            .split(" ")[1]
            .replace("{index}", "0")
            .replace("{amendment}", "999")
            .replaceAll("\\{\\w+}", "1");
    if (path.startsWith("/api/")) {
      return route.startsWith("GET") ? api.get(path) : api.form(path);
    }
    return route.startsWith("GET") ? browser.client().get(path) : browser.post(path);
  }
}
