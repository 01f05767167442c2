package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The laboratory session in which the CO bag samples were analyzed. */
public record Colorimetry(
    @Field("time the reagent was prepared") @Nullable Moment reagentPrepared,
    @Field("time the oldest stock solution was prepared") @Nullable Moment solutionsPrepared,
    @Field(value = "volume of reagent in each bulb", of = Dimension.VOLUME, sign = Sign.POSITIVE)
        @Nullable Quantity reagentVolume,
    @Field("reagent was clear and colourless") @Nullable Boolean reagentClear,
    @Field("time of analysis") @Nullable Moment analyzedAt,
    @Field(value = "room temperature", of = Dimension.TEMPERATURE)
        @Nullable Quantity roomTemperature,
    @Field(value = "room barometric pressure", of = Dimension.PRESSURE, sign = Sign.POSITIVE)
        @Nullable Quantity barometricPressure,
    @Field("manifold leak check") @Nullable ManifoldLeakCheck manifoldLeakCheck,
    @Field(value = "shaking time", of = Dimension.DURATION) @Nullable Quantity shakeTime,
    @Field("laboratory instruments") ColorimetryRecords.@Nullable Equipment equipment,
    @Field("handling of the bulbs") ColorimetryRecords.@Nullable Handling handling,
    @Field("rate meter calibration") ColorimetryRecords.@Nullable RateMeter rateMeter,
    @Field("bulb calibrations") List<ColorimetryRecords.BulbCalibration> bulbCalibrations,
    @Field("calibration curves") List<Curve> curves)
    implements Consistent {

  private static final int MAX_CURVES = 10;
  private static final int MAX_STANDARDS = 20;
  private static final int MAX_BULBS = 1000;

  @Override
  public void check(Contradictions found) {
    Lists.refuseOver(MAX_CURVES, curves, "/curves", found);
    Lists.refuseOver(MAX_BULBS, bulbCalibrations, "/bulbCalibrations", found);
    Lists.refuseRepeats(
        bulbCalibrations, "/bulbCalibrations", "id", ColorimetryRecords.BulbCalibration::id, found);
    Lists.refuseRepeats(curves, "/curves", "wavelength", Colorimetry::nanometres, found);
    Pressures.refuseImpossible(barometricPressure, null, found);
    refuseAfterAnalysis(reagentPrepared, "/reagentPrepared", found);
    refuseAfterAnalysis(solutionsPrepared, "/solutionsPrepared", found);
  }

  private void refuseAfterAnalysis(@Nullable Moment prepared, String path, Contradictions found) {
    if (prepared != null && analyzedAt != null && prepared.isAfter(analyzedAt)) {
      found.at(
          path,
          "It was prepared at "
              + prepared.clock()
              + ", after the analysis at "
              + analyzedAt.clock()
              + ".");
    }
  }

  private static @Nullable String nanometres(Curve curve) {
    return curve.wavelength() == null
        ? null
        : Unit.NANOMETRE.after(
            Decimals.reported(curve.wavelength().in(Unit.NANOMETRE)).toPlainString());
  }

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
      @Field("standards") List<Standard> standards)
      implements Consistent {
    @Override
    public void check(Contradictions found) {
      Lists.refuseOver(Bulb.MAX_IN_A_SET, blank, "/blank", found);
      Lists.refuseOver(MAX_STANDARDS, standards, "/standards", found);
    }
  }

  /** One set of bulbs filled with a standard gas. */
  public record Standard(
      @Field(value = "standard concentration", of = Dimension.CONCENTRATION)
          @Nullable Quantity concentration,
      @Field(value = "certified accuracy", of = Dimension.PERCENTAGE, sign = Sign.MAGNITUDE)
          @Nullable Quantity accuracy,
      @Field("gas is traceable to NIST") @Nullable Boolean nistTraceable,
      @Field("bulbs") List<Bulb> bulbs)
      implements Consistent {
    @Override
    public void check(Contradictions found) {
      Lists.refuseOver(Bulb.MAX_IN_A_SET, bulbs, "/bulbs", found);
      Lists.refuseRepeats(bulbs, "/bulbs", "id", Bulb::id, found);
    }
  }
}
