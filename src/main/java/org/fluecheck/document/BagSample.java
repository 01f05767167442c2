package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One run's bag of scrubbed stack gas, and the bulbs filled from it. */
public record BagSample(
    @Field("train leak check") @Nullable TrainLeakCheck trainLeakCheck,
    @Field("purge") @Nullable Purge purge,
    @Field(value = "sampling rate", of = Dimension.FLOW) @Nullable Quantity rate,
    @Field(value = "count of samples on this scrubber solution", sign = Sign.POSITIVE)
        @Nullable Integer scrubberUse,
    @Field("stack CO2") @Nullable BigDecimal co2,
    @Field(value = "site temperature", of = Dimension.TEMPERATURE)
        @Nullable Quantity siteTemperature,
    @Field(value = "site barometric pressure", of = Dimension.PRESSURE, sign = Sign.POSITIVE)
        @Nullable Quantity sitePressure,
    @Field("condensate visible in the bag") @Nullable Boolean condensateVisible,
    @Field("bag leak checks") @Nullable LeakChecks bagLeakChecks,
    @Field(value = "wavelength", of = Dimension.LENGTH) @Nullable Quantity wavelength,
    @Field("bulbs") List<Bulb> bulbs) {

  /** The sampling train held under vacuum. */
  public record TrainLeakCheck(@Field("train leak check passed") @Nullable Boolean passed) {}

  /** The purge just before sampling. */
  public record Purge(
      @Field(value = "purge rate", of = Dimension.FLOW) @Nullable Quantity rate,
      @Field(value = "purge time", of = Dimension.DURATION) @Nullable Quantity duration) {}

  /** The bag's leak checks. */
  public record LeakChecks(
      @Field("check before use") @Nullable LeakCheck before,
      @Field("check after use") @Nullable LeakCheck after) {}

  /** The bag held under pressure, then evacuated. */
  public record LeakCheck(
      @Field("bag leak check passed") @Nullable Boolean passed,
      @Field(value = "bag test pressure", of = Dimension.PRESSURE) @Nullable Quantity pressure,
      @Field(value = "time the bag stood", of = Dimension.DURATION) @Nullable Quantity duration,
      @Field(value = "manometer displacement", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity displacement,
      @Field("flow from the evacuated bag") @Nullable Boolean flowWhenEvacuated) {}
}
