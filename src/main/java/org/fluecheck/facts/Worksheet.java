package org.fluecheck.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fluecheck.document.Rata;
import org.fluecheck.document.Run;
import org.fluecheck.document.Source;
import org.fluecheck.document.StackTest;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Chart;
import org.fluecheck.report.Table;
import org.jspecify.annotations.Nullable;

/** Everything that the calculations work out for one test: scopes, facts for DRL, and results. */
public final class Worksheet {
  private final Recorded<StackTest> test;
  private final Methods methods;
  private final ResultOptions options;
  private final Scope testScope;
  private final List<RunSheet> runs = new ArrayList<>();
  private final List<Scope> scopes = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<Object> facts = new ArrayList<>();
  private final Map<ResultKey, Derived> results = new LinkedHashMap<>();
  private final Map<String, MethodUse> uses = new LinkedHashMap<>();

  private final Set<Underpinning> underpinnings = new HashSet<>();

  private record Underpinning(String result, String method) {}

  /** A method that the test calls for, and the runs that rely on it. */
  public record MethodUse(Methods.Choice choice, Set<String> runs) {}

  private record ResultKey(String name, @Nullable String run, @Nullable String subject) {}

  /**
   * Starts a sheet with scopes for the source, the test and each run.
   *
   * @param general the checks that hold whatever the method
   */
  public Worksheet(StackTest document, Methods methods, MethodText general, ResultOptions options) {
    this.options = options;
    this.test = new Recorded<>(document, "", "test");
    this.methods = methods;
    Scope source = new Scope(ScopeKind.SOURCE, null, test.get(StackTest::source), general, scopes);
    scopes.add(source);
    testScope = source.open(ScopeKind.TEST, test);
    for (Recorded<Run> run : test.each(StackTest::runs)) {
      Run record = Objects.requireNonNull(run.value());
      runs.add(
          new RunSheet(
              record.id(),
              record.voided() != null,
              run,
              testScope.open(ScopeKind.RUN, run).inRun(record.id())));
    }
  }

  public Recorded<StackTest> test() {
    return test;
  }

  public Recorded<Source> source() {
    return test.get(StackTest::source);
  }

  public ResultOptions options() {
    return options;
  }

  public Scope testScope() {
    return testScope;
  }

  public List<RunSheet> runs() {
    return Collections.unmodifiableList(runs);
  }

  /** The runs that record a kind of measurement. */
  public <R> List<RunSheet> runsWith(Getter<Run, R> measurement) {
    return runs.stream().filter(run -> run.run().valueOf(measurement) != null).toList();
  }

  /**
   * The edition that judges a measurement made in these runs. If it is empty, skip the measurement:
   * the runs are then told that no edition covers them.
   */
  public Optional<MethodText> method(String measurement, List<RunSheet> reliedOnBy) {
    Methods.Choice choice =
        methods
            .forMeasurement(measurement)
            .orElseGet(
                () ->
                    new Methods.Choice(
                        measurement, null, "the regulator's profile names no method for it"));
    MethodUse use =
        uses.computeIfAbsent(
            choice.method(), method -> new MethodUse(choice, new LinkedHashSet<>()));
    reliedOnBy.forEach(run -> use.runs().add(run.id()));
    return Optional.ofNullable(choice.text());
  }

  /** Whether the regulator names a method for something that not every regulator asks for. */
  public boolean hasMethodFor(String measurement) {
    return methods.forMeasurement(measurement).isPresent();
  }

  /** The edition for a measurement, only to look its constants up: no run is said to rely on it. */
  public Optional<MethodText> textFor(String measurement) {
    return methods.forMeasurement(measurement).map(Methods.Choice::text);
  }

  /** Adds a data sheet to the report. */
  public void show(Table table) {
    tables.add(table);
  }

  /** Adds a chart to the report, unless it has nothing to draw. */
  public void show(Chart chart) {
    if (!chart.series().isEmpty()) {
      charts.add(chart);
    }
  }

  public List<Chart> charts() {
    return List.copyOf(charts);
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  /** The runs of an audit, where the document has none of its own and they stand in for those. */
  public long auditRunsAlone() {
    return !runs.isEmpty()
        ? 0
        : test.each(StackTest::rata).stream()
            .flatMap(audit -> audit.each(Rata::runs).stream())
            .count();
  }

  /** Hands a fact to the DRL rules. */
  public void add(Object fact) {
    facts.add(fact);
  }

  /** Records a result of the scope's run, under the scope's method. */
  public void result(String name, Scope scope, @Nullable String subject, Term term, Unit unit) {
    result(new Derived(name, scope.run(), subject, term, unit, scope.method()));
  }

  /**
   * Records a result. One that is absent is not reported, and one that is undefined gives a
   * finding.
   */
  public void result(Derived result) {
    results.put(new ResultKey(result.name(), result.run(), result.subject()), result);
  }

  /** A result that an earlier calculation attempted. */
  public Optional<Derived> find(String name, @Nullable String run, @Nullable String subject) {
    return Optional.ofNullable(results.get(new ResultKey(name, run, subject)));
  }

  /** The value of a run's result in a unit, as one number for use in a later equation. */
  public Optional<Term> valueOf(String name, RunSheet run, @Nullable String subject, Unit unit) {
    return find(name, run.id(), subject).map(result -> result.in(unit));
  }

  /**
   * Says that results of this name also rest on a method that gives none of their numbers, so that
   * its faults taint them.
   */
  public void underpin(String result, MethodText method) {
    underpinnings.add(new Underpinning(result, method.id()));
  }

  public boolean isUnderpinned(String result, String method) {
    return underpinnings.contains(new Underpinning(result, method));
  }

  public List<Derived> results() {
    return List.copyOf(results.values());
  }

  public List<Scope> scopes() {
    return Collections.unmodifiableList(scopes);
  }

  public List<Object> facts() {
    return Collections.unmodifiableList(facts);
  }

  /** The facts of one kind. */
  public <T> List<T> facts(Class<T> kind) {
    return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public List<MethodUse> methodUses() {
    return List.copyOf(uses.values());
  }
}
