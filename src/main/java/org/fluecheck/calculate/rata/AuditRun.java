package org.fluecheck.calculate.rata;

import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Moment;
import org.jspecify.annotations.Nullable;

/**
 * A fact: one run of an audit, with what it takes from the document's own run.
 *
 * @param own the document's run that gives the reference value; null if the value is stated
 */
public record AuditRun(
    Scope scope,
    String id,
    boolean used,
    @Nullable RunSheet own,
    Recorded<Moment> start,
    Recorded<Moment> end,
    Term reference,
    Term monitor) {

  Term difference() {
    return reference.minus(monitor);
  }
}
