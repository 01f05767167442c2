package org.fluecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the command line shows of limits, waivers, units and levels. */
class EmissionsCommandTest {
  private static final String PERMIT = "fixtures/failing/permit.json";

  @Test
  void aMassRateFromATraversedFlowIsJudgedAgainstItsLimit() {
    // Worked out separately: 4.04107, 3.98614 and 4.17202 lb/hr.
    assertThat(Ran.command("validate", "fixtures/measured-flow.json").out())
        .contains("COMPLIES  NOx 5.5 lb/hr", "is 4.066 lb/hr");
  }

  @Test
  void aValidTestOverItsLimitExitsWithFourAndShowsItsWaiverBesideTheVerdict() {
    Ran ran = Ran.command("validate", PERMIT);

    assertThat(ran.exit()).isEqualTo(4);
    assertThat(ran.out().lines().limit(3).toList())
        .anyMatch(line -> line.startsWith("VALID"))
        .anyMatch(line -> line.startsWith("Waived: analyzer.gas-expiry for CO in runs 1, 2, 3"));
    assertThat(ran.out())
        .contains(
            "EXCEEDS  NOx 45 ppm at 3 % O2",
            "COMPLIES  NOx 0.06 lb/MMBtu", "UNDETERMINED  CO 1.5 lb/hr");
  }

  @Test
  void resultsComeInMetricUnitsAndAtAnyLevel() {
    JsonNode report =
        Ran.command(
                "validate",
                "fixtures/boiler.json",
                "--format",
                "json",
                "--units",
                "metric",
                "--correct-to",
                "7 % O2")
            .json();

    assertThat(nox(report, "mass-rate", "kg/hr")).isCloseTo(3.70502602 * 0.45359237, within(1e-7));
    assertThat(nox(report, "heat-input-rate", "ng/J")).isCloseTo(23.6637, within(1e-4));
    assertThat(nox(report, "concentration-at-7-o2", "ppm"))
        .isCloseTo(45.3290887 * 13.9 / 17.9, within(1e-6));
    assertThat(nox(report, "mass-concentration", "mg/dscm")).isCloseTo(81.411, within(1e-3));
  }

  @Test
  void anUnknownLevelOrSystemIsRefused() {
    Ran level = Ran.command("validate", PERMIT, "--correct-to", "7");
    Ran units = Ran.command("validate", PERMIT, "--units", "imperial");

    assertThat(List.of(level.exit(), units.exit())).containsOnly(2);
    assertThat(level.err()).contains("\"3 % O2\"");
    assertThat(units.err()).contains("metric");
  }

  @Test
  void compareShowsTheVerdictsAndExitsWithTheWorst() {
    Ran ran = Ran.command("compare", PERMIT, "--regulator", "carb,epa");

    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.out())
        .startsWith("The verdicts differ")
        .containsPattern("Test +VALID +INVALID")
        .contains("Waived under carb", "385 under carb, and 385.3 under epa");
  }

  @Test
  void compareWritesJsonAndRefusesOneRegulator() {
    JsonNode comparison = Ran.command("compare", "fixtures/boiler.json", "--format", "json").json();

    assertThat(comparison.get("agree").asBoolean()).isTrue();
    assertThat(Ran.command("compare", PERMIT, "--regulator", "epa,EPA").exit()).isEqualTo(2);
  }

  private static double nox(JsonNode report, String name, String unit) {
    for (JsonNode result : report.get("results")) {
      if (result.get("name").asText().equals(name)
          && result.path("run").asText().equals("1")
          && result.path("subject").asText().equals("NOx")) {
        assertThat(result.get("unit").asText()).isEqualTo(unit);
        return result.get("value").asDouble();
      }
    }
    throw new AssertionError("There is no " + name);
  }
}
