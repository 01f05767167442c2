package org.fluecheck.amend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.fluecheck.cli.Ran;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.rules.catalogue.IdleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesCommandTest {
  private static final String TESTS = "docs/walk-through";

  @TempDir Path folder;

  @BeforeEach
  void start() {
    RulesFolder.start(folder, Drafts.BUILT_IN.files());
  }

  @Test
  void theBuiltInRulesHoldNothingIdle() {
    assertThat(IdleFiles.in(Drafts.BUILT_IN)).isEmpty();
  }

  @Test
  void idleDrlAndStrayFilesAreFound() {
    RuleFiles files =
        Drafts.BUILT_IN
            .files()
            .with(
                Map.of(
                    "logic/spare.drl", "rule \"x\"\n  agenda-group \"situation\"\nwhen then end",
                    "logic/core.drl",
                        "// One.\n$scope.note(\"partial-test\");\n$scope.note(\"rainy\");",
                    "logic/core.yaml", "situations: {partial-test: it is partial, rainy: it rains}",
                    "amendment/carb/2026-06-01.yaml", ""));

    assertThat(IdleFiles.in(RuleBook.of(files)).stream().map(RuleProblem::describe))
        .satisfiesExactlyInAnyOrder(
            fault ->
                assertThat(fault).startsWith("amendment/carb/2026-06-01.yaml: It is in none of"),
            fault ->
                assertThat(fault).startsWith("logic/core.drl:3: No catalogue entry uses \"rainy\""),
            fault -> assertThat(fault).startsWith("logic/spare.drl:2: There is no stage"),
            fault -> assertThat(fault).startsWith("logic/spare.drl: No catalogue names"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-06-01 | carb-100: {rules: {analyzer.drift: {max: 2 ppm}}}  | :5: | is a concentration",
        "2026-06-01 | carb-100: {rules: {analyzer.drift: {mx: 2 %}}}     | :5: | Did you mean \"max\"",
        "2026-06-01 | carb-100: {rules: {analyzer.drift: null}}          | :5: | repealed",
        "2026-06-01 | carb-100: {constants: {minor-no: 2 %}}             | :5: | minor-no2",
        "2026-06-01 | carb-100: {logic: [gas]}                           | :5: | holds blocks of",
        "2026-06-01 | epa-7e: {rules: {analyzer.drift: {max: 2 %}}}      | :5: | uses no method",
        "2026-07-01 | carb-100: {rules: {analyzer.drift: {max: 2 %}}}    | :2: | belongs in",
      })
  void aFaultyAmendmentIsFoundByFileAndLine(
      String effective, String patch, String line, String says) {
    String file = "amendments/carb/2026-06-01.yaml";
    RulesFolder.add(
        folder,
        file,
        "regulator: carb\neffective: " + effective + "\nreason: A test.\nmethods:\n  " + patch);

    assertThatThrownBy(() -> Drafts.BUILT_IN.with(RuleFiles.read(folder)))
        .hasMessageStartingWith(file + line)
        .hasMessageContaining(says);
  }

  @Test
  void checkListsTheFaultsAndFails() {
    RulesFolder.add(folder, "regulators/north.yaml", "id: north\nname: North\nextend: carb");

    Ran check = rules("check");

    assertThat(check.exit()).isEqualTo(70);
    assertThat(check.out()).contains("regulators/north.yaml:3:", "Faults found: 1.");
  }

  @Test
  void impactListsALooseningTooAndDiffComparesFoldersAndDates() {
    amend("2026-05-01", "--set", "analyzer.drift.max=2.5");
    amend("2026-06-01", "--repeal", "analyzer.drift");

    assertThat(rules("impact", TESTS).out())
        .contains("(carb): invalid -> valid", "fail -> not-applicable", "better: 2");
    assertThat(rules("impact", TESTS, "--amendment", "carb/2026-05-01", "--as-dated").out())
        .contains("worse: 2");
    assertThat(
            rules("impact", TESTS, "--old", "rules", "--format", "jsonl")
                .out()
                .lines()
                .map(line -> SourceText.json(line).tree().at("/effect/after").asText()))
        .containsExactly("invalid", "valid");
    assertThat(rules("diff", "rules", folder.toString()).out())
        .containsSubsequence(
            "carb, from 2026-05-01", "now at most 2.5 %", "carb, from 2026-06-01", "now repealed")
        .doesNotContain("epa, ");
    assertThat(rules("diff", "carb@2026-04-30", "@2026-05-01").out())
        .contains("was at most 3 %")
        .doesNotContain("repealed");
  }

  @Test
  void aCaseThatAnAmendmentBreaksIsNamed() {
    amend("2026-01-01", "--set", "analyzer.bias.max=4.5");

    Ran test = rules("test", "example-district");

    assertThat(test.exit()).isEqualTo(1);
    assertThat(test.out())
        .contains("The state's limit of 5 % is not changed", "should be pass, but is fail");
  }

  @Test
  void nothingIsWrittenOver() {
    assertThat(Ran.command("rules", "init", folder.toString()).err()).contains("is not empty");
    assertThat(rules("add-regulator", "epa", "--name", "Other", "--extends", "carb").exit())
        .isEqualTo(2);
    assertThat(rules("add-regulator", "../up", "--name", "Other", "--extends", "carb").exit())
        .isEqualTo(2);
    assertThat(RuleFiles.read(folder)).isEqualTo(Drafts.BUILT_IN.files());
  }

  private void amend(String date, String option, String value) {
    assertThat(
            rules("amend", "carb", "--effective", date, "--reason", "A test.", option, value).out())
        .contains("Wrote ");
  }

  private Ran rules(String... args) {
    return Ran.command(
        Stream.of(Stream.of("rules"), Stream.of(args), Stream.of("--rules", folder.toString()))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }
}
