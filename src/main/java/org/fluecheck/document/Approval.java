package org.fluecheck.document;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** A regulator's leave to deviate from one rule. */
public record Approval(
    @Field(value = "rule id", note = "A rule that its catalogue marks as open to approval.")
        String rule,
    @Field(value = "runs covered", note = "Every run, if none is given.") List<String> runs,
    @Field(value = "subject covered", note = "A gas, if the approval is for that one alone.")
        @Nullable String subject,
    @Field(value = "regulator", note = "If given, the approval counts under this regulator only.")
        @Nullable String regulator,
    @Field(value = "approver", note = "Without it nothing is waived.") @Nullable String approver,
    @Field(
            value = "approval's reference",
            note = "The letter or protocol. Without it nothing is waived.")
        @Nullable String reference,
    @Field("date of the approval") @Nullable LocalDate date,
    @Field("reason for the deviation") @Nullable String reason)
    implements Consistent {

  /** What is written on a form where there is nothing to write yet. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?s)n/?a|no|none|unknown|requested|tb[acd]|[^\\p{L}\\p{N}]*"
              + "|.*\\b(?:pending|awaiting|not-yet|to-be-(?:advised|confirmed|determined))\\b.*");

  public boolean namesApprover() {
    return isFilled(approver);
  }

  public boolean givesReference() {
    return isFilled(reference);
  }

  private static boolean isFilled(@Nullable String text) {
    return text != null && !PLACEHOLDER.matcher(Spelling.plain(text).replace(".", "")).matches();
  }

  @Override
  public void check(Contradictions found) {
    Lists.refuseOver(StackTest.MAX_RUNS, runs, "/runs", found);
  }
}
