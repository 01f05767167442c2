package org.fluecheck.calculate.rata;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;

/** The statistics of an audit's runs that are used, all unrounded. */
record Statistics(Term meanReference, Term meanDifference, Term deviation, Term confidence) {

  /** With no runs, every figure is as absent as their list. */
  static Statistics of(List<AuditRun> used, Term absent, MethodText method) {
    if (used.isEmpty()) {
      return new Statistics(absent, absent, absent, absent);
    }
    List<Term> differences = used.stream().map(run -> run.difference().asNumber()).toList();
    Term mean = Terms.mean(differences);
    Term shown = mean.isKnown() ? Term.of(mean.require()).asNumber() : mean;
    Term squares =
        Terms.sum(
            differences.stream().map(each -> each.minus(shown).times(each.minus(shown))).toList());
    Term deviation = squares.asNumber().over(used.size() - 1L).sqrt();
    Term confidence =
        Term.of(student(used.size(), method))
            .times(deviation.asNumber())
            .over(Term.of(used.size()).sqrt());
    return new Statistics(
        Terms.mean(used.stream().map(AuditRun::reference).toList()), mean, deviation, confidence);
  }

  /** The size of the mean difference plus the confidence coefficient. */
  Term error() {
    return meanDifference.asNumber().abs().plus(confidence.asNumber());
  }

  /**
   * Student's t for so many runs. Past the table's end its last value holds, which is the stricter.
   */
  private static BigDecimal student(int runs, MethodText method) {
    List<List<BigDecimal>> table = method.table("student-t");
    return table.stream()
        .filter(row -> row.get(0).intValue() <= runs)
        .reduce((earlier, later) -> later)
        .orElse(table.get(0))
        .get(1);
  }
}
