package org.fluecheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.Validator;
import org.fluecheck.describe.CoveragePage;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.rules.catalogue.Criterion;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.EditionResolver;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases beside each rule set, and checks that they reach every rule and every limit.
 * {@code -Dmethod=REGEX} narrows it.
 */
class RuleCasesTest {
  /** Marks what tests the cases themselves, not the code; mutation testing leaves it out. */
  private static final String CATALOGUE = "catalogue";

  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("method", ""));
  private static final RuleBook BOOK = Fixtures.VALIDATOR.rules();
  private static final Cases CASES = Cases.of(BOOK.files());
  private static final Set<String> UNTESTABLE =
      CASES.files().values().stream()
          .flatMap(file -> file.untestable().keySet().stream())
          .collect(Collectors.toSet());

  /** For each trial, the methods that judged what it looks at. */
  private static final Map<Trial, Set<String>> METHODS = new IdentityHashMap<>();

  @TestFactory
  Stream<DynamicTest> eachCaseHolds() {
    return CASES.trials().stream()
        .filter(trial -> CHOSEN.matcher(trial.file()).find())
        .map(
            trial ->
                dynamicTest(
                    trial.file() + ", " + trial.regulator() + ": " + trial.name(),
                    () -> assertThat(trial.differences(Fixtures.VALIDATOR)).isEmpty()));
  }

  @Tag(CATALOGUE)
  @TestFactory
  Stream<DynamicTest> eachSectionIsAccountedFor() {
    return forEachEdition(CoveragePage::gaps);
  }

  @Tag(CATALOGUE)
  @TestFactory
  Stream<DynamicTest> eachRuleHasCasesForMetNotMetAndAbsent() {
    return forEachEdition(RuleCasesTest::outcomesWithoutCase);
  }

  @Tag(CATALOGUE)
  @TestFactory
  Stream<DynamicTest> someCaseFailsWhenALimitOrConstantMovesAStep() {
    return forEachEdition(
        edition ->
            LimitMove.allIn(edition, written(edition)).stream()
                .filter(move -> !UNTESTABLE.contains(move.name()) && !isNoticed(move, edition))
                .map(move -> "no case notices \"" + move.name() + "\" (" + move.moved() + ")")
                .toList());
  }

  private static Stream<DynamicTest> forEachEdition(Function<Edition, List<String>> gaps) {
    return BOOK.editions().values().stream()
        .flatMap(List::stream)
        .filter(edition -> CHOSEN.matcher(edition.file()).find())
        .map(
            edition ->
                dynamicTest(
                    edition.file(),
                    () -> assertThat(String.join("\n", gaps.apply(edition))).isEmpty()));
  }

  /** What the edition's own file says, without what it takes from another. */
  private static JsonNode written(Edition edition) {
    return SourceText.yaml(BOOK.files().texts().get(edition.file())).tree();
  }

  private static List<String> outcomesWithoutCase(Edition edition) {
    JsonNode written = written(edition).path("rules");
    List<String> gaps = new ArrayList<>();
    for (Requirement requirement : edition.requirements()) {
      if (!written.path(requirement.id()).has("title")) {
        continue;
      }
      Set<Status> seen =
          trialsOf(edition, requirement.id()).map(Trial::status).collect(Collectors.toSet());
      boolean canBeUnmet =
          requirement.criteria().stream()
              .map(Criterion::check)
              .anyMatch(
                  check ->
                      check.unmet() != Status.MISSING
                          && !(check.limits().isEmpty() && check.is().isEmpty()));
      String name = edition.id() + " " + requirement.id();
      if (!seen.contains(Status.PASS)) {
        gaps.add(name + " met");
      }
      if (canBeUnmet && !seen.contains(Status.FAIL) && !seen.contains(Status.WARN)) {
        gaps.add(name + " not met");
      }
      if (!seen.contains(Status.MISSING) && !seen.contains(Status.UNCHECKED)) {
        gaps.add(name + " absent");
      }
    }
    return gaps.stream()
        .filter(gap -> !UNTESTABLE.contains(gap))
        .map(gap -> "no case for \"" + gap + "\"")
        .toList();
  }

  private static boolean isNoticed(LimitMove move, Edition edition) {
    Validator moved;
    try {
      moved =
          Fixtures.VALIDATOR.with(
              BOOK.replacing(
                  EditionResolver.resolve(
                      edition.file(), move.applyTo(edition), BOOK.vocabulary())));
    } catch (RefusedException contradictory) {
      return true;
    }
    return trialsOf(edition, move.rule()).anyMatch(trial -> !trial.differences(moved).isEmpty())
        || BOOK.editions().values().stream()
            .flatMap(List::stream)
            .filter(
                heir ->
                    edition.file().equals("methods/" + heir.catalogue().base() + ".yaml")
                        && written(heir).at(move.pointer()).isMissingNode()
                        && !heir.tree().at(move.pointer()).isMissingNode())
            .anyMatch(heir -> isNoticed(move, heir));
  }

  /**
   * The trials that look at a rule of this edition; with no rule, at anything of it, results first.
   */
  private static Stream<Trial> trialsOf(Edition edition, String rule) {
    return CASES.trials().stream()
        .filter(
            trial ->
                trial.expected().refused() == null
                    && (rule == null || rule.equals(trial.expected().rule())))
        .sorted(
            Comparator.comparing((Trial trial) -> !trial.file().contains("/" + edition.id() + "/"))
                .thenComparing(trial -> trial.expected().results().isEmpty()))
        .filter(
            trial ->
                METHODS.computeIfAbsent(trial, RuleCasesTest::methodsOf).contains(edition.id()));
  }

  private static Set<String> methodsOf(Trial trial) {
    Report report = trial.report(Fixtures.VALIDATOR);
    Set<String> methods = new HashSet<>();
    trial.findingsIn(report).stream()
        .filter(finding -> finding.status() == trial.status())
        .forEach(finding -> methods.add(finding.method()));
    if (!trial.expected().results().isEmpty()) {
      report.provenance().editions().forEach(edition -> methods.add(edition.method()));
    }
    return methods;
  }
}
