package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The laboratory session in which the CO bag samples were analyzed. */
public record Colorimetry(
    @Field("time the reagent was prepared") @Nullable Moment reagentPrepared,
    @Field("time of analysis") @Nullable Moment analyzedAt,
    @Field(value = "room temperature", of = Dimension.TEMPERATURE)
        @Nullable Quantity roomTemperature,
    @Field(value = "room barometric pressure", of = Dimension.PRESSURE, sign = Sign.POSITIVE)
        @Nullable Quantity barometricPressure,
    @Field("manifold leak check") @Nullable ManifoldLeakCheck manifoldLeakCheck,
    @Field(value = "shaking time", of = Dimension.DURATION) @Nullable Quantity shakeTime,
    @Field("calibration curves") List<Curve> curves) {

  /** The bulb-filling manifold held under vacuum. */
  public record ManifoldLeakCheck(
      @Field("manifold leak check passed") @Nullable Boolean passed,
      @Field(value = "manifold pressure", of = Dimension.PRESSURE) @Nullable Quantity pressure,
      @Field(value = "time the manifold was held", of = Dimension.DURATION)
          @Nullable Quantity duration,
      @Field(value = "pressure rise", of = Dimension.PRESSURE) @Nullable Quantity rise) {}

  /** The blank and standards read at one wavelength. */
  public record Curve(
      @Field(value = "wavelength", of = Dimension.LENGTH) @Nullable Quantity wavelength,
      @Field(value = "blank absorbances", sign = Sign.ANY) List<BigDecimal> blank,
      @Field("standards") List<Standard> standards) {}

  /** One set of bulbs filled with a standard gas. */
  public record Standard(
      @Field(value = "standard concentration", of = Dimension.CONCENTRATION)
          @Nullable Quantity concentration,
      @Field("bulbs") List<Bulb> bulbs) {}
}
