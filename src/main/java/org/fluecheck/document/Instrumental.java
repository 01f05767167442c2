package org.fluecheck.document;

import java.util.Map;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** What the analyzers read during one run. */
public record Instrumental(
    @Field(value = "number of sampling points", sign = Sign.POSITIVE) @Nullable Integer points,
    @Field("readings") Map<Gas, Reading> readings) {}
