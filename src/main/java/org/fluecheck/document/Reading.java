package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One analyzer's reading over a run, before bias correction: an average, or a series. */
public record Reading(
    @Field(value = "average reading", sign = Sign.ANY) @Nullable BigDecimal average,
    @Field(value = "interval between readings", of = Dimension.DURATION, sign = Sign.POSITIVE)
        @Nullable Quantity interval,
    @Field(
            value = "series of readings",
            sign = Sign.ANY,
            note = "One for each interval from the start of the run; null marks a gap.")
        List<@Nullable BigDecimal> values)
    implements Consistent {

  @Override
  public void check(Contradictions found) {
    if (average != null && !values.isEmpty()) {
      found.at("/average", "Give an average or a series of values, not both.");
    }
  }
}
