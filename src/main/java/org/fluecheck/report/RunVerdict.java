package org.fluecheck.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** The verdict on one run. */
public record RunVerdict(
    @Field("run id") String id,
    @Field("verdict") Verdict verdict,
    @Field("start") @Nullable Moment start,
    @Field("end") @Nullable Moment end,
    @Field(value = "reason the run is void", name = "void") @JsonProperty("void")
        @Nullable String voided) {}
