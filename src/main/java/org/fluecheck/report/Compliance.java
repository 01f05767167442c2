package org.fluecheck.report;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** How the mean of the valid runs stands against one permit limit. This is apart from validity. */
public record Compliance(
    @Field("the gas limited") String gas,
    @Field("the limit in words, such as \"9 ppm at 3 % O2\"") String limit,
    @Field("the permit condition or rule that sets it") @Nullable String condition,
    @Field("status") Standing status,
    @Field("name of the result judged") String result,
    @Field("greatest value allowed") BigDecimal max,
    @Field("unit of the limit, the mean and the margin") String unit,
    @Field(value = "unrounded mean of the valid runs; absent if none has a value", sign = Sign.ANY)
        @Nullable BigDecimal mean,
    @Field(value = "the limit less the mean; negative where it is exceeded", sign = Sign.ANY)
        @Nullable BigDecimal margin,
    @Field(value = "the margin in percent of the limit", sign = Sign.ANY)
        @Nullable BigDecimal marginPercent,
    @Field("the runs in the mean") List<String> runs,
    @Field("the mean, the margin and whatever stands in the way of compliance, in words")
        String message,
    @Field("the arithmetic behind the mean") @Nullable String working,
    @Field("pointers to the fields it came from") List<String> inputs) {

  /** From best to worst. */
  public enum Standing {
    COMPLIES,
    UNDETERMINED,
    EXCEEDS
  }

  /** The limit with its gas and condition, such as "NOx 9 ppm at 3 % O2 (condition 12)". */
  public String title() {
    return gas + " " + limit + (condition == null ? "" : " (" + condition + ")");
  }
}
