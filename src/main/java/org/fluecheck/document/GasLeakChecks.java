package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The leak checks of a gas analysis. */
public final class GasLeakChecks {
  private GasLeakChecks() {}

  /** The bag held under pressure, on a manometer or overnight. */
  public record Bag(
      @Field("bag leak check passed") @Nullable Boolean passed,
      @Field(value = "bag test pressure", of = Dimension.PRESSURE) @Nullable Quantity pressure,
      @Field(value = "time the bag stood", of = Dimension.DURATION) @Nullable Quantity duration,
      @Field(value = "manometer displacement", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity displacement,
      @Field(value = "the bag stood overnight", note = "In place of watching the manometer.")
          boolean overnight,
      @Field("the bag deflated") @Nullable Boolean deflated) {}

  /** The train under vacuum. */
  public record Train(
      @Field("train leak check passed") @Nullable Boolean passed,
      @Field(
              value = "leak check procedure",
              note =
                  "Procedures A, B and C of EPA Field Procedure 3c, in that order. A, if not given.")
          @Nullable Procedure procedure,
      @Field(value = "train test vacuum", of = Dimension.PRESSURE) @Nullable Quantity vacuum,
      @Field(value = "time the vacuum was held", of = Dimension.DURATION)
          @Nullable Quantity duration,
      @Field(value = "loss of vacuum", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity drop,
      @Field(value = "leak rate", of = Dimension.FLOW) @Nullable Quantity rate) {}

  /** How a leak in the train would show. */
  public enum Procedure {
    VACUUM_HOLD,
    METER_DIAL,
    FLOW_METER
  }

  /** The pump by itself under vacuum. */
  public record Pump(
      @Field("pump leak check passed") @Nullable Boolean passed,
      @Field(value = "pump test vacuum", of = Dimension.PRESSURE) @Nullable Quantity vacuum,
      @Field(value = "time the pump held its vacuum", of = Dimension.DURATION)
          @Nullable Quantity duration,
      @Field(value = "pump's loss of vacuum", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity drop,
      @Field(
              value = "the pump was checked in its turn",
              note =
                  "Before the train's check ahead of the run, or after the train's check that follows it.")
          @Nullable Boolean inTurn) {}

  /** The joints after the pump, wetted under slight pressure. */
  public record Joints(
      @Field("joint leak check passed") @Nullable Boolean passed,
      @Field("bubbles formed at a joint") @Nullable Boolean bubbles) {}

  /** The Orsat's leak checks around the analysis. */
  public record AroundAnalysis(
      @Field("check before the analysis") @Nullable Orsat before,
      @Field("check after the analysis") @Nullable Orsat after) {}

  /** One leak check of the Orsat. */
  public record Orsat(
      @Field("Orsat leak check passed") @Nullable Boolean passed,
      @Field(value = "time the Orsat was watched", of = Dimension.DURATION)
          @Nullable Quantity duration,
      @Field(value = "meniscus change", of = Dimension.VOLUME, sign = Sign.MAGNITUDE)
          @Nullable Quantity meniscusChange,
      @Field("pipette levels held") @Nullable Boolean pipettesHeld) {}
}
