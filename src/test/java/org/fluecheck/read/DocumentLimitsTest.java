package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import org.fluecheck.Fixtures;
import org.fluecheck.cases.Edits;
import org.fluecheck.render.Format;
import org.fluecheck.render.Style;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is past a limit is refused, and says which; what users bring is not. */
class DocumentLimitsTest {
  private static Submission read(String name, String text) {
    return DocumentReader.read(new Input(name, text.getBytes(StandardCharsets.UTF_8)));
  }

  private static ArrayNode copies(JsonNode item, int count) {
    return JsonNodeFactory.instance.arrayNode().addAll(Collections.nCopies(count, item));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.json | {"notes": [   | 1,  | 1000000 | 1]}  | limit of 1,000,000 values
      a.json | {"notes": [   | {}, | 250000  | {}]} | limit of 250,000 fields, blocks and lists
      a.json | {"notes":     | [   | 64      | ]    | nesting depth (65)
      a.yaml | ''            | [   | 65      | ]    | nesting depth (65)
      a.json | {"            | a   | 1001    | ":1} | 1,000 characters in the name of a field
      a.yaml | '#'           | a   | 1000000 | ''   | line of YAML may have 1,000,000 characters
      a.json | {"id": "      | a   | 201     | "}   | /id: The text has 201 characters; the limit is 200
      a.json | {"source": {"unit": " | a | 10001 | "}} | /source/unit: The text has 10001 characters
      a.json | {"format": 1  | 1   | 24      | }    | at most 24 digits
      a.json | {"format": 1e | 9   | 9       | }    | out of range
      a.yaml | '{a: &x 1, b: ' | *x | 1      | }    | aliases are not read
      """)
  void refusesTextPastALimit(
      String name, String before, String piece, int times, String after, String says) {
    assertThatThrownBy(() -> read(name, before + piece.repeat(times) + after))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(says);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /analyzers/0/stratification             | 1       | 500
      /analyzers/0/biasChecks                 | {}      | 2000
      /runs/0/instrumental/pointTimes         | 1 s     | 500
      /runs/0/instrumental/ventAnalyses       | {o2: 4} | 200
      /runs/0/gasAnalysis/analyses            | {o2: 4} | 200
      /runs/0/gasAnalysis/points              | {}      | 500
      /runs/0/moisture/meterChecks/postTestFactors | 1  | 2000
      /gasAudit/lowOxygen/analyses            | {o2: 4} | 200
      """)
  void aListMayReachItsLimitButNotPassIt(String pointer, String item, int most) {
    ObjectNode document = Fixtures.document("full");
    Edits.remove(document, "/runs/0/instrumental/points");
    Edits.set(document, pointer, copies(SourceText.yaml(item).tree(), most));
    DocumentReader.bind(document);

    Edits.set(document, pointer, copies(SourceText.yaml(item).tree(), most + 1));
    assertThatThrownBy(() -> DocumentReader.bind(document))
        .hasMessage(
            pointer + ": The list has " + (most + 1) + " items; the limit is " + most + ".");
  }

  @Test
  void listsAreBoundedTogether() {
    ObjectNode document = withRuns(60);
    for (int i = 0; i < 60; i++) {
      Edits.set(document, "/runs/" + i + "/velocity/points", copies(document.objectNode(), 500));
    }
    assertThatThrownBy(() -> DocumentReader.bind(document)).hasMessageContaining("items in all");
  }

  @Test
  void aFewRowsCannotMakeEndlessSeries() {
    ObjectNode document = Fixtures.document("boiler");
    ArrayNode runs = document.putArray("runs");
    StringBuilder log = new StringBuilder("Time,NOx (ppm)\n");
    for (int month = 3; month <= 9; month++) {
      String day = "2026-0" + month + "-1";
      runs.addObject()
          .put("id", "R" + month)
          .put("start", day + "0T08:00")
          .put("end", day + "9T08:00");
      log.append(day + "0 08:00:00,1\n" + day + "0 08:00:01,2\n" + day + "0 08:00:02,3\n");
    }
    List<Input> logs =
        List.of(new Input("log.csv", log.toString().getBytes(StandardCharsets.UTF_8)));
    assertThatThrownBy(() -> DocumentReader.read(new Input("a.json", Json.compact(document)), logs))
        .hasMessageContaining("5000000 logging intervals in all");
  }

  @Test
  void onlySoManyFaultsAreListed() {
    RefusedException refusal =
        catchThrowableOfType(
            RefusedException.class,
            () -> read("a.json", "{\"runs\": [" + "1,".repeat(5000) + "1]}"));
    assertThat(refusal.errors()).hasSize(1001);
    assertThat(refusal).hasMessageContaining("more faults than the 1000 listed");
  }

  @Test
  void aLongValueIsNotQuotedWhole() {
    assertThatThrownBy(() -> read("a.json", "{\"date\": \"" + "x".repeat(100_000) + "\"}"))
        .message()
        .hasSizeLessThan(600)
        .contains("x...x", "is not a date");
  }

  @Test
  void yamlMayBeAsLargeAsJson() {
    String comments = ("#" + "x".repeat(99) + "\n").repeat(40_000);
    assertThat(read("a.yaml", "notes: a\n" + comments + "id: large").test().id())
        .isEqualTo("large");
  }

  @Test
  void runsAndChecksThatMultiplyPastTheReportsLimitAreRefused() {
    ObjectNode document = withRuns(30);
    Edits.set(
        document,
        "/analyzers/0/adjustments",
        copies(SourceText.yaml("{time: '2026-03-10T07:40:00'}").tree(), 2000));
    assertThatThrownBy(() -> Fixtures.validate(document, "epa"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("limit of 50,000 findings");
  }

  @Test
  void aReportTooLongForPaperIsRefusedInThatFormatOnly() {
    Report report = Fixtures.validate(withRuns(120), "carb");
    Style style = new Style("long.json", false, false, false);
    assertThatThrownBy(() -> Format.PDF.render(report, style))
        .hasMessageContaining("as pdf the limit is 8000");
    assertThat(Format.CSV.render(report, style)).isNotEmpty();
  }

  /** The boiler's first run, made again every two hours. */
  private static ObjectNode withRuns(int count) {
    ObjectNode document = Fixtures.document("boiler");
    ObjectNode first = (ObjectNode) document.at("/runs/0");
    ArrayNode runs = document.putArray("runs");
    for (int i = 0; i < count; i++) {
      LocalDateTime start = LocalDateTime.parse("2026-03-10T08:00").plusHours(2L * i);
      runs.add(
          first
              .deepCopy()
              .put("id", "R" + i)
              .put("start", start.toString())
              .put("end", start.plusHours(1).toString()));
    }
    return document;
  }
}
