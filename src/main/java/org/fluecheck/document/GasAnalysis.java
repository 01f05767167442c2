package org.fluecheck.document;

import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** An Orsat or Fyrite analysis for CO2, O2 and CO, with the sampling behind it. */
public record GasAnalysis(
    @Field("purpose") @Nullable Purpose purpose,
    @Field("sampling procedure") @Nullable Sampling sampling,
    @Field("analyzer type") @Nullable Apparatus analyzer,
    @Field(value = "start of sampling", note = "The run's start, if not given.")
        @Nullable Moment start,
    @Field(value = "end of sampling", note = "The run's end, if not given.") @Nullable Moment end,
    @Field(value = "sample volume", of = Dimension.VOLUME) @Nullable Quantity volume,
    @Field("time of analysis") @Nullable Moment analyzedAt,
    @Field(value = "traverse points", note = "Rows that name the same point count as one point.")
        List<Point> points,
    @Field("handling of the sample") @Nullable GasHandling handling,
    @Field("sampling equipment") @Nullable GasEquipment equipment,
    @Field("bag leak check") GasLeakChecks.@Nullable Bag bagLeakCheck,
    @Field("train leak check") GasLeakChecks.@Nullable Train trainLeakCheck,
    @Field("bag leak check after sampling") GasLeakChecks.@Nullable Bag bagLeakCheckAfter,
    @Field("train leak check after sampling") GasLeakChecks.@Nullable Train trainLeakCheckAfter,
    @Field("pump leak check") GasLeakChecks.@Nullable Pump pumpLeakCheck,
    @Field("leak check of the joints after the pump") GasLeakChecks.@Nullable Joints jointLeakCheck,
    @Field("Orsat leak checks") GasLeakChecks.@Nullable AroundAnalysis orsatLeakChecks,
    @Field(value = "analyses", note = "In the order in which they were made.")
        List<GasComposition> analyses,
    @Field("molecular weight used in place of analyses") @Nullable Substitute substitute)
    implements Consistent {

  /** The most analyses of one sample. Each may have to be compared with every other. */
  public static final int MAX_ANALYSES = 200;

  /** What the analysis is for. */
  public enum Purpose {
    MOLECULAR_WEIGHT,
    CORRECTION_FACTOR,
    EXCESS_AIR
  }

  /** How the sample was taken. */
  public enum Sampling {
    GRAB,
    SINGLE_POINT,
    MULTI_POINT,
    /** A grab sample at each traverse point, each analyzed by itself. */
    MULTI_POINT_GRAB;

    /** Whether the sample is collected in a bag over the run. */
    public boolean isIntegrated() {
      return this == SINGLE_POINT || this == MULTI_POINT;
    }
  }

  /** What analyzed the sample. */
  public enum Apparatus {
    ORSAT,
    FYRITE
  }

  /** Sampling at one traverse point, or over one interval at a single point. */
  public record Point(
      @Field("point") @Nullable String point,
      @Field(value = "time at the point", of = Dimension.DURATION, sign = Sign.POSITIVE)
          @Nullable Quantity duration,
      @Field(value = "sampling rate", of = Dimension.FLOW) @Nullable Quantity rate) {}

  /** A dry molecular weight that was not measured. */
  public record Substitute(
      @Field("basis of the molecular weight") @Nullable Basis basis,
      @Field(value = "dry molecular weight", of = Dimension.MOLECULAR_WEIGHT, sign = Sign.POSITIVE)
          @Nullable Quantity molecularWeight) {

    /** Where the figure comes from. */
    public enum Basis {
      ASSIGNED,
      STOICHIOMETRIC
    }
  }

  @Override
  public void check(Contradictions found) {
    Lists.refuseReversed(start, end, "Sampling", found);
    Lists.refuseOver(MAX_ANALYSES, analyses, "/analyses", found);
    Lists.refuseOver(Stack.MAX_POINTS, points, "/points", found);
    if (substitute != null && !analyses.isEmpty()) {
      found.at("/substitute", "Give analyses or a molecular weight in place of them, not both.");
    }
    if (substitute != null && purpose != null && purpose != Purpose.MOLECULAR_WEIGHT) {
      found.at("/substitute", "A molecular weight gives no correction factor and no excess air.");
    }
  }

  /** Reports times that cannot be true once the run's stand in for those not given. */
  void checkWithin(Run run, Contradictions found) {
    Moment from = start != null ? start : run.start();
    Moment until = end != null ? end : run.end();
    if ((start == null) != (end == null) && from != null && until != null && !until.isAfter(from)) {
      found.at(
          start == null ? "/end" : "/start",
          "Sampling would run from "
              + from.clock()
              + " to "
              + until.clock()
              + ". Give both its start and its end.");
    }
    boolean bag = sampling != null && sampling.isIntegrated();
    Moment earliest = bag ? until : start;
    String event = !bag ? "began" : end == null ? "ended with the run" : "ended";
    refuseEarlier(analyzedAt, earliest, event, "/analyzedAt", found);
    for (int i = 0; i < analyses.size(); i++) {
      if (analyses.get(i) != null) {
        refuseEarlier(analyses.get(i).time(), earliest, event, "/analyses/" + i + "/time", found);
      }
    }
  }

  private static void refuseEarlier(
      @Nullable Moment analysis,
      @Nullable Moment earliest,
      String event,
      String path,
      Contradictions found) {
    if (analysis != null && earliest != null && analysis.isBefore(earliest)) {
      found.at(
          path,
          "The sample is analyzed at "
              + analysis.clock()
              + ", before sampling "
              + event
              + " at "
              + earliest.clock()
              + ".");
    }
  }
}
