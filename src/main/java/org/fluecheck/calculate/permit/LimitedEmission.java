package org.fluecheck.calculate.permit;

import java.util.List;
import org.fluecheck.document.PermitLimit;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One permit limit, and what each run that is not void shows against it.
 *
 * @param result the name of the result that it limits
 */
public record LimitedEmission(Recorded<PermitLimit> limit, String result, List<InRun> runs) {

  /**
   * What one run shows.
   *
   * @param value in the limit's unit
   * @param length null if the run's times are not recorded
   * @param load null unless it is recorded in the unit of the limit's lowest load
   */
  public record InRun(String id, Term value, @Nullable Quantity length, @Nullable Quantity load) {}
}
