package org.fluecheck.document;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** A whole test: one source, its equipment and its runs. */
public record StackTest(
    @Field(value = "document format", note = "1, if given.") @Nullable Integer format,
    @Field("test id") @Nullable String id,
    @Field(value = "regulator", note = "The id of a profile, such as carb or epa.")
        @Nullable String regulator,
    @Field(value = "test date", note = "Picks the edition of each method.")
        @Nullable LocalDate date,
    @Field(value = "partial test", note = "Judge the runs given without the three-run rule.")
        boolean partial,
    @Field("source") @Nullable Source source,
    @Field("sampling system") @Nullable SampleSystem sampleSystem,
    @Field("analyzers") List<Analyzer> analyzers,
    @Field("audit of the Orsat or Fyrite") @Nullable GasAudit gasAudit,
    @Field("colorimetric analysis") @Nullable Colorimetry colorimetry,
    @Field("permit limits") List<PermitLimit> limits,
    @Field("reported figures") List<ReportedFigure> reported,
    @Field("approved deviations") List<Approval> approvals,
    @Field("logger files") List<Log> logs,
    @Field("runs") List<Run> runs,
    @Field("relative accuracy audits") List<Rata> rata)
    implements Consistent {

  /** The document format that this program reads. */
  public static final int FORMAT = 1;

  /** The most runs in one document. */
  public static final int MAX_RUNS = 500;

  /** The most permit limits, and the most approvals, in one document. */
  public static final int MAX_CLAIMS = 100;

  /** The most reported figures in one document. */
  public static final int MAX_REPORTED = 1000;

  /** Each reported figure may call for a result in every run. */
  private static final int MAX_REPORTED_TIMES_RUNS = 20_000;

  @Override
  public void check(Contradictions found) {
    if (format != null && format != FORMAT) {
      found.at(
          "/format",
          "Format " + format + " is not known. This version reads format " + FORMAT + ".");
    }
    Lists.refuseRepeats(analyzers, "/analyzers", "gas", Analyzer::gas, found);
    Lists.refuseRepeats(runs, "/runs", "id", Run::id, found);
    Lists.refuseOver(MAX_RUNS, runs, "/runs", found);
    Lists.refuseOverlaps(runs, Run::id, Run::start, Run::end, found);
    Lists.refuseRepeats(
        rata, "/rata", "unit", audit -> audit.subject().spelling() + " in " + audit.basis(), found);
    Lists.refuseOver(MAX_RUNS, logs, "/logs", found);
    Lists.refuseOver(MAX_CLAIMS, limits, "/limits", found);
    Lists.refuseOver(MAX_CLAIMS, approvals, "/approvals", found);
    Lists.refuseOver(
        Math.min(MAX_REPORTED, MAX_REPORTED_TIMES_RUNS / Math.max(1, runs.size())),
        reported,
        "/reported",
        found);
    if (runs.size() <= MAX_RUNS) {
      analyzers.stream()
          .filter(Objects::nonNull)
          .forEach(analyzer -> refuseReadingsOverWhole(analyzer, found));
    }
  }

  private void refuseReadingsOverWhole(Analyzer analyzer, Contradictions found) {
    for (int i = 0; i < runs.size(); i++) {
      Instrumental instrumental = runs.get(i) == null ? null : runs.get(i).instrumental();
      Reading reading = instrumental == null ? null : instrumental.readings().get(analyzer.gas());
      if (reading != null) {
        analyzer.refuseOverWhole(
            reading.average(),
            "/runs/" + i + "/instrumental/readings/" + analyzer.gas().spelling() + "/average",
            found);
      }
    }
  }
}
