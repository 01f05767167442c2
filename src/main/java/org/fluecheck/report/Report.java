package org.fluecheck.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** The verdict on a test, with every requirement accounted for. */
public record Report(
    @Field("report format") int format,
    @Field("test id") @Nullable String test,
    @Field("regulator id") String regulator,
    @Field("verdict") Verdict verdict,
    @Field("the approved deviations that the verdict rests on") List<Waiver> waivers,
    @Field("how the test stands against each permit limit") List<Compliance> compliance,
    @Field("test date") @Nullable LocalDate date,
    @Field("facility") @Nullable String facility,
    @Field("unit tested") @Nullable String unit,
    @Field("the runs were judged without the three-run rule") boolean partial,
    @Field("runs") List<RunVerdict> runs,
    @Field("findings") List<Finding> findings,
    @Field("results") List<Result> results,
    @Field("data sheets") List<Table> tables,
    @Field("the data of charts") @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Chart> charts,
    @Field("the series that were taken from logger files")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<LoggedReading> logs,
    @Field("what a workbook or log holds that was not read")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> unread,
    @Field("provenance") Provenance provenance) {

  /** The report format that this program writes. */
  public static final int FORMAT = 1;
}
