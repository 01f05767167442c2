package org.fluecheck.report;

import java.math.BigDecimal;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;

/** The unrounded value that a finding judged. */
public record Observed(
    @Field(value = "value", sign = Sign.ANY) BigDecimal value, @Field("unit") String unit) {}
