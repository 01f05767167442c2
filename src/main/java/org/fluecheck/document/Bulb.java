package org.fluecheck.document;

import java.math.BigDecimal;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One reaction bulb of a CO sample or standard. */
public record Bulb(
    @Field(value = "bulb number", note = "As in the bulb calibrations.") @Nullable String id,
    @Field(value = "bulb volume", of = Dimension.VOLUME, sign = Sign.POSITIVE)
        @Nullable Quantity volume,
    @Field(value = "residual pressure", of = Dimension.PRESSURE)
        @Nullable Quantity residualPressure,
    @Field(value = "absorbance", sign = Sign.ANY) @Nullable BigDecimal absorbance) {

  /** The most bulbs in one set. */
  static final int MAX_IN_A_SET = 12;
}
