package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One run's bag of scrubbed stack gas, and the bulbs filled from it. */
public record BagSample(
    @Field("sampling train") @Nullable Train train,
    @Field("train leak check") @Nullable TrainLeakCheck trainLeakCheck,
    @Field("purge") @Nullable Purge purge,
    @Field(value = "sampling rate", of = Dimension.FLOW) @Nullable Quantity rate,
    @Field(value = "count of samples on this scrubber solution", sign = Sign.POSITIVE)
        @Nullable Integer scrubberUse,
    @Field("bag was nearly full when sampling stopped") @Nullable Boolean nearlyFull,
    @Field("stack CO2 in percent") @Nullable BigDecimal co2,
    @Field(value = "level of sulfur oxides in the stack", of = Dimension.CONCENTRATION)
        @Nullable Quantity sulfurOxides,
    @Field(value = "level of nitrogen oxides in the stack", of = Dimension.CONCENTRATION)
        @Nullable Quantity nitrogenOxides,
    @Field(value = "site temperature", of = Dimension.TEMPERATURE)
        @Nullable Quantity siteTemperature,
    @Field(value = "site barometric pressure", of = Dimension.PRESSURE, sign = Sign.POSITIVE)
        @Nullable Quantity sitePressure,
    @Field("condensate visible in the bag") @Nullable Boolean condensateVisible,
    @Field("bag leak checks") @Nullable LeakChecks bagLeakChecks,
    @Field(value = "wavelength", of = Dimension.LENGTH) @Nullable Quantity wavelength,
    @Field("bulbs") List<Bulb> bulbs)
    implements Consistent {

  @Override
  public void check(Contradictions found) {
    Lists.refuseOver(Bulb.MAX_IN_A_SET, bulbs, "/bulbs", found);
    Lists.refuseRepeats(bulbs, "/bulbs", "id", Bulb::id, found);
    Pressures.refuseImpossible(
        sitePressure, null, (path, message) -> found.at("/sitePressure", message));
    if (co2 != null && co2.compareTo(BigDecimal.valueOf(100)) >= 0) {
      found.at("/co2", "With " + co2.toPlainString() + " % CO2, no gas would pass the scrubber.");
    }
  }

  /** What the sample was drawn through and into. */
  public record Train(
      @Field("number of impingers") @Nullable Integer impingers,
      @Field(value = "volume of scrubbing solution in all the impingers", of = Dimension.VOLUME)
          @Nullable Quantity scrubberVolume,
      @Field("probe had a glass wool plug") @Nullable Boolean glassWoolPlug,
      @Field("train had a surge tank") @Nullable Boolean surgeTank,
      @Field(value = "bag capacity", of = Dimension.VOLUME, sign = Sign.POSITIVE)
          @Nullable Quantity bagCapacity,
      @Field("bag was evacuated before sampling") @Nullable Boolean bagEvacuated,
      @Field(value = "accuracy of the CO2 analyzer in percent CO2", sign = Sign.MAGNITUDE)
          @Nullable BigDecimal co2Accuracy) {}

  /** The sampling train held under vacuum. */
  public record TrainLeakCheck(
      @Field("train leak check passed") @Nullable Boolean passed,
      @Field(
              value = "vacuum of the train leak check",
              of = Dimension.PRESSURE,
              sign = Sign.MAGNITUDE)
          @Nullable Quantity vacuum,
      @Field("rate meter showed flow with the probe plugged") @Nullable Boolean flowIndicated) {}

  /** The purge just before sampling. */
  public record Purge(
      @Field(value = "purge rate", of = Dimension.FLOW) @Nullable Quantity rate,
      @Field(value = "purge time", of = Dimension.DURATION) @Nullable Quantity duration) {}

  /** The bag's leak checks. */
  public record LeakChecks(
      @Field("check before use") @Nullable LeakCheck before,
      @Field("check after use") @Nullable LeakCheck after) {}

  /** The bag held under pressure, then evacuated. */
  public record LeakCheck(
      @Field("bag leak check passed") @Nullable Boolean passed,
      @Field(value = "bag test pressure", of = Dimension.PRESSURE) @Nullable Quantity pressure,
      @Field(value = "time the bag stood", of = Dimension.DURATION) @Nullable Quantity duration,
      @Field(value = "manometer displacement", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity displacement,
      @Field("flow from the evacuated bag") @Nullable Boolean flowWhenEvacuated) {}
}
