package org.fluecheck.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One calibration gas and the analyzer's response to it. */
public record CalibrationGas(
    @Field("certified concentration") @Nullable BigDecimal certified,
    @Field(value = "analyzer response", sign = Sign.ANY) @Nullable BigDecimal response,
    @Field("cylinder") @Nullable String cylinder,
    @Field("certification") @Nullable Certification certification,
    @Field("expiry date") @Nullable LocalDate expires,
    @Field("day of certification") @Nullable LocalDate certifiedOn,
    @Field(value = "certified accuracy", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity accuracy,
    @Field("gas is a multi-component blend") boolean blend) {

  /** How a gas's concentration was certified. */
  public enum Certification {
    EPA_PROTOCOL,
    NIST_TRACEABLE,
    PERMEATION_TUBE,
    /** Made on site by a dilution system, which must then have been evaluated. */
    DILUTION_SYSTEM,
    SCRUBBED_AIR,
    OTHER
  }
}
