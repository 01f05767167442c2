package org.fluecheck.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** How one requirement came out for one thing that it applies to. */
public record Finding(
    @Field("rule id") String rule,
    @Field("rule title") String title,
    @Field("method id") String method,
    @Field("section of the method") String section,
    @Field("how binding the rule is") Level level,
    @Field("run id; absent for equipment that runs share, and for the test") @Nullable String run,
    @Field("the gas or quantity concerned") @Nullable String subject,
    @Field("which of several checks, such as \"zero gas after the run\"") @Nullable String part,
    @Field("status") Status status,
    @Field("value judged") @Nullable Observed observed,
    @Field("limit that held") @Nullable Limit limit,
    @Field("what was found, in words") String message,
    @Field("the arithmetic behind the value") @Nullable String working,
    @Field("pointers to the fields it came from, or to those that are absent") List<String> inputs,
    @Field("for a workbook, the cells of those fields, such as 'Moisture 1'!C5")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> cells,
    @Field("for a finding with no run, the runs that it counts against")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> affects,
    @Field("what to do about it") @Nullable String remedy,
    @Field("what in the rule could not be confirmed against the regulator's text")
        @Nullable String unconfirmed) {
  /** The same finding, pointing to a workbook's cells. */
  public Finding in(List<String> references) {
    return new Finding(
        rule,
        title,
        method,
        section,
        level,
        run,
        subject,
        part,
        status,
        observed,
        limit,
        message,
        working,
        inputs,
        references,
        affects,
        remedy,
        unconfirmed);
  }
}
