package org.fluecheck.rules.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleProblem;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrlErrorsTest {
  private static final String DRL =
      """
      package org.example;

      import org.fluecheck.calculate.test.RunSet;

      rule "Whole"
        agenda-group "situations"
      when
        RunSet($scope : scope, partial == false)
      then
        $scope.note("whole");
      end

      rule "Partial"
        agenda-group "situations"
      when
        RunSet($scope : scope, partial == true)
      then
        $scope.note("partial");
      end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "note(\"partial\")    | nite(\"partial\")          | 18 | nite",
        "note(\"partial\")    | note(3)                    | 18 | note",
        "$scope.note(\"whole\") | $scape.note(\"whole\")   | 10 | $scape",
        "partial == true      | portial == true            | 16 | portial",
        "partial == true      | scope.frob() == null       | 16 | frob",
        "partial == true)     | partial == == true)        | 16 | ==",
        "RunSet($scope : scope, partial == true | RunSat($scope : scope, partial == true | 16 | RunSat",
      })
  void anErrorNamesItsFileAndLine(String good, String bad, int line, String says) {
    SortedMap<String, String> drl = new TreeMap<>(Map.of("logic/mine.drl", DRL.replace(good, bad)));

    List<RuleProblem> problems =
        Assertions.assertThrows(BrokenRulesException.class, () -> DrlCompiler.compile(drl))
            .problems();

    assertThat(problems)
        .allMatch(problem -> problem.file().equals("logic/mine.drl"))
        .noneMatch(problem -> problem.message().contains("Lambda"))
        .anyMatch(
            problem -> Objects.equals(problem.line(), line) && problem.message().contains(says));
  }
}
