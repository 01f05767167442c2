package org.fluecheck.rules.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.fluecheck.Fixtures;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Observed;
import org.fluecheck.report.Report;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.fluecheck.report.Verdict;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.Test;

class FindingsTest {
  @Test
  void aFailureCarriesItsValueLimitWorkingAndInputs() {
    Report report =
        Fixtures.validate(Fixtures.tree(Path.of("fixtures/failing/drift.json")), "carb");
    Finding drift =
        Fixtures.findings(report, "analyzer.drift", "3", "NOx").stream()
            .filter(finding -> finding.status() == Status.FAIL)
            .findFirst()
            .orElseThrow();
    assertThat(drift.method()).isEqualTo("carb-100");
    assertThat(drift.section()).isEqualTo("6.1");
    assertThat(drift.observed()).isEqualTo(new Observed(new BigDecimal("3.4"), "% of range"));
    assertThat(drift.limit().max()).isEqualByComparingTo("3");
    assertThat(drift.working()).isEqualTo("|49.8 - 46.4| / 100 x 100 = 3.4 % of range");
    assertThat(drift.inputs())
        .containsExactly(
            "/analyzers/0/biasChecks/0/upscale",
            "/analyzers/0/biasChecks/3/upscale",
            "/analyzers/0/range");
    assertThat(drift.remedy()).startsWith("Recalibrate");
  }

  @Test
  void aMessageShowsEnoughDigitsToExplainItsStatus() {
    Report report =
        Fixtures.validate(
            Fixtures.set(Fixtures.document("boiler"), "/analyzers/0/interference", "5.0000001"),
            "carb");
    assertThat(Fixtures.findings(report, "analyzer.interference", null, "NOx").get(0).message())
        .contains("5.0000001 % of range");
  }

  @Test
  void whatIsMissingPointsToTheField() {
    Report report =
        Fixtures.validate(Fixtures.tree(Path.of("fixtures/failing/drift.json")), "carb");
    Finding missing = Fixtures.findings(report, "analyzer.interference", null, "CO").get(0);
    assertThat(missing.inputs()).containsExactly("/analyzers/1/interference");
    assertThat(missing.affects()).containsExactly("1", "2", "3");
  }

  @Test
  void everyRuleOfEachMethodInUseIsAccountedFor() {
    for (String regulator : List.of("carb", "epa")) {
      Report report = Fixtures.validate(Fixtures.document("full"), regulator);
      RuleSet rules = Fixtures.VALIDATOR.rules().ruleSet(regulator, report.date());
      List<String> expected =
          report.provenance().editions().stream()
              .flatMap(
                  edition -> rules.edition(edition.method()).orElseThrow().requirements().stream())
              .map(Requirement::id)
              .toList();
      assertThat(report.findings()).extracting(Finding::rule).hasSameElementsAs(expected);
    }
  }

  @Test
  void aVoidRunIsJudgedButLeftOutOfTheVerdictAndTheMean() {
    ObjectNode document = Fixtures.set(Fixtures.document("boiler"), "/partial", "true");
    Fixtures.set(document, "/runs/0/void", "The probe was out of the stack");
    Fixtures.set(document, "/runs/0/instrumental/readings/NOx/average", "150");
    Report report = Fixtures.validate(document, "carb");
    assertThat(report.runs())
        .extracting(RunVerdict::verdict)
        .containsExactly(Verdict.INVALID, Verdict.VALID, Verdict.VALID);
    assertThat(report.verdict()).isEqualTo(Verdict.VALID);
    assertThat(report.results())
        .filteredOn(
            result ->
                result.run() == null
                    && result.name().equals("concentration")
                    && "NOx".equals(result.subject()))
        .singleElement()
        .satisfies(
            mean ->
                assertThat(mean.value().doubleValue())
                    .isCloseTo((42.4059244 + 43.5893004) / 2, within(1e-6)));
  }

  @Test
  void anEmptyDocumentIsIncomplete() {
    assertThat(Fixtures.validate(SourceText.json("{}").tree(), "carb").verdict())
        .isEqualTo(Verdict.INCOMPLETE);
  }
}
