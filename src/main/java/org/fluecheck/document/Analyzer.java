package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.fluecheck.schema.Spelled;
import org.jspecify.annotations.Nullable;

/** A continuous analyzer and its timeline of checks. Bare concentrations are in its own unit. */
public record Analyzer(
    @Field("gas") Gas gas,
    @Field("analyzer unit") ReadingUnit unit,
    @Field(value = "instrument", note = "Make, model and serial number.")
        @Nullable String instrument,
    @Field(
            value = "moisture basis",
            note = "Dry if not given. Wet readings are dried with the run's moisture.")
        @Nullable Basis basis,
    @Field(value = "compound calibrated as", note = "For THC.") @Nullable Hydrocarbon calibratedAs,
    @Field(value = "range", sign = Sign.POSITIVE) @Nullable BigDecimal range,
    @Field(value = "system response time", of = Dimension.DURATION) @Nullable Quantity responseTime,
    @Field(value = "converter efficiency", of = Dimension.PERCENTAGE)
        @Nullable Quantity converterEfficiency,
    @Field("NO2 converter") @Nullable Converter converter,
    @Field(value = "summed interference response", sign = Sign.MAGNITUDE)
        @Nullable BigDecimal interference,
    @Field(
            value = "stratification readings",
            sign = Sign.ANY,
            note = "One for each point, at least three.")
        List<BigDecimal> stratification,
    @Field("calibrations") List<Calibration> calibrations,
    @Field("bias checks") List<BiasCheck> biasChecks,
    @Field("adjustments") List<Adjustment> adjustments,
    @Field(
            value = "heated line temperature",
            of = Dimension.TEMPERATURE,
            note = "For THC: the coolest part ahead of the analyzer.")
        @Nullable Quantity lineTemperature,
    @Field(value = "detector block temperature", of = Dimension.TEMPERATURE, note = "For THC.")
        @Nullable Quantity detectorTemperature,
    @Field("vendor's test data") @Nullable VendorData vendor)
    implements Consistent {

  /** The most calibrations, bias checks or adjustments of one analyzer. */
  public static final int MAX_CHECKS = 2000;

  /** Whether the sample reaches the analyzer with its water. */
  public enum Basis {
    DRY,
    WET
  }

  /** The compound in a hydrocarbon analyzer's calibration gases. */
  public enum Hydrocarbon {
    PROPANE,
    METHANE,
    OTHER
  }

  /** The converter of a NOx analyzer, besides its efficiency. */
  public record Converter(
      @Field(value = "NO2 share of NOx in the stack gas", of = Dimension.PERCENTAGE)
          @Nullable Quantity no2Share,
      @Field(value = "drop from the peak in the converter's bag test", of = Dimension.PERCENTAGE)
          @Nullable Quantity drop,
      @Field("time of the converter test") @Nullable Moment testedAt,
      @Field(value = "converter temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity temperature,
      @Field("presence of ammonia") @Nullable Boolean ammoniaPresent) {}

  /** A change to the analyzer or to the sampling system, other than holding the flow rate. */
  public record Adjustment(
      @Field("adjustment time") @Nullable Moment time,
      @Field(value = "what was adjusted", note = "Taken as the analyzer if not given.")
          @Nullable Part of) {}

  /** What an adjustment was made to. */
  public enum Part {
    ANALYZER,
    SAMPLING_SYSTEM
  }

  @Override
  public void check(Contradictions found) {
    Lists.refuseOver(MAX_CHECKS, calibrations, "/calibrations", found);
    Lists.refuseOver(MAX_CHECKS, biasChecks, "/biasChecks", found);
    Lists.refuseOver(MAX_CHECKS, adjustments, "/adjustments", found);
    Lists.refuseOver(Stack.MAX_POINTS, stratification, "/stratification", found);
    for (int i = 0; i < calibrations.size(); i++) {
      if (gas != Gas.THC && calibrations.get(i) != null && calibrations.get(i).low() != null) {
        found.at(
            "/calibrations/" + i + "/low",
            "Only a THC analyzer has a fourth gas. Give the low-level gas as \"zero\", with its certified concentration.");
      }
    }
    refuseOverWhole(range, "/range", found);
    Lists.refuseRivals(calibrations, "/calibrations", Calibration::time, found);
    Lists.refuseRivals(
        biasChecks,
        "/biasChecks",
        check -> check.time() == null ? null : Arrays.asList(check.time(), check.level()),
        found);
  }

  /** Reports a concentration in this analyzer's unit that is more than all of the gas. */
  void refuseOverWhole(@Nullable BigDecimal concentration, String path, Contradictions found) {
    if (concentration != null
        && unit.unit()
                .convert(concentration, Unit.PERCENT_BY_VOLUME)
                .compareTo(BigDecimal.valueOf(100))
            > 0) {
      found.at(
          path,
          unit.unit().after(concentration.toPlainString()) + " is more than 100 % of the gas.");
    }
  }

  /** The unit of an analyzer's range, gases and readings. */
  public enum ReadingUnit implements Spelled {
    PPM(Unit.PPM),
    PPB(Unit.PPB),
    PERCENT(Unit.PERCENT_BY_VOLUME);

    private final Unit unit;

    ReadingUnit(Unit unit) {
      this.unit = unit;
    }

    public Unit unit() {
      return unit;
    }

    @Override
    public String spelling() {
      return unit.symbol();
    }
  }
}
