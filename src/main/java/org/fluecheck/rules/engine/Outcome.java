package org.fluecheck.rules.engine;

import java.util.List;
import org.fluecheck.facts.Scope;
import org.fluecheck.report.Status;

/**
 * A fact: a requirement that came out as warn, missing, fail or error. Passes are not facts, so DRL
 * asks whether there is {@code not} an outcome.
 */
public record Outcome(String rule, Scope scope, Status status) {
  /** The runs that it counts against; none if it is the test's own. */
  public List<String> runs() {
    return scope.affects();
  }
}
