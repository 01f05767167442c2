package org.fluecheck.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.fluecheck.Fixtures;
import org.fluecheck.describe.DifferencesPage;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Input;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Json;
import org.junit.jupiter.api.Test;

class ComparerTest {

  @Test
  void whereTheVerdictsAgreeOnlyTheMassRatesDiffer() {
    SideBySide comparison = compare(Fixtures.document("boiler"));

    assertThat(comparison.agree()).isTrue();
    assertThat(comparison.rules()).isEmpty();
    assertThat(comparison.otherRules()).contains("system.leak");
    assertThat(comparison.results())
        .hasSize(8)
        .allMatch(result -> result.name().equals("mass-rate"));
  }

  @Test
  void aRuleThatOnlyOneRegulatorHasIsNamedAsTheReason() {
    SideBySide comparison =
        compare(
            Fixtures.set(
                Fixtures.document("boiler"), "/sampleSystem/leakCheck", "{passed: false}"));

    assertThat(comparison.agree()).isFalse();
    assertThat(comparison.regulators())
        .extracting(SideBySide.Regulator::verdict)
        .containsExactly(Verdict.INVALID, Verdict.VALID);
    assertThat(comparison.rules())
        .singleElement()
        .satisfies(
            difference -> {
              assertThat(difference.rule()).isEqualTo("system.leak");
              assertThat(difference.reason())
                  .isEqualTo("The methods of epa make no such check here.");
            });
  }

  /** 1.9 ppm is 1.9 % of the range of 100 ppm, and 2.1 % of the span of 90 ppm. */
  @Test
  void limitsThatDifferAreNamedAsTheReason() {
    SideBySide comparison =
        compare(
            Fixtures.set(
                Fixtures.document("boiler"), "/analyzers/0/calibrations/0/high/response", "88.1"));

    assertThat(comparison.rules())
        .hasSize(3)
        .allSatisfy(
            difference -> {
              assertThat(difference.rule()).isEqualTo("analyzer.calibration-error");
              assertThat(difference.reason())
                  .contains("at most 2 % of range under carb", "at most 2.0 % of span under epa");
              assertThat(difference.sides())
                  .allMatch(side -> side.finding().part().contains("high"));
            });
  }

  @Test
  void theGeneratedPageListsOnlyWhatDiffers() {
    assertThat(DifferencesPage.of(Fixtures.VALIDATOR.rules(), "carb", "epa"))
        .contains("`analyzer.drift`", "`system.leak`", "| `molar-volume` | 385 | 385.3 |")
        .doesNotContain("`run.times`", "`fuel.f-factor`");
  }

  private static SideBySide compare(JsonNode document) {
    return Comparer.compare(
        Fixtures.VALIDATOR,
        DocumentReader.read(new Input("test.json", Json.compact(document))),
        List.of("carb", "epa"));
  }
}
