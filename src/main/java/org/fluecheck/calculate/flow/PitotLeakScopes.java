package org.fluecheck.calculate.flow;

import java.util.List;
import org.fluecheck.document.Velocity;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;

/** Each side of the pitot's leak checks before and after a traverse. */
final class PitotLeakScopes {
  private static final Stage BEFORE = Stage.declare("pitotLeakBefore");
  private static final Stage AFTER = Stage.declare("pitotLeakAfter");

  static final List<ScopeKind> KINDS = List.of(BEFORE.kind(), AFTER.kind());

  private record Stage(ScopeKind kind, MeasureType passed) {
    static Stage declare(String name) {
      ScopeKind kind =
          FlowCalculation.KIND.child(name, "velocity traverse").recording(Velocity.Hold.class);
      return new Stage(kind, kind.flag("passed", "pitot leak check passed"));
    }

    void open(Scope flowScope, Recorded<Velocity.LeakCheck> check, String when) {
      Recorded<Boolean> attested = check.get(Velocity.LeakCheck::passed);
      for (Recorded<Velocity.Hold> side :
          List.of(
              check.get(Velocity.LeakCheck::impact), check.get(Velocity.LeakCheck::staticSide))) {
        flowScope
            .open(kind, side)
            .called(side.label() + " " + when)
            .put(passed, Boolean.TRUE.equals(attested.value()), attested.stated(), null);
      }
    }
  }

  private PitotLeakScopes() {}

  static void open(Scope flowScope, Recorded<Velocity.LeakChecks> checks) {
    BEFORE.open(flowScope, checks.get(Velocity.LeakChecks::before), "before the traverse");
    AFTER.open(flowScope, checks.get(Velocity.LeakChecks::after), "after the traverse");
  }
}
