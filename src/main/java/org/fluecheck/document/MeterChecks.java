package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** Checks of a dry gas meter and its meter box, before, during and after the field test. */
public record MeterChecks(
    @Field(value = "number of orifice settings in the meter's calibration", sign = Sign.POSITIVE)
        @Nullable Integer calibrationSettings,
    @Field(value = "least volume passed at a setting", of = Dimension.VOLUME)
        @Nullable Quantity calibrationVolume,
    @Field("the meter box held pressure") @Nullable Boolean leakFree,
    @Field(value = "field check value Yc", sign = Sign.POSITIVE) @Nullable BigDecimal fieldFactor,
    @Field(
            value = "post-test meter factors",
            sign = Sign.POSITIVE,
            note = "One for each calibration run after the field test.")
        List<BigDecimal> postTestFactors,
    @Field(
            value = "use the lower meter factor",
            note =
                "Asks for the post-test factor to be used if it is the lower and the change is over its limit.")
        boolean useLowerFactor) {}
