package org.fluecheck.report;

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
      @Field("what a reader should know about its standing") @Nullable String notice) {}
}
