package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The train and burette of a gas analysis. */
public record GasEquipment(
    @Field("probe material") @Nullable ProbeMaterial probeMaterial,
    @Field("the probe has a filter") @Nullable Boolean filter,
    @Field(value = "condenser volume", of = Dimension.VOLUME) @Nullable Quantity condenserVolume,
    @Field("a surge tank follows the pump") @Nullable Boolean surgeTank,
    @Field(value = "rate meter's error", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity rateMeterError,
    @Field(value = "vacuum gauge's range", of = Dimension.PRESSURE)
        @Nullable Quantity vacuumGaugeRange,
    @Field(value = "bag capacity", of = Dimension.VOLUME, sign = Sign.POSITIVE)
        @Nullable Quantity bagCapacity,
    @Field(value = "burette's smallest division", of = Dimension.PERCENTAGE, sign = Sign.POSITIVE)
        @Nullable Quantity buretteDivision,
    @Field(value = "another sampling system was used", note = "Such as liquid displacement.")
        boolean otherSystem) {

  /** What the probe is made of. */
  public enum ProbeMaterial {
    STAINLESS_STEEL,
    GLASS,
    QUARTZ,
    ALUMINUM,
    COPPER,
    TEFLON,
    OTHER_INERT,
    OTHER
  }
}
