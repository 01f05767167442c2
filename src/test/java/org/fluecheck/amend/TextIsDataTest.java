package org.fluecheck.amend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fluecheck.amend.Drafts.BUILT_IN;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.amend.workbook.EditedWorkbook;
import org.fluecheck.amend.workbook.RulesWorkbook;
import org.fluecheck.read.Input;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever syntax a user's words have, they come out as they went in, and run nothing. */
class TextIsDataTest {
  private static final String MARK = "fluecheck.test.ran";
  private static final String CALL = "System.setProperty(\"" + MARK + "\", \"yes\")";

  static Stream<String> words() {
    return Stream.of(
        "\"); " + CALL + "; // end rule \"x\" when then " + CALL + "; end",
        "@{" + CALL + "} ${7*7} {7 * 7} #{7*7} %s {0}",
        "=7*7",
        "!!java.net.URL [\"x\"] &a *a # : - ~");
  }

  @ParameterizedTest
  @MethodSource("words")
  void inAChangeAReasonAWorkbookAndADocument(String words) {
    LocalDate june = LocalDate.parse("2026-06-01");
    DraftAmendment typed =
        DraftAmendment.of(
                BUILT_IN,
                new Proposal(
                    "carb",
                    june,
                    words,
                    List.of(
                        new Change("analyzer.drift.max", "2.5"),
                        new Change("analyzer.drift.title", words))))
            .orElseThrow();
    byte[] workbook =
        new Editing(RulesWorkbook.of(typed.book(), "carb", june))
            .type("Rules", "analyzer.drift", "H", words)
            .bytes();
    DraftAmendment imported =
        DraftAmendment.of(typed.book(), EditedWorkbook.read(workbook).proposal(june, words))
            .orElseThrow();
    ObjectNode document =
        ((ObjectNode) Drafts.drifting("2026-06-01").text().tree()).put("id", words);

    Report report =
        Fixtures.VALIDATOR
            .with(imported.book().files())
            .validate(new Input("test.json", Json.compact(document)), null);

    assertThat(imported.book().files().under("", ".drl"))
        .isEqualTo(BUILT_IN.files().under("", ".drl"));
    assertThat(imported.redline().lines()).hasSize(1);
    assertThat(report.test()).isEqualTo(words);
    assertThat(report.findings())
        .anyMatch(finding -> finding.title().equals(words) && finding.message().endsWith(words));
    assertThat(
            report.provenance().editions().stream()
                .flatMap(edition -> edition.amendments().stream()))
        .hasSize(2)
        .allMatch(amendment -> amendment.reason().equals(words));
    assertThat(System.getProperty(MARK)).isNull();
  }

  @ParameterizedTest
  @MethodSource("words")
  void asALimitAMeasureOrASituationTheyAreRefused(String words) {
    for (String field : List.of("max", "measure", "when", "is", "for")) {
      assertThatThrownBy(
              () ->
                  Drafts.draft(
                      BUILT_IN, "carb", "2026-06-01", "analyzer.drift." + field + "=" + words))
          .isInstanceOf(RefusedException.class);
    }
  }
}
