package org.fluecheck.document;

import java.math.BigDecimal;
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
    @Field(value = "sample volume", of = Dimension.VOLUME) @Nullable Quantity volume,
    @Field("time of analysis") @Nullable Moment analyzedAt,
    @Field("traverse points") List<Point> points,
    @Field("bag leak check") @Nullable BagLeakCheck bagLeakCheck,
    @Field("train leak check") @Nullable TrainLeakCheck trainLeakCheck,
    @Field("Orsat leak checks") @Nullable OrsatLeakChecks orsatLeakChecks,
    @Field("analyses") List<Analysis> analyses) {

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
    MULTI_POINT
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

  /** The bag held under pressure. */
  public record BagLeakCheck(
      @Field("bag leak check passed") @Nullable Boolean passed,
      @Field(value = "bag test pressure", of = Dimension.PRESSURE) @Nullable Quantity pressure,
      @Field(value = "time the bag stood", of = Dimension.DURATION) @Nullable Quantity duration,
      @Field(value = "manometer displacement", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity displacement) {}

  /** The train held under vacuum. */
  public record TrainLeakCheck(
      @Field("train leak check passed") @Nullable Boolean passed,
      @Field(value = "train test vacuum", of = Dimension.PRESSURE) @Nullable Quantity vacuum,
      @Field(value = "time the vacuum was held", of = Dimension.DURATION)
          @Nullable Quantity duration,
      @Field(value = "loss of vacuum", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity drop) {}

  /** The Orsat's leak checks around the analysis. */
  public record OrsatLeakChecks(
      @Field("check before the analysis") @Nullable OrsatLeakCheck before,
      @Field("check after the analysis") @Nullable OrsatLeakCheck after) {}

  /** One leak check of the Orsat. */
  public record OrsatLeakCheck(
      @Field("Orsat leak check passed") @Nullable Boolean passed,
      @Field(value = "time the Orsat was watched", of = Dimension.DURATION)
          @Nullable Quantity duration,
      @Field(value = "meniscus change", of = Dimension.VOLUME, sign = Sign.MAGNITUDE)
          @Nullable Quantity meniscusChange,
      @Field("pipette levels held") @Nullable Boolean pipettesHeld) {}

  /** One analysis, in percent by volume, dry. */
  public record Analysis(
      @Field("CO2") @Nullable BigDecimal co2,
      @Field("O2") @Nullable BigDecimal o2,
      @Field("CO") @Nullable BigDecimal co) {}
}
