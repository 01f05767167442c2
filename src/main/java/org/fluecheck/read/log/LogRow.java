package org.fluecheck.read.log;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Moment;
import org.jspecify.annotations.Nullable;

/**
 * One row of a log.
 *
 * @param line where it stands in the file, counted from 1
 * @param time by the log's own clock
 * @param values one for each gas that has a column
 */
public record LogRow(int line, Moment time, List<Value> values) {
  /**
   * One gas's cell.
   *
   * @param number null where the cell is empty, holds a marker such as NAN, or is flagged
   * @param text the cell as written, or the flag that voids it
   * @param understood false for text that is neither a number nor a known marker
   */
  public record Value(
      LogColumn column, @Nullable BigDecimal number, String text, boolean understood) {}
}
