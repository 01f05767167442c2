package org.fluecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
  private static final String VALID = "fixtures/boiler.json";
  private static final String INVALID = "fixtures/failing/drift.json";

  @TempDir Path folder;

  @Test
  void textGivesTheVerdictThenFailuresThenWhatIsMissing() {
    Ran ran = Ran.command("validate", INVALID);
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.out())
        .startsWith("INVALID")
        .containsSubsequence(
            "NOx concentration",
            "Failed",
            "analyzer.drift",
            "section 6.1",
            "|49.8 - 46.4|",
            "Recalibrate",
            "Missing",
            "/analyzers/1/interference",
            "passed")
        .doesNotContain("\u001b", "analyzer.converter");
    assertThat(ran.err()).isEmpty();
  }

  @Test
  void allListsWhatPassedAndWhatWasUnchecked() {
    assertThat(Ran.command("validate", VALID, "--all").out())
        .containsSubsequence("Passed", "analyzer.converter", "Unchecked", "system.barometer");
  }

  @Test
  void aUsersControlCodesDoNotReachTheTerminal() {
    Ran ran =
        Ran.withInput(
            "{\"id\": \"a\\u001b[2J\\nVALID\", \"regulator\": \"carb\"}", "validate", "-");
    assertThat(ran.exit()).isEqualTo(3);
    assertThat(ran.out()).startsWith("INCOMPLETE  a [2J VALID").doesNotContain("\u001b");
  }

  @Test
  void jsonlGoesOnPastARefusedFileAndKeepsTheOrder() throws IOException {
    Files.copy(Path.of(INVALID), folder.resolve("a.json"));
    Files.writeString(folder.resolve("b.yaml"), "rnus: []");
    Files.copy(Path.of(VALID), Files.createDirectory(folder.resolve("c")).resolve("d.json"));
    Ran ran = Ran.command("validate", folder.toString(), "--format", "jsonl");
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.out().lines().map(line -> SourceText.json(line).tree()))
        .extracting(
            line -> Path.of(line.get("file").asText()).getFileName().toString(),
            line -> line.path("verdict").asText(),
            line -> line.at("/errors/0/pointer").asText())
        .containsExactly(
            tuple("a.json", "invalid", ""),
            tuple("b.yaml", "", "/rnus"),
            tuple("d.json", "valid", ""));
  }

  @Test
  void theRegulatorOptionOverridesTheDocument() {
    JsonNode report =
        Ran.command("validate", INVALID, "--regulator", "epa", "--format", "json").json();
    assertThat(report.get("regulator").asText()).isEqualTo("epa");
    assertThat(report.get("verdict").asText()).isEqualTo("incomplete");
  }

  @ParameterizedTest
  @CsvSource({
    "validate absent.json, no such file",
    "validate fixtures/boiler.json --regulator texas, no regulator",
    "validate fixtures/boiler.json --rules absent, no rules folder",
    "validate fixtures/boiler.json fixtures/coal.json --format json, jsonl",
    "validate fixtures/boiler.json --format doc, --format",
    "explain analyzer.drfit, Did you mean \"analyzer.drift\""
  })
  void misuseIsRefusedWithAReasonAndNoStackTrace(String line, String reason) {
    Ran ran = Ran.command(line.split(" "));
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains(reason).doesNotContain("\tat ");
    assertThat(ran.out()).isEmpty();
  }

  @Test
  void brokenRulesAreAFault() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("regulators")).resolve("carb.yaml"),
        "id: carb\nnmae: x\n");
    Ran ran = Ran.command("validate", VALID, "--rules", folder.toString());
    assertThat(ran.exit()).isEqualTo(70);
    assertThat(ran.err()).contains("regulators/carb.yaml:2");
  }

  @Test
  void explainShowsEachRegulatorsVariant() {
    assertThat(Ran.command("explain", "analyzer.drift").out())
        .containsSubsequence("carb-100", "at most 3 %", "Our reading", "epa-7e", "at most 0.5 ppm");
  }
}
