package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The probe, line and conditioner that feed the analyzers, and what records them. */
public record SampleSystem(
    @Field("system leak check") @Nullable LeakCheck leakCheck,
    @Field("probe") @Nullable Probe probe,
    @Field("sample line leaves the gas unaltered") @Nullable Boolean lineInert,
    @Field("bias check gases enter at the probe") @Nullable Boolean gasesEnterAtProbe,
    @Field("sample conditioner") @Nullable Conditioner conditioner,
    @Field("heaters") @Nullable Heater heater,
    @Field("analyzers are housed at a controlled temperature, free of vibration")
        @Nullable Boolean sheltered,
    @Field("data recorder") @Nullable Recorder recorder,
    @Field(value = "barometer's accuracy", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
        @Nullable Quantity barometerAccuracy,
    @Field("gas dilution system") @Nullable DilutionSystem dilution) {

  /** What a part that touches the sample is made of. */
  public enum Material {
    QUARTZ,
    GLASS,
    STAINLESS_STEEL,
    PORCELAIN,
    ALUMINUM_OXIDE,
    TEFLON,
    OTHER
  }

  /** The leak check on the vacuum side. */
  public record LeakCheck(
      @Field("system leak check passed") @Nullable Boolean passed,
      @Field(value = "system leak rate", of = Dimension.FLOW) @Nullable Quantity rate,
      @Field("leak check made at the pump's greatest vacuum") @Nullable Boolean atMaximumVacuum) {}

  /** The probe and its nozzle. */
  public record Probe(
      @Field(value = "probe's inside diameter", of = Dimension.LENGTH) @Nullable Quantity diameter,
      @Field("probe material") @Nullable Material material,
      @Field("nozzle material") @Nullable Material nozzleMaterial,
      @Field(
              value = "greatest deviation of a hole's flow from the mean",
              of = Dimension.PERCENTAGE,
              sign = Sign.MAGNITUDE,
              note = "For a multi-hole probe.")
          @Nullable Quantity holeFlowDeviation) {}

  /** The condenser that dries the sample. */
  public record Conditioner(
      @Field(value = "conditioner outlet temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity outletTemperature,
      @Field(value = "ambient temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity ambientTemperature,
      @Field("conditioner material") @Nullable Material material,
      @Field("sample bubbles through the condensate") @Nullable Boolean bubblesThroughCondensate) {}

  /** The heated probe, line and filters, where there are any. */
  public record Heater(
      @Field(value = "heated sample temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity temperature,
      @Field(value = "sample's dew point", of = Dimension.TEMPERATURE)
          @Nullable Quantity dewPoint) {}

  /** The strip chart or data logger. */
  public record Recorder(
      @Field("a permanent record is kept") @Nullable Boolean permanent,
      @Field(value = "shortest interval that the recorder can integrate", of = Dimension.DURATION)
          @Nullable Quantity interval,
      @Field(
              value = "recorder's resolution",
              of = Dimension.PERCENTAGE,
              note = "Percent of the range.")
          @Nullable Quantity resolution) {}
}
