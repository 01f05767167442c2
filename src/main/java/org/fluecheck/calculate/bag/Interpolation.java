package org.fluecheck.calculate.bag;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.fluecheck.quantity.Decimals;

/** Reads between the rows of a method's table of two columns. */
final class Interpolation {
  private Interpolation() {}

  /** The second column at a value of the first, which rises; empty beyond the table. */
  static Optional<BigDecimal> at(List<List<BigDecimal>> table, BigDecimal value) {
    BigDecimal sought = Decimals.settle(value);
    for (int i = 1; i < table.size(); i++) {
      List<BigDecimal> low = table.get(i - 1);
      List<BigDecimal> high = table.get(i);
      if (sought.compareTo(low.get(0)) >= 0 && sought.compareTo(high.get(0)) <= 0) {
        BigDecimal share =
            Decimals.divide(sought.subtract(low.get(0)), high.get(0).subtract(low.get(0)));
        return Optional.of(low.get(1).add(share.multiply(high.get(1).subtract(low.get(1)))));
      }
    }
    return Optional.empty();
  }
}
