package org.fluecheck.document;

import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** An analyzer calibration error check: gases sent straight to the analyzer. */
public record Calibration(
    @Field("calibration time") @Nullable Moment time,
    @Field("zero gas") @Nullable CalibrationGas zero,
    @Field(value = "low gas", note = "For THC only.") @Nullable CalibrationGas low,
    @Field("mid gas") @Nullable CalibrationGas mid,
    @Field("high gas") @Nullable CalibrationGas high) {}
