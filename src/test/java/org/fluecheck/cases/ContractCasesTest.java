package org.fluecheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.Spelling;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The cases of {@code fixtures/cases/contract.jsonl}. {@code -Dcase=REGEX} narrows them by name or
 * example.
 */
class ContractCasesTest {
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("case", ""));

  @TestFactory
  Stream<DynamicTest> eachCaseHolds() throws IOException {
    return Files.readAllLines(Path.of("fixtures/cases/contract.jsonl")).stream()
        .map(line -> SourceText.json(line).tree())
        .filter(
            each ->
                CHOSEN
                    .matcher(each.get("name").asText() + " " + each.get("example").asText())
                    .find())
        .map(each -> dynamicTest(each.get("name").asText(), () -> check(each)));
  }

  private static void check(JsonNode each) {
    ObjectNode document = Fixtures.document(each.get("example").asText());
    each.path("set")
        .properties()
        .forEach(change -> Edits.set(document, change.getKey(), change.getValue()));
    each.path("remove").forEach(pointer -> Edits.remove(document, pointer.asText()));
    String regulator = each.get("name").asText().split("/")[0];
    JsonNode expect = each.get("expect");
    if (expect.has("refused")) {
      assertThat(
              catchThrowableOfType(
                      RefusedException.class, () -> Fixtures.validate(document, regulator))
                  .errors())
          .anyMatch(error -> error.pointer().startsWith(expect.get("refused").asText()));
      return;
    }
    Report report = Fixtures.validate(document, regulator);
    for (JsonNode row : expect.path("findings")) {
      Status status =
          Fixtures.status(
              report, row.get(0).asText(), row.get(1).textValue(), row.get(2).textValue());
      assertThat(status == null ? "absent" : Spelling.of(status))
          .as(row.toString())
          .isEqualTo(row.get(3).asText());
    }
    // EPA's printed constants could not all be read, so its figures get more room.
    double tolerance = each.path("tolerance").asDouble(regulator.equals("epa") ? 5e-4 : 1e-7);
    for (JsonNode row : expect.path("results")) {
      double wanted = row.get(3).asDouble();
      assertThat(result(report, row))
          .as(row.toString())
          .isCloseTo(wanted, within(Math.max(1e-9, Math.abs(wanted) * tolerance)));
    }
    JsonNode verdicts =
        Json.tree(
            report.runs().stream().collect(Collectors.toMap(RunVerdict::id, RunVerdict::verdict)));
    expect
        .path("runs")
        .properties()
        .forEach(
            run ->
                assertThat(verdicts.get(run.getKey()))
                    .as("run " + run.getKey())
                    .isEqualTo(run.getValue()));
    if (expect.has("verdict")) {
      assertThat(Spelling.of(report.verdict()))
          .as(
              () ->
                  report.findings().stream()
                      .filter(finding -> finding.status().needsAttention())
                      .map(Finding::message)
                      .limit(4)
                      .toList()
                      .toString()
                      .replace("%", "%%"))
          .isEqualTo(expect.get("verdict").asText());
    }
  }

  private static Double result(Report report, JsonNode row) {
    return report.results().stream()
        .filter(result -> result.name().equals(row.get(0).asText()))
        .filter(result -> row.get(1).isNull() || row.get(1).asText().equals(result.run()))
        .filter(result -> row.get(2).isNull() || row.get(2).asText().equals(result.subject()))
        .map(result -> result.value().doubleValue())
        .findFirst()
        .orElse(null);
  }
}
