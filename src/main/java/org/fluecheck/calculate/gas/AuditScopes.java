package org.fluecheck.calculate.gas;

import java.util.List;
import org.fluecheck.document.Gas;
import org.fluecheck.document.GasAudit;
import org.fluecheck.document.GasComposition;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/** The audit of the analyzer and its operator, which every gas analysis of the test relies on. */
final class AuditScopes {
  static final ScopeKind AUDIT =
      ScopeKind.TEST.child("gasAudit", "gas analysis").recording(GasAudit.class);
  static final ScopeKind GAS = AUDIT.child("auditGas", "gas analysis");
  private static final MeasureType ERROR =
      GAS.number("error", "greatest error in the last three analyses", Dimension.CONCENTRATION);

  private AuditScopes() {}

  static void open(Worksheet sheet, MethodText method, List<RunSheet> runs) {
    Recorded<GasAudit> audit = sheet.test().get(StackTest::gasAudit);
    Scope scope =
        sheet
            .testScope()
            .open(AUDIT, audit)
            .under(method)
            .reliedOnBy(runs.stream().map(RunSheet::id).toList());
    if (!audit.isPresent()) {
      scope.open(GAS).put(ERROR, audit.absent(), Unit.PERCENT_BY_VOLUME);
      return;
    }
    for (Recorded<GasAudit.Mixture> mixture :
        List.of(audit.get(GasAudit::lowOxygen), audit.get(GasAudit::highOxygen))) {
      openGas(scope, mixture, Gas.CO2, mixture.number(GasAudit.Mixture::co2));
      openGas(scope, mixture, Gas.O2, mixture.number(GasAudit.Mixture::o2));
    }
  }

  private static void openGas(
      Scope audit, Recorded<GasAudit.Mixture> mixture, Gas gas, Term certified) {
    List<Recorded<GasComposition>> analyses = mixture.each(GasAudit.Mixture::analyses);
    Term error =
        analyses.size() < Triple.SIZE
            ? Term.absent(mixture.get(GasAudit.Mixture::analyses).pointer(), "three audit analyses")
            : Terms.greatest(
                analyses.subList(analyses.size() - Triple.SIZE, analyses.size()).stream()
                    .map(analysis -> Percentages.of(analysis, gas).minus(certified).abs())
                    .toList());
    audit
        .open(GAS)
        .about(gas.spelling())
        .called(mixture.label())
        .put(ERROR, error, Unit.PERCENT_BY_VOLUME);
  }
}
