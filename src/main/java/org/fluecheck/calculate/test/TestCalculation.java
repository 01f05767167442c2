package org.fluecheck.calculate.test;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/** Counts runs and measurements, takes the test's means, and accounts for editions and results. */
public final class TestCalculation implements Calculation {
  private static final MeasureType COUNTED_RUNS =
      ScopeKind.TEST.number("countedRuns", "number of runs that are not void", Dimension.NUMBER);
  private static final MeasureType DAYS_FROM_RUNS =
      ScopeKind.TEST.number(
          "daysFromRuns", "time from the test date to the nearest run's day", Dimension.DURATION);
  private static final MeasureType DURATION =
      ScopeKind.RUN.number("duration", "run length", Dimension.DURATION);
  private static final MeasureType MEASUREMENTS =
      ScopeKind.RUN.number(
          "measurements", "number of methods with measurements in the run", Dimension.NUMBER);

  private static final ScopeKind RUN_SET = ScopeKind.TEST.child("runSet", "set of runs to count");
  private static final MeasureType RUN_COUNT =
      RUN_SET.number("count", "number of runs that count", Dimension.NUMBER);

  private static final ScopeKind EDITION = ScopeKind.TEST.child("edition", "method in use");
  private static final MeasureType COVERED =
      EDITION.flag("coversDate", "an edition covers the test date");

  private static final ScopeKind UNDEFINED =
      ScopeKind.TEST.child("undefinedResult", "result that the data leave undefined");
  private static final MeasureType VALUE = UNDEFINED.number("value", "result", Dimension.NUMBER);

  @Override
  public List<ScopeKind> kinds() {
    return List.of(ScopeKind.SOURCE, ScopeKind.TEST, ScopeKind.RUN, RUN_SET, EDITION, UNDEFINED);
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<RunSheet> counted = sheet.runs().stream().filter(run -> !run.isVoid()).toList();
    sheet.testScope().put(COUNTED_RUNS, count(counted.size() + sheet.auditRunsAlone()), Unit.ONE);
    sheet.testScope().put(DAYS_FROM_RUNS, daysFromRuns(sheet), Unit.DAY);
    List<Worksheet.MethodUse> uses = sheet.methodUses();
    for (RunSheet run : sheet.runs()) {
      long methods = uses.stream().filter(use -> use.runs().contains(run.id())).count();
      run.scope().put(DURATION, run.duration(Unit.MINUTE), Unit.MINUTE);
      run.scope()
          .put(
              MEASUREMENTS,
              Term.recorded(BigDecimal.valueOf(methods), run.run().pointer(), "run"),
              Unit.ONE);
    }
    openRunSet(sheet, counted);
    openEditions(sheet);
    openUndefinedResults(sheet);
    Means.of(sheet, counted.stream().map(RunSheet::id).collect(Collectors.toSet()))
        .forEach(sheet::result);
  }

  /** Where there are analyzers, a run without their readings adds nothing to their count. */
  private static void openRunSet(Worksheet sheet, List<RunSheet> counted) {
    boolean analyzers = !sheet.test().each(StackTest::analyzers).isEmpty();
    String measurement = analyzers ? "run-count/analyzer" : "run-count";
    if (!sheet.hasMethodFor(measurement) || (!analyzers && sheet.auditRunsAlone() > 0)) {
      return;
    }
    sheet
        .method(measurement, List.of())
        .ifPresent(
            method -> {
              Scope scope = sheet.testScope().open(RUN_SET).under(method);
              List<RunSheet> runs =
                  counted.stream()
                      .filter(run -> !analyzers || run.run().valueOf(Run::instrumental) != null)
                      .toList();
              scope.put(
                  RUN_COUNT,
                  count(runs.size()),
                  Unit.ONE,
                  runs.size() < counted.size() ? "with analyzer readings" : null);
              sheet.add(
                  new RunSet(scope, Boolean.TRUE.equals(sheet.test().valueOf(StackTest::partial))));
            });
  }

  private static void openEditions(Worksheet sheet) {
    Term date = Term.recorded(BigDecimal.ONE, "/date", "test date");
    for (Worksheet.MethodUse use : sheet.methodUses()) {
      List<String> runs =
          sheet.runs().stream().map(RunSheet::id).filter(use.runs()::contains).toList();
      Scope scope = sheet.testScope().open(EDITION).called(use.choice().method()).reliedOnBy(runs);
      scope.put(COVERED, use.choice().text() != null, date, use.choice().covers());
    }
  }

  private static void openUndefinedResults(Worksheet sheet) {
    for (Derived result : sheet.results()) {
      if (!result.term().isKnown() && !result.term().isAbsent()) {
        Scope scope = sheet.testScope().open(UNDEFINED).called(result.name());
        Optional.ofNullable(result.run()).ifPresent(scope::inRun);
        Optional.ofNullable(result.subject()).ifPresent(scope::about);
        scope.put(VALUE, result.term(), Unit.ONE);
      }
    }
  }

  private static Term count(long runs) {
    return Term.recorded(BigDecimal.valueOf(runs), "/runs", "runs");
  }

  private static Term daysFromRuns(Worksheet sheet) {
    Recorded<LocalDate> date = sheet.test().get(StackTest::date);
    List<Term> gaps =
        sheet.runs().stream().map(run -> run.daysFrom(date)).filter(Term::isKnown).toList();
    return gaps.isEmpty()
        ? (date.isPresent() ? Term.absent("/runs", "run start") : date.absent())
        : Terms.least(gaps);
  }
}
