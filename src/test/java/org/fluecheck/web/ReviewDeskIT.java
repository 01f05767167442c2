package org.fluecheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.fluecheck.Fixtures;
import org.fluecheck.schema.Json;
import org.fluecheck.service.Client;
import org.fluecheck.service.Served;
import org.fluecheck.store.Database;
import org.fluecheck.store.Role;
import org.fluecheck.store.Specimens;
import org.fluecheck.store.Store;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * The whole job in a real browser. Pictures of the pages are left in {@code target/screenshots}.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReviewDeskIT {
  private static final String PASSWORD = "a long enough password";

  @TempDir static Path folder;
  private static Chromium chromium;
  private static Served served;
  private static String token;

  private final List<String> complaints = new ArrayList<>();
  private Page page;

  @BeforeAll
  static void start() {
    chromium = new Chromium();
    PlaywrightAssertions.setDefaultAssertionTimeout(Duration.ofSeconds(30).toMillis());
    try (Store store = new Store(Database.in(folder))) {
      store.accounts().add("qa", Role.REVIEWER, PASSWORD, "test");
      store.accounts().add("agency", Role.REGULATOR, PASSWORD, "test");
      token = store.tokens().create("qa", "test software", "test");
    }
    served = new Served(folder, "--data", folder);
  }

  @AfterAll
  static void stop() {
    if (chromium != null) {
      chromium.close();
      served.close();
    }
  }

  @BeforeEach
  void open() {
    page = chromium.open(served.url());
    page.onDialog(Dialog::accept);
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            complaints.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().contains(served.url()) && !request.url().startsWith("data:")) {
            complaints.add("Fetched " + request.url());
          }
        });
  }

  @AfterEach
  void nothingBrokeAndNothingCameFromElsewhere() {
    page.context().close();
    Assertions.assertThat(complaints).isEmpty();
  }

  @Test
  @Order(1)
  void uploadFindingCorrectionSignOff() {
    signIn("qa", "/");
    picture("validate");
    choose(
        Fixtures.set(
            Fixtures.set(Specimens.drifted(), "/analyzers/0/rnage", "100"),
            "/analyzers/1/responseTime",
            "45"));
    assertThat(page.locator(".source .faulty").first()).containsText("Did you mean \"range\"?");
    picture("refused");

    drop(Specimens.drifted());
    assertThat(page.locator("#fc-verdict h1")).containsText("invalid");
    picture("report");
    press("Judge under EPA");
    assertThat(page.locator("#fc-verdict")).containsText("Judged under EPA");
    press("Judge under CARB");
    assertThat(page.locator("#fc-verdict")).containsText("Judged under CARB");
    press("Compare regulators");
    assertThat(page.locator("#comparison")).containsText("drift");
    picture("comparison");
    Assertions.assertThat(page.waitForDownload(() -> press("PDF")).path())
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF");
    press("Save as a record");
    assertThat(page.locator("h1").first()).hasText("Record 1, revision 1");
    page.locator("#fc-attention .on-finding").first().click();
    page.locator("#comment textarea").fill("The strip chart shows 49.5, not 46.2. A typing slip?");
    press("Add comment");
    assertThat(page.locator("#comments .comment")).containsText("drift, run 1, NOx");
    assertThat(page.locator("#fc-attention .comment")).containsText("A typing slip?");
    page.navigate("/records/1");
    picture("record");

    press("Accept");
    assertThat(page.locator("#sign-off")).containsText("Give a note that says why it is accepted");
    page.getByText("Upload a correction").click();
    choose(Fixtures.document("boiler"));
    page.getByLabel("What changed, and why").fill("Typed from the strip chart.");
    press("Save as revision 2");
    assertThat(page.locator("#changes"))
        .containsText(Pattern.compile("NOx › bias checks › 2 › upscale\\s*46.2\\s*49.5"));
    picture("revision");
    press("Accept");
    assertThat(page.locator("#sign-off")).containsText("Signed off accepted");
    assertThat(page.locator("#comment")).hasCount(0);
  }

  @Test
  @Order(2)
  void searchTrendsCatalogueAndAudit() {
    Client program = served.client().with("Authorization", "Bearer " + token);
    for (int month = 4; month <= 9; month++) {
      ObjectNode test =
          Fixtures.set(
              Fixtures.document("boiler"),
              "/analyzers/0/biasChecks/3/upscale",
              String.valueOf((504 - 5 * month) / 10.0));
      program
          .post(
              "/api/v1/tests",
              "application/json",
              test.toString()
                  .replace("2026-03-", "2026-0" + month + "-")
                  .getBytes(StandardCharsets.UTF_8))
          .expect(201);
    }
    String markup = "<img src=x onerror=alert(1)> {frame.token}";
    program
        .post(
            "/api/v1/tests",
            Fixtures.set(Fixtures.document("refinery"), "/source/facility", "'" + markup + "'"))
        .expect(201);

    signIn("qa", "/records");
    picture("records");
    page.getByLabel("Facility").fill("onerror");
    page.keyboard().press("Enter");
    assertThat(page.locator("tbody tr")).hasCount(1);
    page.getByText(markup).click();
    assertThat(page.locator("main")).containsText(markup);
    assertThat(page.locator("main img")).hasCount(0);

    page.navigate("/trends");
    page.getByLabel("Analyzer").selectOption("NOx at Example Steam Plant, Boiler 2");
    page.getByText("Show").first().click();
    assertThat(page.locator(".drift .over")).hasCount(2);
    assertThat(page.locator("#rules tbody")).containsText("analyzer.drift");
    picture("trends");

    page.navigate("/rules?regulator=carb");
    page.getByLabel("Find a rule").fill("analyzer.drift");
    page.locator(".rule:visible summary").first().click();
    assertThat(page.locator(".rule[open]")).containsText("at most 3 %");
    picture("rules");

    page.navigate("/audit");
    assertThat(page.locator("tbody")).containsText("signed record 1, revision 2, as accepted");
    picture("audit");
    page.navigate("/account");
    picture("account");
    page.navigate("/records/999");
    picture("problem");
    page.navigate("/q/swagger-ui/");
    assertThat(page.locator("body")).containsText("/api/v1/validate");
    picture("api");
  }

  @Test
  @Order(3)
  void draftImpactPublish() {
    signIn("agency", "/rules");
    page.getByLabel("Find a rule").fill("analyzer.drift");
    page.locator(".rule:visible summary").first().click();
    page.locator(".rule[open]").getByText("Amend this rule").click();
    page.getByLabel("Effective date").fill("2026-07-01");
    page.getByLabel("Reason").fill("Newer analyzers hold a tighter drift.");
    page.getByLabel("Make it at most").fill("2 furlongs");
    press("Save the draft and see its impact");
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("furlongs");
    page.getByLabel("Make it at most").fill("2 %");
    picture("amendment-form");
    press("Save the draft and see its impact");

    assertThat(page.locator("#redline ins")).containsText("2 %");
    // June's drift is 2.4 % and July's 2.9 %; those of August and September failed already.
    assertThat(page.locator("#tally")).containsText("Verdict worse: 2;");
    assertThat(page.locator("#affected tr").first()).containsText("only if repeated");
    picture("amendment");
    press("Publish");
    assertThat(page.locator(".heading")).containsText("published");
    page.navigate("/amendments");
    picture("amendments");

    page.navigate("/records/5");
    assertThat(page.locator("#fc-verdict h1")).not().containsText("invalid");
    page.getByText("Upload a correction").click();
    press("Judge the same files again");
    assertThat(page.locator("#changes h2"))
        .containsText(Pattern.compile(": valid\\s*→\\s*invalid"));
  }

  private void signIn(String name, String path) {
    page.navigate(path);
    picture("login");
    page.getByLabel("Name").fill(name);
    page.getByLabel("Password").fill(PASSWORD);
    page.keyboard().press("Enter");
    page.waitForURL(served.url() + path);
  }

  private void choose(JsonNode document) {
    page.locator("input[name=document]")
        .setInputFiles(new FilePayload("boiler.json", "application/json", Json.indented(document)));
  }

  private void drop(JsonNode document) {
    page.evaluate(
        """
        text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], 'boiler.json'));
          document.querySelector('[data-drop]').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
        }""",
        document.toString());
  }

  private Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private void press(String name) {
    button(name).click();
  }

  private void picture(String name) {
    page.waitForLoadState();
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .as(name + " fits the window")
        .isEqualTo(true);
  }
}
