package org.fluecheck.report;

import java.math.BigDecimal;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The bounds that a value was held to, in the observed value's unit. */
public record Limit(
    @Field(value = "least value allowed", sign = Sign.ANY) @Nullable BigDecimal min,
    @Field(value = "greatest value allowed", sign = Sign.ANY) @Nullable BigDecimal max,
    @Field("the value must be strictly above min") @Nullable Boolean minExclusive,
    @Field("the value must be strictly below max") @Nullable Boolean maxExclusive,
    @Field("unit") String unit) {}
