package org.fluecheck.rules.engine;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.fluecheck.benchmark.Workload;
import org.fluecheck.calculate.Calculations;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.ResultOptions;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Input;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.Json;
import org.kie.api.KieBase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.State;

/**
 * The rules step on measures that are already calculated, and the same checks written out for ZEN.
 */
@State(org.openjdk.jmh.annotations.Scope.Thread)
public class RulesBenchmark {
  static {
    Workload.quieten();
  }

  private final RuleBook book = RuleBook.of(RuleFiles.builtIn());
  private final KieBase logic = CompiledLogic.of(book.files());
  private final RuleSet rules = book.ruleSet("carb", LocalDate.MAX);
  private final List<Worksheet> sheets =
      IntStream.range(0, Workload.SIZE).mapToObj(this::calculated).toList();
  private int turn;

  /** The checks as expressions on measures m0, m1 and so on, and what Drools made of each test. */
  public record Checks(List<String> expressions, List<Test> tests) {}

  /** One test's measures, and whether each check was met. */
  public record Test(ObjectNode measures, List<Boolean> met) {}

  /**
   * Everything that Drools decides but the verdicts: situations, limits, statuses and consequences.
   */
  @Benchmark
  public List<Assessment> decide() {
    turn = (turn + 1) % Workload.SIZE;
    return new Evaluation(logic, book.vocabulary(), rules, sheets.get(turn), List.of()).decide();
  }

  public Checks checks() {
    Set<List<String>> expressions = new HashSet<>();
    List<Test> tests = new ArrayList<>();
    for (int i = 0; i < Workload.SIZE; i++) {
      List<Comparison> made =
          decide().stream()
              .flatMap(assessment -> assessment.comparisons().stream())
              .filter(Comparison::hasValue)
              .toList();
      ObjectNode measures = JsonNodeFactory.instance.objectNode();
      List<String> written = new ArrayList<>();
      for (Comparison comparison : made) {
        String name = "m" + written.size();
        measures.set(
            name,
            comparison.value() == null
                ? measures.textNode(comparison.choice())
                : measures.numberNode(comparison.value()));
        written.add(expression(name, comparison));
      }
      expressions.add(written);
      tests.add(
          new Test(
              measures,
              made.stream().map(each -> each.standing() == Comparison.Standing.MET).toList()));
    }
    if (expressions.size() != 1) {
      throw new IllegalStateException("The tests of the workload do not all have the same checks.");
    }
    return new Checks(expressions.iterator().next(), tests);
  }

  private static String expression(String name, Comparison comparison) {
    StringJoiner all = new StringJoiner(" and ").setEmptyValue(name + " != null");
    Optional.ofNullable(comparison.min())
        .ifPresent(limit -> all.add(name + " >= " + limit.toPlainString()));
    Optional.ofNullable(comparison.above())
        .ifPresent(limit -> all.add(name + " > " + limit.toPlainString()));
    Optional.ofNullable(comparison.max())
        .ifPresent(limit -> all.add(name + " <= " + limit.toPlainString()));
    Optional.ofNullable(comparison.below())
        .ifPresent(limit -> all.add(name + " < " + limit.toPlainString()));
    return comparison.allowed().isEmpty()
        ? all.toString()
        : name + " in " + Json.tree(comparison.allowed());
  }

  private Worksheet calculated(int seed) {
    StackTest test = DocumentReader.read(new Input("test.json", Workload.varied(seed))).test();
    Worksheet sheet = new Worksheet(test, rules, rules.general(), ResultOptions.USUAL);
    Calculations.inOrder().forEach(calculation -> calculation.calculate(sheet));
    return sheet;
  }
}
