package org.fluecheck.report;

import java.time.LocalDate;
import java.util.List;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** An approved deviation that changed findings to waived. The verdict rests on it. */
public record Waiver(
    @Field("rule id") String rule,
    @Field("the runs whose findings it waived; none for the test's own") List<String> runs,
    @Field("the gas concerned, if the approval is for one alone") @Nullable String subject,
    @Field("who approved it") String approver,
    @Field("where the approval is written down") String reference,
    @Field("date of the approval") @Nullable LocalDate date,
    @Field("why it was approved") @Nullable String reason,
    @Field("how many findings it waived") int findings) {

  /** Who approved it, such as "approved by the district (letter 26-114, 2026-02-20)". */
  public String authority() {
    return "approved by " + approver + " (" + reference + (date == null ? "" : ", " + date) + ")";
  }

  /** The waiver in one line, to stand beside the verdict. */
  public String describe() {
    String where =
        runs.isEmpty()
            ? ""
            : (runs.size() == 1 ? " in run " : " in runs ") + String.join(", ", runs);
    return rule + (subject == null ? "" : " for " + subject) + where + ", " + authority();
  }
}
