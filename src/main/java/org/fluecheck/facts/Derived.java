package org.fluecheck.facts;

import java.util.List;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A result as the calculation gives it, before rounding. It may be absent or undefined.
 *
 * @param run null for the test's mean
 */
public record Derived(
    String name,
    @Nullable String run,
    @Nullable String subject,
    Term term,
    Unit unit,
    MethodText method) {
  /** The value in another unit, as one number for use in later equations. */
  public Term in(Unit other) {
    return Term.function(List.of(term), () -> unit.convert(term.require(), other), term::working)
        .asNumber();
  }
}
