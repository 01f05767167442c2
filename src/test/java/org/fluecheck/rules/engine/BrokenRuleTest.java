package org.fluecheck.rules.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.fluecheck.Fixtures;
import org.fluecheck.Validator;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.read.Input;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.fluecheck.report.Verdict;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.schema.Json;
import org.junit.jupiter.api.Test;

/** A rule that is lost, throws or loops must never leave a test valid. */
class BrokenRuleTest {
  private static final String BREAKING =
      """

      rule "Throws for one test"
        agenda-group "situations"
      when
        RunSet(partial == true)
      then
        throw new IllegalStateException("on purpose");
      end

      rule "Loops for a test with no date"
        agenda-group "verdicts"
      when
        $o : Outcome(rule == "test.date")
      then
        insert(new Outcome($o.rule(), $o.scope(), $o.status()));
      end
      """;

  /** The rule that finds a number out of its limits is lost, and two bad ones are added. */
  private static final Validator BROKEN =
      Fixtures.VALIDATOR.with(
          changed(
              "logic/core.drl",
              drl ->
                  drl.replaceFirst("(?s)rule \"A number outside its limits\".*?\nend\n", "")
                      + BREAKING));

  @Test
  void aRuleThatStaysSilentIsAnError() {
    Report report =
        validate(
            BROKEN,
            Fixtures.set(Fixtures.document("boiler"), "/analyzers/0/converterEfficiency", "50 %"));
    assertThat(Fixtures.status(report, "analyzer.converter", null, null)).isEqualTo(Status.ERROR);
    assertThat(report.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(ExitStatus.of(report).code()).isEqualTo(70);
  }

  @Test
  void aRuleThatThrowsIsNamedAndTheOthersStillSpeak() {
    Report report = validate(BROKEN, Fixtures.set(Fixtures.document("boiler"), "/partial", "true"));
    assertThat(Fixtures.findings(report, "engine.fault", null, null))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("Throws for one test", "on purpose");
    assertThat(Fixtures.status(report, "analyzer.bias", "1", "NOx")).isEqualTo(Status.PASS);
    assertThat(report.runs()).extracting(RunVerdict::verdict).containsOnly(Verdict.INCOMPLETE);
  }

  @Test
  void aRuleThatLoopsIsStopped() {
    ObjectNode undated = Fixtures.document("boiler");
    undated.remove("date");
    assertThat(Fixtures.findings(validate(BROKEN, undated), "engine.fault", null, null))
        .extracting(Finding::message)
        .anyMatch(message -> message.contains("loop"));
  }

  @Test
  void aConstantThatACatalogueLacksIsAnError() {
    Validator lacking =
        Fixtures.VALIDATOR.with(
            changed(
                "methods/carb-100/1997-07-28.yaml",
                yaml -> yaml.replace("  stratification-points: 3\n", "")));
    Report report = validate(lacking, Fixtures.document("boiler"));
    assertThat(Fixtures.findings(report, "engine.fault", null, null))
        .extracting(Finding::message)
        .anyMatch(message -> message.contains("stratification-points"));
    assertThat(report.verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aNewLimitNeedsOnlyACatalogueEntry() {
    String entry =
        """
        rules:
          analyzer.quick:
            {title: Quick, section: "5", level: required, measure: analyzer.responseTime, max: 0.5 min, message: Be quick., remedy: Shorten the line.}
        """;
    Validator stricter =
        Fixtures.VALIDATOR.with(
            changed(
                "methods/carb-100/1997-07-28.yaml",
                yaml -> yaml.replace("\nrules:\n", "\n" + entry)));
    Report report = validate(stricter, Fixtures.document("boiler"));
    assertThat(Fixtures.findings(report, "analyzer.quick", null, "NOx"))
        .singleElement()
        .extracting(Finding::working)
        .isEqualTo("45 s = 0.75 min");
    assertThat(report.verdict()).isEqualTo(Verdict.INVALID);
  }

  private static RuleFiles changed(String file, UnaryOperator<String> change) {
    SortedMap<String, String> texts = new TreeMap<>(Fixtures.VALIDATOR.rules().files().texts());
    texts.compute(file, (path, text) -> change.apply(text));
    return new RuleFiles(texts);
  }

  private static Report validate(Validator validator, JsonNode document) {
    return validator.validate(new Input("test.json", Json.compact(document)), "carb");
  }
}
