package org.fluecheck.amend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fluecheck.amend.Drafts.BUILT_IN;
import static org.fluecheck.amend.Drafts.draft;
import static org.fluecheck.amend.Drafts.entry;
import static org.fluecheck.amend.Drafts.judge;
import static org.fluecheck.amend.Drafts.proposal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.calculate.Calculations;
import org.fluecheck.cases.Cases;
import org.fluecheck.cases.Trial;
import org.fluecheck.facts.ResultOptions;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Input;
import org.fluecheck.read.Submission;
import org.fluecheck.report.Provenance;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.report.Verdict;
import org.fluecheck.rules.catalogue.Amendment;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftAmendmentTest {
  private static final String JUNE = "2026-06-01";
  private static final DraftAmendment DRIFT =
      draft(BUILT_IN, "carb", JUNE, "analyzer.drift.max=2.5");

  @Test
  void theTestsDatePicksTheRulesAndTheReportSaysWhich() {
    Report before = judge(DRIFT.book(), "carb", "2026-05-31");
    Report after = judge(DRIFT.book(), "carb", JUNE);

    assertThat(before.verdict()).isEqualTo(Verdict.VALID);
    assertThat(before.provenance().editions()).allMatch(edition -> edition.amendments().isEmpty());
    assertThat(after.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(
            after.provenance().editions().stream()
                .flatMap(edition -> edition.amendments().stream()))
        .containsExactly(
            new Provenance.Amendment("carb/2026-06-01", "carb", LocalDate.parse(JUNE), "A test."));
  }

  @Test
  void itHoldsOnlyWhatChanged() {
    assertThat(SourceText.yaml(DRIFT.text()).tree().path("methods").toString())
        .isEqualTo("{\"carb-100\":{\"rules\":{\"analyzer.drift\":{\"max\":\"2.5 %\"}}}}");
    assertThat(DraftAmendment.of(BUILT_IN, proposal("carb", JUNE, "analyzer.drift.max=3.00")))
        .isEmpty();
  }

  @Test
  void amendingABorrowedMethodLeavesItsOwnerAlone() {
    RuleBook book = draft(BUILT_IN, "carb", JUNE, "traverse.site.min=4").book();

    assertThat(entry(book, "carb", JUNE, "epa-1", "traverse.site").own().min()).hasToString("4");
    assertThat(entry(book, "example-district", JUNE, "epa-1", "traverse.site").own().min())
        .hasToString("4");
    assertThat(entry(book, "epa", JUNE, "epa-1", "traverse.site"))
        .isEqualTo(entry(BUILT_IN, "epa", JUNE, "epa-1", "traverse.site"));
  }

  @Test
  void aRegulatorsOwnAmendmentPrevailsOverALaterInheritedOne() {
    DraftAmendment draft = draft(BUILT_IN, "carb", JUNE, "analyzer.bias.max=4.5");

    assertThat(
            entry(draft.book(), "example-district", JUNE, "carb-100", "analyzer.bias").own().max())
        .hasToString("4 %");
    assertThat(draft.remarks())
        .anyMatch(
            remark -> remark.contains("example-district/2026-01-01 also sets analyzer.bias.max"));
  }

  @Test
  void amendmentsOfOneDayApplyInTheOrderMade() {
    RuleBook book = DRIFT.book();
    for (int ordinal : List.of(2, 9, 10)) {
      book =
          RuleBook.of(
              book.files()
                  .with(
                      Map.of(
                          Amendment.fileOf("carb", LocalDate.parse(JUNE), ordinal),
                          DRIFT.text().replace("2.5", "1." + ordinal))));
    }

    assertThat(entry(book, "carb", JUNE, "carb-100", "analyzer.drift").own().max())
        .hasToString("1.10 %");
    assertThat(draft(book, "carb", JUNE, "analyzer.drift.max=2").file())
        .isEqualTo("amendments/carb/2026-06-01-11.yaml");
  }

  @Test
  void anEarlierAmendmentHoldsUntilTheLaterOneAndMustFitIt() {
    DraftAmendment earlier =
        draft(DRIFT.book(), "carb", "2026-04-01", "analyzer.drift.max=2.9", "analyzer.bias.max=4");

    assertThat(
            Stream.of("2026-03-31", "2026-04-01", JUNE)
                .map(
                    date ->
                        entry(earlier.book(), "carb", date, "carb-100", "analyzer.drift")
                            .own()
                            .max()
                            .toString()))
        .containsExactly("3 %", "2.9 %", "2.5 %");
    assertThat(entry(earlier.book(), "carb", JUNE, "carb-100", "analyzer.bias").own().max())
        .hasToString("4 %");
    assertThatThrownBy(() -> draft(DRIFT.book(), "carb", "2026-04-01", "analyzer.drift.min=2.7"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("amendments/carb/2026-06-01.yaml", "minimum is above the maximum");
  }

  @Test
  void anAmendmentMayEnd() {
    RuleBook book =
        RuleBook.of(
            BUILT_IN.files().with(Map.of(DRIFT.file(), DRIFT.text() + "until: 2026-06-30\n")));

    assertThat(judge(book, "carb", "2026-06-30").verdict()).isEqualTo(Verdict.INVALID);
    assertThat(judge(book, "carb", "2026-07-01").verdict()).isEqualTo(Verdict.VALID);
  }

  @Test
  void aRuleOfSeveralMethodsChangesInEachAndItsAlternativeIsPointedOut() {
    DraftAmendment all = draft(BUILT_IN, "epa", JUNE, "analyzer.drift.max=2.5");
    DraftAmendment one = draft(BUILT_IN, "epa", JUNE, "epa-7e:analyzer.drift.max=2.5");

    assertThat(all.amendment().methods()).containsKeys("epa-7e", "epa-6c", "epa-10", "epa-3a");
    assertThat(all.remarks())
        .anyMatch(remark -> remark.startsWith("analyzer.drift.absolute stays"));
    assertThat(one.amendment().methods()).containsOnlyKeys("epa-7e");
    assertThat(one.remarks()).anyMatch(remark -> remark.contains("stays as it is in epa-6c"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "carb | analyzer.drift.repealed=Gone.     | analyzer.drift | NOT_APPLICABLE",
        "carb | analyzer.drift.below=2.8          | analyzer.drift | FAIL",
        "carb | analyzer.drift.max=2.8            | analyzer.drift | PASS",
        "carb | analyzer.drift.max=2;analyzer.drift.level=advisory | analyzer.drift | WARN",
        "epa  | analyzer.drift.max=2              | analyzer.drift | WARN",
        "epa  | analyzer.drift.max=2;analyzer.drift.unmet=fail | analyzer.drift | FAIL",
        "carb | analyzer.drift.ppm.max=1 ppm;analyzer.drift.ppm.measure=drift.inRun | analyzer.drift | FAIL",
        "carb | d.long.min=61 min;d.long.new=run.duration | d.long | FAIL",
        "epa  | d.low.new=reading.averageOfRange;d.low.max=39 | d.low | FAIL",
        "carb | d.low.new=reading.averageOfRange;d.low.max=39;d.low.for=analyzer.gas: CO | d.low | NOT_APPLICABLE",
      })
  void aChangeDoesWhatItSays(String regulator, String settings, String rule, Status status) {
    RuleBook book = draft(BUILT_IN, regulator, JUNE, settings.split(";", -1)).book();

    assertThat(Fixtures.status(judge(book, regulator, JUNE), rule, null, null)).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "carb | analyzer.drft.max=2            | Did you mean \"analyzer.drift\"",
        "carb | analyzer.drift.most=2          | \"most\" is not one of",
        "carb | analyzer.drift.max=2 ppm       | is a concentration",
        "carb | analyzer.drift.max=2,5         | The comma",
        "carb | analyzer.drift.min=4           | minimum is above the maximum",
        "carb | analyzer.drift.level=strict    | is not one of required",
        "carb | analyzer.drift.title=none      | must be given",
        "carb | moisture.volume.min=25         | two unit systems",
        "carb | gas.fuel-factor.max=2          | gas.fuel-factor.natural-gas.max (now 1.838)",
        "carb | gas.fuel-factor.gas.max=2      | has no check \"gas\"",
        "carb | epa-7e:analyzer.drift.max=2    | carb uses no method \"epa-7e\"",
        "carb | constants.minor-no2=3 ppm      | is a concentration",
        "carb | analyzer.drift.new=run.duration | already",
        "carb | d.x.new=run.duraton            | Did you mean \"run.duration\"",
        "carb | carb-4:d.x.new=drift.inRun     | It belongs in carb-100",
        "carb | analyzer.drift.max=2;analyzer.drift.max=1 | also set",
        "epa  | analyzer.drift.level=required  | analyzer.drift.unmet=fail",
        "epa  | gas.volume.level=required;constants.oxygen-in-air=air | does not begin with a number",
      })
  void whatCannotBeMeantIsRefusedWithTheReason(String regulator, String settings, String says) {
    assertThatThrownBy(() -> draft(BUILT_IN, regulator, JUNE, settings.split(";", -1)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(says);
  }

  @Test
  void everyExampleInTheManualCanBeDrafted() throws IOException {
    Pattern setting = Pattern.compile("--set (?:\"([^\"]+)\"|([^ `]+))");
    List<String> rows =
        Files.readAllLines(Path.of("docs/amending-rules.md")).stream()
            .filter(line -> line.contains("| `--set"))
            .toList();

    assertThat(rows)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            row ->
                assertThat(
                        draft(
                                BUILT_IN,
                                row.contains("epa-") ? "epa" : "carb",
                                JUNE,
                                setting
                                    .matcher(row)
                                    .results()
                                    .map(each -> Objects.toString(each.group(1), each.group(2)))
                                    .toArray(String[]::new))
                            .redline()
                            .lines())
                    .isNotEmpty());
  }

  /** Were it not so, a new rule could pass over some of what it is meant to judge. */
  @Test
  void aNewRuleGoesIntoEveryMethodThatOpensItsScope() {
    Set<String> missed = new TreeSet<>();
    Set<String> tried = new HashSet<>();
    for (Trial trial : Cases.of(BUILT_IN.files()).trials()) {
      if (trial.expected().refused() == null
          && tried.add(trial.file() + trial.regulator() + trial.expected().rule())) {
        RuleSet rules = BUILT_IN.ruleSet(trial.regulator(), LocalDate.MAX);
        Submission read =
            DocumentReader.read(new Input("case.json", Json.compact(trial.document())));
        Worksheet sheet = new Worksheet(read.test(), rules, rules.general(), ResultOptions.USUAL);
        Calculations.inOrder().forEach(calculation -> calculation.calculate(sheet));
        for (Scope scope : sheet.scopes()) {
          List<Edition> judges = Judges.of(scope.kind(), rules);
          if (!judges.isEmpty() && !judges.contains(scope.method())) {
            missed.add(trial.regulator() + " " + scope.kind() + " under " + scope.method().id());
          }
        }
      }
    }
    assertThat(missed).isEmpty();
  }
}
