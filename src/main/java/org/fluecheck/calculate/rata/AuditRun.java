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
 * @param own the document's run that it stands for, if there is one
 * @param stated whether the reference value is given, and not taken from that run
 */
public record AuditRun(
    Scope scope,
    String id,
    boolean used,
    @Nullable RunSheet own,
    boolean stated,
    Recorded<Moment> start,
    Recorded<Moment> end,
    Term reference,
    Term monitor) {

  Term difference() {
    return reference.minus(monitor);
  }
}
