package org.fluecheck.report;

import java.util.List;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** A faulty measurement that a result was built on, directly or through other results. */
public record Taint(
    @Field("method id of the measurement") String method,
    @Field("its run; absent if it belongs to the test") @Nullable String run,
    @Field("the gas or quantity at fault") @Nullable String subject,
    @Field("whether the measurement is invalid or incomplete") Verdict verdict,
    @Field("ids of the rules that made it so") List<String> rules) {}
