package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fluecheck.Fixtures;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.bridge.live.LiveStatus;
import org.fluecheck.bridge.recorder.LoopbackApi;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From marks and samples to the document, and to what the operator is told. */
class DayTest {
  private Bench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @AfterEach
  void close() throws IOException {
    bench.close();
  }

  private JsonNode nox(String pointer) {
    return bench.document().at("/analyzers/0" + pointer);
  }

  private List<String> problems() {
    return bench.status().problems().stream()
        .map(item -> item.status() + " " + item.rule() + " " + item.where())
        .distinct()
        .toList();
  }

  @Test
  void aResponseIsTheMeanOfItsLastStableSamplesAndCitesThem() {
    bench.type("bias mid").reads(0, 30, 48, 49.6, 49.7, 50.1).type("sample");
    assertThat(nox("/biasChecks/0/upscale").asText()).isEqualTo("49.8");
    assertThat(nox("/biasChecks/0/extensions/bridge/upscale"))
        .hasToString("{\"mark\":2,\"samples\":3,\"firstEntry\":6,\"lastEntry\":8}");
  }

  @Test
  void theLastGasStillInTheLineIsNoResponse() {
    bench.type("bias mid").reads(50, 50, 50, 50);
    assertThat(bench.operator.enter("bias zero")).contains("No response was recorded for NOx");
    bench.holds(0, 2).reads(3, 9).type("sample");
    assertThat(nox("/biasChecks/0").has("upscale") || nox("/biasChecks/0").has("zero")).isFalse();
  }

  @Test
  void anAnalyzerOnItsOwnSpanGasGivesNoBiasResponse() {
    bench
        .type("bias mid")
        .holds(50, 1)
        .journal
        .add(
            List.of(
                new Sample(
                    Gas.NOX,
                    Sample.State.CALIBRATING,
                    BigDecimal.valueOf(50),
                    Analyzer.ReadingUnit.PPM,
                    "span",
                    null)));
    bench.reads(50).type("sample");
    assertThat(nox("/biasChecks/0").has("upscale")).isFalse();
  }

  @Test
  void responseTimeIsTheSlowerWayAndTheReturnToZeroIsNoNewCheck() {
    bench.type("bias zero").holds(0, 1).type("bias mid").reads(0, 47.4, 47.5).holds(50, 1);
    assertThat(nox("/responseTime").asText()).isEqualTo("20 s");
    bench.type("bias zero").reads(50, 20, 2.6, 2.5).holds(0, 1).type("sample");
    assertThat(nox("/responseTime").asText()).isEqualTo("30 s");
    assertThat(nox("/biasChecks").size()).isEqualTo(1);
  }

  @Test
  void aRepeatedCheckDoesNotHideTheOneThatFailed() {
    bench
        .calibrate()
        .biasCheck(49.8)
        .type("run start")
        .holds(40, 30)
        .type("run stop")
        .biasCheck(46)
        .biasCheck(49.8);
    assertThat(problems()).contains("FAIL analyzer.drift run 1");
    bench.type("void 1 drifted");
    assertThat(problems()).isEmpty();
  }

  @Test
  void calibrationGasNeverCountsAsStackGas() {
    bench
        .type("run start")
        .reads(40, 40)
        .type("bias mid")
        .reads(50, 50)
        .type("sample")
        .reads(50, 45, 41, 40, 40, 40)
        .type("bias zero")
        .reads(0, 0)
        .type("run stop");
    assertThat(bench.document().at("/runs/0/instrumental/readings/NOx/values"))
        .hasToString("[40,null,null,40,40]");
    assertThat(bench.document().at("/runs/0/end").asText()).endsWith("07:01:40");
  }

  @Test
  void pointTimesThatDifferOnlyByTypingCountAsTheShortest() {
    bench
        .type("run start", "point")
        .holds(40, 2)
        .type("point")
        .holds(40, 2)
        .reads(40)
        .type("run stop");
    bench.type("run start", "point").holds(40, 3).type("point").holds(40, 1).type("run stop");
    assertThat(bench.document().findValues("pointTimes"))
        .hasToString("[[\"120 s\",\"120 s\"], [\"180 s\",\"60 s\"]]");
  }

  @Test
  void aFailedCheckShowsBeforeThereIsARun() {
    assertThat(problems()).isEmpty();
    assertThat(bench.status().owed())
        .extracting(LiveStatus.Item::rule)
        .contains("system.leak", "analyzer.calibration-error", "analyzer.bias");
    bench.type("cal mid").holds(52.1, 1);
    assertThat(problems()).containsExactly("FAIL analyzer.calibration-error before run 1");
    bench.type("adjust NOx").calibrate().biasCheck(45);
    assertThat(problems()).containsExactly("FAIL analyzer.bias before run 1");
    assertThat(bench.status().problems()).hasSize(1);
  }

  @Test
  void whatIsNotYetDueIsNeitherFailedNorOwed() {
    bench.calibrate().biasCheck(49.8);
    assertThat(bench.status().owed()).isEmpty();
    bench
        .type(
            "run start",
            "point A1",
            "meter start 1 ft3",
            "meter A1, 5 min, 3.5 ft3, 70 F, 55 F, 4 inHg")
        .holds(40, 1);
    assertThat(problems()).isEmpty();
    assertThat(bench.status().owed()).isEmpty();
    assertThat(bench.status().verdict()).isNotEqualTo(Verdict.VALID);
    bench.type("run stop");
    assertThat(bench.status().owed()).extracting(LiveStatus.Item::rule).contains("analyzer.bias");
  }

  @Test
  void anOverdueBiasCheckFailsWhileTheRunGoesOn() {
    bench.calibrate().biasCheck(49.8).type("run start").holds(40, 125);
    assertThat(problems()).containsExactly("FAIL analyzer.bias-interval run 1");
    assertThat(bench.status().countdowns())
        .extracting(LiveStatus.Countdown::secondsLeft)
        .containsExactly(-300L);
  }

  @Test
  void countdownsFollowTheCatalogue() {
    bench.calibrate().biasCheck(49.8).type("run start").holds(40, 30);
    assertThat(bench.status().countdowns())
        .extracting(LiveStatus.Countdown::describe)
        .containsExactly("next bias check in run 1: 1 h 30 min left");
    bench
        .type(
            "set gasAnalysis {purpose: excess-air, sampling: multi-point, analyzer: orsat}",
            "run stop")
        .holds(40, 10);
    assertThat(bench.status().countdowns())
        .extracting(LiveStatus.Countdown::describe)
        .containsExactly("analyze the bag of run 1: 3 h 50 min left");
    bench.type("orsat 9.6 4.1 0", "orsat 9.6 4.1 0", "orsat 9.6 4.2 0");
    assertThat(bench.status().countdowns()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bais mid",
        "bias",
        "bias mid SO2",
        "cal low",
        "run stop",
        "point A1",
        "undo",
        "set flow 12",
        "set flwo 1 dscfm",
        "set start now",
        "set /analyzers/0/biasChecks []",
        "set instrumental/readings/NOx/average 3",
        "orsat 90 90",
        "weigh check",
        "meter start 5",
        "for 1 run start",
        "void 1 x",
        "set a/3/- {",
        "set /analyzers/0/responseTime soon",
        ""
      })
  void aSlipIsRefusedAndNotRecorded(String command) {
    assertThatThrownBy(() -> bench.operator.enter(command)).isInstanceOf(RefusedException.class);
    assertThat(bench.journal.entries()).hasSize(1);
  }

  @Test
  void aLaterLeakCheckDoesNotMendEarlierRuns() {
    bench.type("leak fail", "run start").reads(40).type("run stop");
    assertThatThrownBy(() -> bench.type("leak pass")).hasMessageContaining("Void them");
    bench.type("leak after 0.05 cfm at 15 inHg");
    assertThatThrownBy(() -> bench.type("leak after 0 cfm at 15 inHg"))
        .hasMessageContaining("does not replace");
  }

  @Test
  void aRunThatEndsBetweenPollsHasNoGap() {
    bench.reads(40).clock.pass(Duration.ofSeconds(-5));
    bench.type("run start").clock.pass(Duration.ofSeconds(5));
    assertThat(bench.document().at("/runs/0/instrumental/readings/NOx/values")).isEmpty();
    bench.reads(40, 42).clock.pass(Duration.ofSeconds(-2));
    bench.type("run stop");
    assertThat(bench.document().at("/runs/0/instrumental/readings/NOx/values"))
        .hasToString("[41,42]");
  }

  @Test
  void whatIsTakenBackStaysOnRecord() {
    bench.type("run start", "undo");
    assertThat(bench.document().get("runs")).isEmpty();
    assertThat(bench.document().at("/extensions/bridge/marks/0/undone").asBoolean()).isTrue();
  }

  @Test
  void testSoftwareCanGiveCommandsAndWebPagesCannot() throws Exception {
    try (LoopbackApi api =
        new LoopbackApi(0, bench.operator, new LiveJudge(Fixtures.VALIDATOR, null))) {
      HttpClient client = HttpClient.newHttpClient();
      HttpRequest.Builder start =
          HttpRequest.newBuilder(api.address().resolve("/commands"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString("{\"command\": \"run start\"}"));
      assertThat(
              client
                  .send(
                      start.copy().header("Origin", "null").build(),
                      HttpResponse.BodyHandlers.ofString())
                  .statusCode())
          .isEqualTo(403);
      assertThat(client.send(start.build(), HttpResponse.BodyHandlers.ofString()).body())
          .contains("Run 1: run start", "\"countdowns\"");
      assertThat(client.send(start.build(), HttpResponse.BodyHandlers.ofString()).body())
          .contains("400", "under way");
    }
  }
}
