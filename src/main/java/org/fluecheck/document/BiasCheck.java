package org.fluecheck.document;

import java.math.BigDecimal;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** A sampling system bias check: zero and upscale gas sent in at the probe. */
public record BiasCheck(
    @Field("bias check time") @Nullable Moment time,
    @Field("upscale gas") @Nullable Upscale level,
    @Field(value = "zero response", sign = Sign.ANY) @Nullable BigDecimal zero,
    @Field(value = "upscale response", sign = Sign.ANY) @Nullable BigDecimal upscale) {

  /** Which calibration gas served as the upscale gas. */
  public enum Upscale {
    MID,
    HIGH
  }
}
