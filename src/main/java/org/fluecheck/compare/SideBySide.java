package org.fluecheck.compare;

import java.time.LocalDate;
import java.util.List;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Provenance;
import org.fluecheck.report.Result;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Verdict;
import org.fluecheck.report.Waiver;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** One test's verdicts under several regulators, with only the rules and results that differ. */
public record SideBySide(
    @Field("comparison format") int format,
    @Field("test id") @Nullable String test,
    @Field("test date") @Nullable LocalDate date,
    @Field("whether every regulator gives the test and each run the same verdict") boolean agree,
    @Field("each regulator's verdicts") List<Regulator> regulators,
    @Field("the rules whose status differs and needs attention under some regulator")
        List<RuleDifference> rules,
    @Field("ids of the rules whose status differs, but needs attention under none")
        List<String> otherRules,
    @Field("the results that differ") List<ResultDifference> results) {

  /** The comparison format that this program writes. */
  public static final int FORMAT = 1;

  /** What one regulator makes of the test. */
  public record Regulator(
      @Field("regulator id") String id,
      @Field("verdict") Verdict verdict,
      @Field("runs") List<RunVerdict> runs,
      @Field("the approved deviations that the verdict rests on") List<Waiver> waivers,
      @Field("how the test stands against each permit limit") List<Compliance> compliance,
      @Field("provenance") Provenance provenance) {}

  /** A rule that comes out differently for one run and subject. */
  public record RuleDifference(
      @Field("rule id") String rule,
      @Field("rule title") String title,
      @Field("run id") @Nullable String run,
      @Field("the gas or quantity concerned") @Nullable String subject,
      @Field("why the regulators differ") String reason,
      @Field("one for each regulator, in their order") List<RuleSide> sides) {}

  /** A rule under one regulator. */
  public record RuleSide(
      @Field("regulator id") String regulator,
      @Field("its most serious finding; absent if it does not apply the rule here")
          @Nullable Finding finding) {}

  /** A figure that comes out differently. */
  public record ResultDifference(
      @Field("name") String name,
      @Field("run id; absent for the mean") @Nullable String run,
      @Field("the gas concerned") @Nullable String subject,
      @Field("why the regulators differ") String reason,
      @Field("one for each regulator, in their order") List<ResultSide> sides) {}

  /** A figure under one regulator. */
  public record ResultSide(
      @Field("regulator id") String regulator,
      @Field("its result; absent if it gives none") @Nullable Result result) {}
}
