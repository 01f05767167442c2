package org.fluecheck.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.fluecheck.report.Status;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** An example with a few values changed, and what its report must hold. */
public record Case(
    @Field("what it shows, as a sentence") String name,
    @Field("regulators, if not the file's") List<String> regulators,
    @Field("the document that it starts from, if not the file's") @Nullable String example,
    @Field("values to set, by pointer") Map<String, JsonNode> set,
    @Field("pointers of values to remove") List<String> remove,
    @Field("the rule whose status is looked at") @Nullable String rule,
    @Field("only findings of this run") @Nullable String run,
    @Field("only findings about this subject") @Nullable String subject,
    @Field("the worst status among those findings") @Nullable Status status,
    @Field("words that one of their messages must hold") @Nullable String says,
    @Field("the pointer of a value to vary") @Nullable String vary,
    @Field("for each status, values that give it; null removes the value")
        Map<Status, List<@Nullable JsonNode>> gives,
    @Field("the test's verdict") @Nullable Verdict verdict,
    @Field("each run's verdict") Map<String, Verdict> runs,
    @Field("results") List<Figure> results,
    @Field("the pointer at which the document is refused") @Nullable String refused) {

  /** A result, which must agree to the last digit written. With no value, it must be left out. */
  public record Figure(
      @Field("name") String name,
      @Field("run id; absent for the mean") @Nullable String run,
      @Field("subject") @Nullable String subject,
      @Field(value = "unrounded value", sign = Sign.ANY) @Nullable BigDecimal value,
      @Field(value = "value as the method rounds it", sign = Sign.ANY)
          @Nullable BigDecimal rounded) {}

  boolean expectsNothing() {
    return status == null
        && gives.isEmpty()
        && verdict == null
        && runs.isEmpty()
        && results.isEmpty()
        && refused == null;
  }
}
