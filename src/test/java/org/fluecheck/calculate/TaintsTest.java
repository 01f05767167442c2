package org.fluecheck.calculate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.fluecheck.Fixtures;
import org.fluecheck.cli.Ran;
import org.fluecheck.report.Report;
import org.fluecheck.report.Taint;
import org.fluecheck.report.Verdict;
import org.junit.jupiter.api.Test;

class TaintsTest {
  private static Report with(String pointer, String value) {
    return Fixtures.validate(
        Fixtures.set(Fixtures.document("measured-flow"), pointer, value), "epa");
  }

  /** The tainted results of a run, or of the means. */
  private static List<String> tainted(Report report, String run) {
    return report.results().stream()
        .filter(result -> Objects.equals(result.run(), run) && !result.taintedBy().isEmpty())
        .map(
            result ->
                result.subject() == null ? result.name() : result.subject() + " " + result.name())
        .toList();
  }

  private static List<Taint> ofNoxMassRate(Report report, String run) {
    return report.results().stream()
        .filter(
            result ->
                result.name().equals("mass-rate")
                    && "NOx".equals(result.subject())
                    && Objects.equals(result.run(), run))
        .findFirst()
        .orElseThrow()
        .taintedBy();
  }

  @Test
  void aValidTestHasNone() {
    assertThat(Fixtures.validate(Fixtures.document("measured-flow"), "epa").results())
        .isNotEmpty()
        .allMatch(result -> result.taintedBy().isEmpty());
  }

  @Test
  void aLeakingMoistureTrainTaintsItsRunsFlowAndMassRatesAndTheirMeans() {
    Report report = with("/runs/1/moisture/leakChecks/after/rate", "0.05 cfm");
    assertThat(tainted(report, "2"))
        .contains(
            "moisture-fraction",
            "stack-velocity",
            "dry-standard-flow",
            "NOx mass-rate",
            "CO mass-rate")
        .doesNotContain("dry-molecular-weight", "NOx concentration", "NOx heat-input-rate");
    assertThat(tainted(report, "1")).isEmpty();
    Taint leak = new Taint("epa-4", "2", null, Verdict.INVALID, List.of("moisture.leak-after"));
    assertThat(ofNoxMassRate(report, "2")).containsExactly(leak);
    assertThat(ofNoxMassRate(report, null)).containsExactly(leak);
  }

  @Test
  void absentEvidenceTaintsAsIncomplete() {
    assertThat(ofNoxMassRate(with("/runs/0/velocity/leakChecks", "{}"), "1"))
        .containsExactly(
            new Taint("epa-2", "1", null, Verdict.INCOMPLETE, List.of("flow.leak-after")));
  }

  @Test
  void aLateGasAnalysisTaintsTheFlowButNotTheMoisture() {
    assertThat(tainted(with("/runs/0/gasAnalysis/analyzedAt", "2026-03-10T20:00:00"), "1"))
        .contains("dry-molecular-weight", "dry-standard-flow", "NOx mass-rate")
        .doesNotContain("moisture-fraction", "NOx concentration");
  }

  @Test
  void aBadSiteTaintsEveryRunsFlow() {
    Report report = with("/source/site/fromDisturbance", "4 ft");
    for (String run : List.of("1", "2", "3")) {
      assertThat(ofNoxMassRate(report, run)).extracting(Taint::method).containsExactly("epa-1");
    }
  }

  @Test
  void aDiluentAnalyzerTaintsOnlyWhatItCorrects() {
    assertThat(tainted(with("/analyzers/2/biasChecks/0/upscale", "3.5"), "1"))
        .contains("O2 concentration", "NOx concentration-at-3-o2", "NOx heat-input-rate")
        .doesNotContain("NOx concentration", "NOx concentration-at-12-co2", "NOx mass-rate");
  }

  @Test
  void aVoidRunDoesNotTaintTheMeans() {
    ObjectNode test =
        Fixtures.set(
            Fixtures.document("measured-flow"),
            "/runs/1/moisture/leakChecks/after/rate",
            "0.05 cfm");
    Report report =
        Fixtures.validate(Fixtures.set(test, "/runs/1/void", "The train leaked"), "carb");
    assertThat(tainted(report, "2")).contains("NOx mass-rate");
    assertThat(tainted(report, null)).isEmpty();
  }

  @Test
  void theTextReportMarksThemAndSaysWhy() {
    ObjectNode test =
        Fixtures.set(
            Fixtures.document("measured-flow"),
            "/runs/1/moisture/leakChecks/after/rate",
            "0.05 cfm");
    assertThat(Ran.withInput(test.toString(), "validate", "-").out())
        .containsPattern("Dry standard flow, dscfm +\\d+ +\\*\\d+ +\\d+ +\\*\\d+")
        .contains("Run 2, epa-4 is invalid (moisture.leak-after)");
  }
}
