package org.fluecheck.calculate.permit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fluecheck.Fixtures;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Compliance.Standing;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The boiler's NOx is 45.3291, 45.4940 and 46.2109 ppm at 3 % O2 in runs of 60 min. */
class PermitLimitTest {
  private static final String LOOSE = "{gas: NOx, value: 50 ppm at 3 % O2}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{gas: NOx, value: 45.68 ppm at 3 % O2} | COMPLIES",
        "{gas: NOx, value: 45.67 ppmvd @ 3% O2} | EXCEEDS",
        "{gas: NOx, value: 45.68, unit: ppm, basis: 3 % O2} | COMPLIES",
        "{gas: NOx, value: 45.67, unit: ppm, basis: ppm at 3 % O2} | EXCEEDS",
        "{gas: NOx, value: 35.5 ppm dry corrected to 7 % O2} | COMPLIES",
        "{gas: NOx, value: 35.4 ppm at 7 % O2} | EXCEEDS",
        "{gas: NOx, value: 45.67, unit: ppm, basis: concentration-at-3-o2} | EXCEEDS",
        "{gas: NOx, value: 45.67 ppmdv (3% oxygen)} | EXCEEDS",
        "{gas: NOx, value: 45.67 ppm 3% O2} | EXCEEDS",
        "{gas: NOx, value: 45.68 ppm referenced to 3 % O2 on a dry basis} | COMPLIES",
        "{gas: NOx, value: 43 ppm, basis: uncorrected} | COMPLIES",
        "{gas: NOx, value: 3.74 lb/hour, basis: mass-rate} | COMPLIES",
        "{gas: NOx, value: 3.74, basis: lb/hr} | COMPLIES",
        "{gas: NOx, value: 1.69 kg/hr} | EXCEEDS",
        "{gas: NOx, value: 0.0555 lb/MMBtu} | COMPLIES",
        "{gas: NOx, value: 23.8 ng/J} | EXCEEDS",
        "{gas: NOx, value: 87.5 mg/dscm at 3 % O2} | COMPLIES",
        "{gas: NOx, value: 87.4 mg/dscm at 3 % O2} | EXCEEDS",
        "{gas: NOx, value: 50 ppm at 21 % O2} | UNDETERMINED",
        "{gas: SO2, value: 50 ppm} | UNDETERMINED",
        "{gas: CO, value: 50 ppm, measuredBy: bag-sample} | UNDETERMINED",
        "{gas: NOx, value: 50 ppm, minRunLength: 1 h} | COMPLIES",
        "{gas: NOx, value: 50 ppm, minRunLength: 60.1 min} | UNDETERMINED",
        "{gas: NOx, value: 40 ppm, minRunLength: 60.1 min} | EXCEEDS",
        "{gas: NOx, value: 50 ppm, minLoad: 90 %} | UNDETERMINED"
      })
  void theMeanIsJudgedOnTheLimitsBasis(String limit, Standing expected) {
    assertThat(judge(Fixtures.document("boiler"), limit).status()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"90 %, COMPLIES", "89.9 %, UNDETERMINED", "500 MW, UNDETERMINED"})
  void everyRunMustReachTheLoad(String load, Standing expected) {
    ObjectNode boiler = Fixtures.document("boiler");
    Fixtures.set(boiler, "/runs/0/load", "100 %");
    Fixtures.set(boiler, "/runs/1/load", "95 %");
    Fixtures.set(boiler, "/runs/2/load", load);

    assertThat(judge(boiler, "{gas: NOx, value: 50 ppm, minLoad: 90 %}").status())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"-0.5, COMPLIES", "-2, UNDETERMINED"})
  void aRunFarBelowZeroShowsNoCompliance(String reading, Standing expected) {
    ObjectNode boiler =
        Fixtures.set(
            Fixtures.document("boiler"), "/runs/0/instrumental/readings/CO/average", reading);
    Fixtures.set(boiler, "/runs/1/instrumental/readings/CO/average", "1");
    Fixtures.set(boiler, "/runs/2/instrumental/readings/CO/average", "1");

    assertThat(judge(boiler, "{gas: CO, value: 1 ppm}").status()).isEqualTo(expected);
  }

  @Test
  void anImpossibleFuelAnalysisShowsNoCompliance() {
    ObjectNode boiler =
        Fixtures.set(Fixtures.document("boiler"), "/source/fuelAnalysis", "{fd: 871 scf/MMBtu}");

    Compliance found = judge(boiler, "{gas: NOx, value: 0.036 lb/MMBtu}");
    assertThat(found.status()).isEqualTo(Standing.UNDETERMINED);
    assertThat(found.message()).contains("5000 scf/MMBtu or less, which no fuel has");
  }

  @Test
  void theMarginIsTheLimitLessTheMean() {
    Compliance found = judge(Fixtures.document("boiler"), LOOSE);

    assertThat(found.margin().doubleValue()).isBetween(4.321, 4.323);
    assertThat(found.marginPercent().doubleValue()).isBetween(8.64, 8.65);
    assertThat(found.runs()).containsExactly("1", "2", "3");
  }

  @Test
  void anInvalidTestNeverCompliesButItsValidRunsCanExceed() {
    ObjectNode boiler =
        Fixtures.set(Fixtures.document("boiler"), "/analyzers/0/biasChecks/3/upscale", "40");

    assertThat(judge(boiler, LOOSE).status()).isEqualTo(Standing.UNDETERMINED);
    assertThat(judge(boiler, LOOSE).runs()).containsExactly("1", "2");
    assertThat(judge(boiler, "{gas: NOx, value: 45 ppm at 3 % O2}").status())
        .isEqualTo(Standing.EXCEEDS);
  }

  @Test
  void aVoidRunIsLeftOutAndTwoRunsShowNoCompliance() {
    Compliance found =
        judge(Fixtures.set(Fixtures.document("boiler"), "/runs/2/void", "The unit tripped"), LOOSE);

    assertThat(found.runs()).containsExactly("1", "2");
    assertThat(found.status()).isEqualTo(Standing.UNDETERMINED);
  }

  @Test
  void aRunWithNoFlowNeitherCompliesNorHidesAnExceedance() {
    ObjectNode boiler = Fixtures.document("boiler");
    ((ObjectNode) boiler.at("/runs/1")).remove("flow");

    Compliance loose = judge(boiler, "{gas: NOx, value: 9 lb/hr}");
    assertThat(loose.status()).isEqualTo(Standing.UNDETERMINED);
    assertThat(loose.message()).contains("Run 2 gives no value (not recorded: stack flow)");
    assertThat(judge(boiler, "{gas: NOx, value: 3 lb/hr}").status()).isEqualTo(Standing.EXCEEDS);
  }

  /** The refinery's bag holds 188.17 ppm of CO, which is 9.857 lb/hr in 12000 dscfm. */
  @ParameterizedTest
  @CsvSource({
    "188.2 ppm, COMPLIES",
    "188.1 ppm, EXCEEDS",
    "9.86 lb/hr, COMPLIES",
    "9.85 lb/hr, EXCEEDS"
  })
  void aBagSampleIsJudgedWhereThereIsNoAnalyzer(String limit, Standing expected) {
    ObjectNode refinery =
        Fixtures.set(Fixtures.document("refinery"), "/runs/0/flow", "12000 dscfm");

    assertThat(judge(refinery, "{gas: CO, value: " + limit + "}").status()).isEqualTo(expected);
  }

  @Test
  void aBagBesideAnAnalyzerIsJudgedOnlyIfTheLimitNamesIt() {
    ObjectNode refinery = Fixtures.document("refinery");
    ObjectNode both = Fixtures.document("boiler");
    both.set("colorimetry", refinery.get("colorimetry"));
    ((ObjectNode) both.at("/runs/0")).set("bagSample", refinery.at("/runs/0/bagSample"));

    assertThat(judge(both, "{gas: CO, value: 2 lb/hr}").result()).isEqualTo("mass-rate");
    assertThat(judge(both, "{gas: CO, value: 2 lb/hr, measuredBy: bag-sample}").result())
        .isEqualTo("bag-mass-rate");
  }

  /** The coal example's Orsat reads 12.9 % CO2 and 0.0 % CO. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{gas: CO2, value: 12.9 %} | COMPLIES",
        "{gas: CO2, value: 12.89999 %} | EXCEEDS",
        "{gas: CO, value: 0.2 %} | COMPLIES",
        "{gas: CO, value: 50 ppm} | UNDETERMINED",
        "{gas: CO, value: 2000 ppm at 3 % O2, measuredBy: gas-analysis} | COMPLIES"
      })
  void anOrsatAnswersOnlyToLimitsThatItCanResolve(String limit, Standing expected) {
    assertThat(judge(Fixtures.document("coal"), limit).status()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{gas: NOx, value: 9}",
        "{gas: NOx, value: 0 ppm}",
        "{gas: NOx, value: nine ppm}",
        "{gas: NOx, value: 9 inHg}",
        "{gas: NOx, value: 9 ppm, unit: lb/hr}",
        "{gas: NOx, value: 9 ppm at 3 % N2}",
        "{gas: NOx, value: 9 ppm at 3 % O2, basis: 15 % O2}",
        "{gas: NOx, value: 9 lb/hr at 3 % O2}",
        "{gas: NOx, value: 9 ppm, basis: mass-rate}",
        "{gas: NOx, value: 9 ppm, basis: wet}",
        "{gas: NOx, value: 9 ppm at 115 % O2}",
        "{gas: NOx, value: 9 ppm at 3 % O2, basis: uncorrected}",
        "{gas: CO2, value: 9 % at 3 % O2}"
      })
  void aLimitThatCannotBeReadIsRefused(String limit) {
    assertThatThrownBy(() -> judge(Fixtures.document("boiler"), limit))
        .isInstanceOfSatisfying(
            RefusedException.class,
            refused ->
                assertThat(refused.errors())
                    .singleElement()
                    .matches(error -> error.pointer().startsWith("/limits/0/")));
  }

  private static Compliance judge(ObjectNode document, String limit) {
    Report report = Fixtures.validate(Fixtures.set(document, "/limits", "[" + limit + "]"), "carb");
    assertThat(report.findings()).noneMatch(finding -> finding.status() == Status.ERROR);
    return report.compliance().get(0);
  }
}
