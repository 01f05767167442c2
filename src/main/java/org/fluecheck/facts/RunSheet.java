package org.fluecheck.facts;

import org.fluecheck.document.Run;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;

/** A run's record and its scope. */
public record RunSheet(String id, boolean isVoid, Recorded<Run> run, Scope scope) {
  public Recorded<Moment> start() {
    return run.get(Run::start);
  }

  public Recorded<Moment> end() {
    return run.get(Run::end);
  }

  /** The run's length. */
  public Term duration(Unit unit) {
    return Recorded.elapsed(start(), end(), unit);
  }
}
