package org.fluecheck.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** A figure that the methods calculate. */
public record Result(
    @Field("name") String name,
    @Field("run id; absent for the mean of the runs that are not void") @Nullable String run,
    @Field("the gas concerned") @Nullable String subject,
    @Field(value = "unrounded value", sign = Sign.ANY) BigDecimal value,
    @Field(value = "value as the method rounds it, half away from zero", sign = Sign.ANY)
        BigDecimal rounded,
    @Field("unit") String unit,
    @Field("method id") String method,
    @Field("the arithmetic behind the value") String working,
    @Field("pointers to the fields it came from") List<String> inputs,
    @Field("the invalid or incomplete measurements that it was built on; absent if there are none")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Taint> taintedBy) {}
