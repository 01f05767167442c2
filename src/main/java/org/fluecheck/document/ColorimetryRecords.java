package org.fluecheck.document;

import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The laboratory's records of equipment, calibration and handling for CO bag samples. */
public final class ColorimetryRecords {
  private ColorimetryRecords() {}

  /** A bulb weighed empty and full of water. */
  public record BulbCalibration(
      @Field("bulb number") String id,
      @Field(value = "weight of the empty bulb", of = Dimension.MASS)
          @Nullable Quantity emptyWeight,
      @Field(value = "weight of the bulb full of water", of = Dimension.MASS)
          @Nullable Quantity fullWeight,
      @Field(value = "water temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity waterTemperature)
      implements Consistent {
    @Override
    public void check(Contradictions found) {
      if (emptyWeight != null && fullWeight != null && fullWeight.compareTo(emptyWeight) <= 0) {
        found.at(
            "/fullWeight",
            "A bulb full of water weighs more than the empty bulb's " + emptyWeight + ".");
      }
    }
  }

  /** The sampling train's rate meter against a volume meter. */
  public record RateMeter(
      @Field(value = "rate meter setting", of = Dimension.FLOW, sign = Sign.POSITIVE)
          @Nullable Quantity setting,
      @Field("rate meter trials") List<Trial> trials) {}

  /** Air drawn through the rate meter once. */
  public record Trial(
      @Field(value = "volume metered in the trial", of = Dimension.VOLUME)
          @Nullable Quantity volume,
      @Field(value = "length of the trial", of = Dimension.DURATION, sign = Sign.POSITIVE)
          @Nullable Quantity duration) {}

  /** The instruments of the analysis. */
  public record Equipment(
      @Field(value = "slit width", of = Dimension.LENGTH, sign = Sign.POSITIVE)
          @Nullable Quantity slitWidth,
      @Field(value = "cell path length", of = Dimension.LENGTH, sign = Sign.POSITIVE)
          @Nullable Quantity cellPath,
      @Field(value = "vacuum gauge accuracy", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity gaugeAccuracy,
      @Field(value = "barometer accuracy", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity barometerAccuracy,
      @Field(value = "balance resolution", of = Dimension.MASS, sign = Sign.POSITIVE)
          @Nullable Quantity balanceResolution) {}

  /** How the bulbs were filled and read. */
  public record Handling(
      @Field("number of repeats of the manifold's fill and evacuation") @Nullable Integer flushes,
      @Field("manifold was purged with air between samples") @Nullable Boolean purgedBetweenSamples,
      @Field("absorbance was read straight after shaking") @Nullable Boolean readAtOnce,
      @Field("cell was rinsed before each reading") @Nullable Boolean cellRinsed,
      @Field("reference was water") @Nullable Boolean waterReference) {}
}
