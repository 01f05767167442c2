package org.fluecheck.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** What produced a report. The same input and rules give the same bytes. */
public record Provenance(
    @Field("program and version") String engine,
    @Field("hash of the input") String inputSha256,
    @Field("hash of the rule files") String rulesSha256,
    @Field("editions that were applied") List<Edition> editions) {

  /** One edition of a method, as it stood on the test's date. */
  public record Edition(
      @Field("method id") String method,
      @Field("method title") String title,
      @Field("edition") String edition,
      @Field("first day covered") @Nullable LocalDate from,
      @Field("last day covered") @Nullable LocalDate until,
      @Field("the text that it follows") String text,
      @Field("what a reader should know about its standing") @Nullable String notice,
      @Field("the regulator's amendments that it includes")
          @JsonInclude(JsonInclude.Include.NON_EMPTY)
          List<Amendment> amendments) {}

  /** A regulator's change to a method. */
  public record Amendment(
      @Field("amendment id") String id,
      @Field("the regulator that made it") String regulator,
      @Field("first day covered") LocalDate effective,
      @Field("why it was made") String reason) {

    public String sentence() {
      return "Amended by "
          + regulator
          + " from "
          + effective
          + ": "
          + reason
          + (reason.endsWith(".") ? "" : ".");
    }
  }
}
