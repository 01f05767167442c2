package org.fluecheck.document;

import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** What was tested. */
public record Source(
    @Field("facility") @Nullable String facility,
    @Field("unit") @Nullable String unit,
    @Field("fuel") @Nullable Fuel fuel,
    @Field("stack") @Nullable Stack stack) {}
