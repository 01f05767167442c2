package org.fluecheck.calculate.rata;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fluecheck.document.Rata;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Table;

/** The seven-day calibration drift test of an audited monitor. */
final class DriftTestScope {
  static final ScopeKind KIND = RataCalculation.AUDIT.child("monitorDrift", "audit");

  private static final MeasureType DAYS =
      KIND.number("days", "number of days with both levels checked", Dimension.NUMBER);
  private static final MeasureType WORST =
      KIND.number("worst", "monitor's drift on the worst day", Dimension.CONCENTRATION);
  private static final MeasureType WORST_OF_SPAN =
      KIND.number("worstOfSpan", "monitor's drift on the worst day", Dimension.PERCENTAGE);
  private static final MeasureType SECOND_OF_SPAN =
      KIND.number(
          "secondWorstOfSpan", "monitor's drift on the second worst day", Dimension.PERCENTAGE);

  private DriftTestScope() {}

  static void open(Scope audit, Recorded<Rata.DriftTest> test, Unit unit, Worksheet sheet) {
    Scope scope = audit.open(KIND, test);
    List<Recorded<Rata.Day>> days = test.each(Rata.DriftTest::days);
    List<Term> drifts = new ArrayList<>(test.terms(Rata.DriftTest::days, DriftTestScope::ofDay));
    Term span = test.number(Rata.DriftTest::span);
    // A day that is over the limit counts even while another day lacks a value.
    Term worst = drifts.remove(Terms.indexOfGreatest(drifts));
    Term second =
        drifts.isEmpty()
            ? test.get(Rata.DriftTest::days).absent()
            : drifts.get(Terms.indexOfGreatest(drifts));
    scope.put(WORST, worst, unit);
    scope.put(WORST_OF_SPAN, worst.percentOf(span), Unit.PERCENT_OF_SPAN);
    scope.put(SECOND_OF_SPAN, second.percentOf(span), Unit.PERCENT_OF_SPAN);
    scope.put(
        DAYS,
        Term.recorded(
            days.isEmpty()
                ? null
                : BigDecimal.valueOf(days.stream().filter(day -> ofDay(day).isKnown()).count()),
            test.get(Rata.DriftTest::days).pointer(),
            test.get(Rata.DriftTest::days).label()),
        Unit.ONE);
    if (!days.isEmpty()) {
      sheet.show(
          new Table(
              audit.subject() + " monitor's calibration drift, " + unit.symbol(),
              List.of("Day", "Low level", "High level"),
              days.stream()
                  .map(
                      day ->
                          List.of(
                              Objects.toString(day.valueOf(Rata.Day::date), "-"),
                              RataCalculation.cell(drift(day.get(Rata.Day::low))),
                              RataCalculation.cell(drift(day.get(Rata.Day::high)))))
                  .toList()));
    }
  }

  private static Term ofDay(Recorded<Rata.Day> day) {
    return Terms.greatest(
        List.of(drift(day.get(Rata.Day::low)).abs(), drift(day.get(Rata.Day::high)).abs()));
  }

  private static Term drift(Recorded<Rata.Challenge> challenge) {
    return challenge
        .number(Rata.Challenge::reference)
        .minus(challenge.number(Rata.Challenge::response));
  }
}
