package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** An analyzer vendor's test data. Percentages are of the range. */
public record VendorData(
    @Field(value = "vendor's detection limit", of = Dimension.PERCENTAGE)
        @Nullable Quantity detectionLimit,
    @Field(value = "vendor's noise level", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity noise,
    @Field(value = "vendor's response time", of = Dimension.DURATION)
        @Nullable Quantity responseTime,
    @Field(value = "vendor's repeatability", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity repeatability,
    @Field(value = "vendor's 24-hour zero drift", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity zeroDrift,
    @Field(value = "vendor's 24-hour span drift", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity spanDrift,
    @Field(value = "vendor's interference", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity interference,
    @Field(
            value = "vendor's response to a 10 C change",
            of = Dimension.PERCENTAGE,
            sign = Sign.MAGNITUDE)
        @Nullable Quantity temperatureResponse,
    @Field("a 20 C change alters the response for good") @Nullable Boolean permanentChange,
    @Field(value = "vendor's linearity", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
        @Nullable Quantity linearity) {}
