package org.fluecheck.calculate.approval;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.document.Approval;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Worksheet;

/** Hands each approval to the rules, with a scope in which to say whether it could be applied. */
public final class ApprovalCalculation implements Calculation {
  private static final ScopeKind KIND = ScopeKind.TEST.child("approval", "approved deviation");

  static {
    KIND.decided("usable", "the approval can be applied as written");
  }

  @Override
  public List<ScopeKind> kinds() {
    return List.of(KIND);
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<Recorded<Approval>> approvals = sheet.test().each(StackTest::approvals);
    for (int i = 0; i < approvals.size(); i++) {
      Approval approval = Objects.requireNonNull(approvals.get(i).value());
      Set<String> unknown = new LinkedHashSet<>(approval.runs());
      sheet.runs().forEach(run -> unknown.remove(run.id()));
      sheet.add(
          new Claim(
              i,
              sheet.testScope().open(KIND, approvals.get(i)).called(approval.rule()),
              approvals.get(i).stated(),
              approval,
              List.copyOf(unknown),
              sheet.runs().stream()
                  .filter(run -> !run.isVoid())
                  .map(RunSheet::id)
                  .collect(Collectors.toSet())));
    }
  }
}
