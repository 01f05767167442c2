package org.fluecheck.calculate.rata;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.document.Rata;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Table;

/** Compares each audited monitor with the reference method. Its findings count against the test. */
public final class RataCalculation implements Calculation {
  private static final int SHOWN_DIGITS = 5;

  static final ScopeKind AUDIT =
      ScopeKind.TEST.child("rata", "audit").recording(Rata.class, "drift");
  private static final MeasureType USED =
      AUDIT.number("runsUsed", "number of audit runs used", Dimension.NUMBER);
  private static final MeasureType DISCARDED =
      AUDIT.number("runsDiscarded", "number of audit runs discarded", Dimension.NUMBER);
  private static final MeasureType OF_REFERENCE =
      AUDIT.number(
          "accuracyOfReference",
          "relative accuracy on the mean reference value",
          Dimension.PERCENTAGE);
  private static final MeasureType OF_STANDARD =
      AUDIT.number(
          "accuracyOfStandard", "relative accuracy on the emission standard", Dimension.PERCENTAGE);
  private static final MeasureType DIFFERENCE =
      AUDIT.number("meanDifference", "mean difference", Dimension.CONCENTRATION);
  private static final MeasureType ERROR =
      AUDIT.number(
          "differenceAndConfidence",
          "mean difference plus the confidence coefficient",
          Dimension.CONCENTRATION);

  private static final ScopeKind RUN = AUDIT.child("rataRun", "audit run");
  private static final MeasureType PAIRED =
      RUN.flag("paired", "the reference and monitor values are both known");
  private static final MeasureType LENGTH =
      RUN.number("length", "audit run's length", Dimension.DURATION);
  private static final MeasureType OFFSET =
      RUN.number(
          "offset",
          "greatest difference between the monitor's and the reference run's times",
          Dimension.DURATION);
  private static final MeasureType OVERLAP =
      RUN.number(
          "overlap",
          "time that the monitor's period shares with the reference run",
          Dimension.DURATION);
  private static final MeasureType STANDING =
      RUN.flag("referenceStands", "the reference run is not void");

  @Override
  public List<ScopeKind> kinds() {
    return List.of(AUDIT, RUN, DriftTestScope.KIND);
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<Recorded<Rata>> audits = sheet.test().each(StackTest::rata);
    for (Recorded<Rata> recorded : audits) {
      Rata audit = Objects.requireNonNull(recorded.value());
      String gas = audit.subject().spelling();
      boolean alone =
          audits.stream().filter(other -> other.valueOf(Rata::subject) == audit.subject()).count()
              == 1;
      sheet
          .method("rata/" + gas + (audit.lowRange() ? "-low-range" : ""), List.of())
          .ifPresent(
              method ->
                  open(
                      sheet
                          .testScope()
                          .open(AUDIT, recorded)
                          .under(method)
                          .about(alone ? gas : gas + " (" + audit.basis() + ")"),
                      recorded,
                      sheet));
    }
  }

  private static void open(Scope scope, Recorded<Rata> recorded, Worksheet sheet) {
    Rata audit = Objects.requireNonNull(recorded.value());
    List<AuditRun> runs = new ArrayList<>();
    for (Recorded<Rata.Pair> pair : recorded.each(Rata::runs)) {
      runs.add(openRun(References.of(scope.open(RUN, pair), pair, audit, sheet), sheet));
    }
    List<AuditRun> used = runs.stream().filter(AuditRun::used).toList();
    String list = recorded.get(Rata::runs).pointer();
    scope.put(USED, Term.recorded(BigDecimal.valueOf(used.size()), list, "audit runs"), Unit.ONE);
    List<String> unlisted = References.unlisted(runs, audit, sheet);
    scope.put(
        DISCARDED,
        Term.recorded(
            BigDecimal.valueOf((long) runs.size() - used.size() + unlisted.size()),
            list,
            "audit runs"),
        Unit.ONE,
        unlisted.isEmpty()
            ? null
            : "counting runs that the audit leaves unlisted: " + String.join(", ", unlisted));
    putAccuracy(
        scope,
        recorded,
        Statistics.of(used, Term.absent(list, "audit runs that are used"), scope.method()),
        sheet);
    sheet.show(dataSheet(scope, audit, runs));
    DriftTestScope.open(
        scope,
        recorded.get(Rata::drift),
        audit.subject().isDiluent() ? Unit.PERCENT_BY_VOLUME : Unit.PPM,
        sheet);
  }

  private static AuditRun openRun(AuditRun run, Worksheet sheet) {
    Scope scope = run.scope().called("audit run " + run.id());
    RunSheet own = run.own();
    scope.put(PAIRED, true, run.difference(), null);
    Term length = Recorded.elapsed(run.start(), run.end(), Unit.MINUTE);
    // A stated value need not be what its run gave, so a run that stands does not vouch for it.
    if (own == null || (run.stated() && !own.isVoid())) {
      Term unjudged = Term.absent("/runs", "a reference value taken from the document's own run");
      scope.put(LENGTH, length, Unit.MINUTE);
      scope.put(STANDING, false, unjudged, null);
      scope.put(OFFSET, unjudged, Unit.MINUTE);
      scope.put(OVERLAP, unjudged, Unit.MINUTE);
    } else {
      Term shorter = Terms.least(List.of(length, own.duration(Unit.MINUTE)));
      scope.put(LENGTH, shorter, Unit.MINUTE);
      scope.put(STANDING, !own.isVoid(), own.run().stated(), null);
      scope.put(
          OFFSET,
          Terms.greatest(
              List.of(
                  Recorded.elapsed(own.start(), run.start(), Unit.MINUTE).abs(),
                  Recorded.elapsed(own.end(), run.end(), Unit.MINUTE).abs())),
          Unit.MINUTE);
      Term shared =
          Terms.least(
              List.of(
                  shorter,
                  Recorded.elapsed(own.start(), run.end(), Unit.MINUTE),
                  Recorded.elapsed(run.start(), own.end(), Unit.MINUTE)));
      scope.put(OVERLAP, Terms.greatest(List.of(shared, Term.of(0))), Unit.MINUTE);
    }
    sheet.add(run);
    return run;
  }

  private static void putAccuracy(
      Scope scope, Recorded<Rata> recorded, Statistics statistics, Worksheet sheet) {
    Rata audit = Objects.requireNonNull(recorded.value());
    Unit unit = audit.unit().unit();
    Term reference = statistics.meanReference().asNumber();
    Term standard = recorded.number(Rata::standard);
    Term ofReference =
        statistics
            .error()
            .percentOf(reference.ifPositive("the mean reference value is not above zero"));
    Term ofStandard = statistics.error().percentOf(standard);
    scope.put(OF_REFERENCE, ofReference, Unit.PERCENT);
    scope.put(OF_STANDARD, ofStandard, Unit.PERCENT);
    boolean concentration = unit.dimension() == Dimension.CONCENTRATION;
    Term inapplicable = Term.absent(recorded.get(Rata::unit).pointer(), "values as concentrations");
    scope.put(
        DIFFERENCE,
        concentration ? statistics.meanDifference().asNumber().abs() : inapplicable,
        concentration ? unit : Unit.PPM);
    scope.put(
        ERROR, concentration ? statistics.error() : inapplicable, concentration ? unit : Unit.PPM);

    sheet.result("mean-reference", scope, scope.subject(), statistics.meanReference(), unit);
    sheet.result("mean-difference", scope, scope.subject(), statistics.meanDifference(), unit);
    sheet.result("standard-deviation", scope, scope.subject(), statistics.deviation(), unit);
    sheet.result("confidence-coefficient", scope, scope.subject(), statistics.confidence(), unit);
    sheet.result("relative-accuracy", scope, scope.subject(), ofReference, Unit.PERCENT);
    sheet.result("relative-accuracy-on-standard", scope, scope.subject(), ofStandard, Unit.PERCENT);
    Term emissions = reference.percentOf(standard);
    if (emissions.isKnown() && scope.method().hasConstant("low-emissions")) {
      sheet.add(
          new Monitor(
              scope,
              audit.subject(),
              unit.dimension() == Dimension.HEAT_INPUT_RATE
                  ? new Quantity(standard.require(), unit)
                  : null,
              new Quantity(emissions.require(), Unit.PERCENT)));
    }
  }

  private static Table dataSheet(Scope scope, Rata audit, List<AuditRun> runs) {
    return new Table(
        scope.subject() + " relative accuracy audit, " + audit.unit().spelling(),
        List.of("Run", "Start", "End", "Reference", "Monitor", "Difference", "Used"),
        runs.stream()
            .map(
                run ->
                    List.of(
                        run.id(),
                        cell(run.start()),
                        cell(run.end()),
                        cell(run.reference()),
                        cell(run.monitor()),
                        cell(run.difference()),
                        run.used() ? "yes" : "no"))
            .toList());
  }

  private static String cell(Recorded<Moment> time) {
    Moment moment = time.value();
    return moment == null ? "-" : moment.clock();
  }

  static String cell(Term term) {
    return !term.isKnown()
        ? "-"
        : term.isRecorded()
            ? term.working()
            : Decimals.show(Decimals.settle(term.require()), SHOWN_DIGITS);
  }
}
