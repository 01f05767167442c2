package org.fluecheck.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One calibration gas and the analyzer's response to it. */
public record CalibrationGas(
    @Field("certified concentration") @Nullable BigDecimal certified,
    @Field(value = "analyzer response", sign = Sign.ANY) @Nullable BigDecimal response,
    @Field("cylinder") @Nullable String cylinder,
    @Field("certification") @Nullable Certification certification,
    @Field("expiry date") @Nullable LocalDate expires) {

  /** How a gas's concentration was certified. */
  public enum Certification {
    EPA_PROTOCOL,
    NIST_TRACEABLE,
    PERMEATION_TUBE,
    OTHER
  }
}
