package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** What a moisture train was made of, and how its instruments compared with their references. */
public record MoistureEquipment(
    @Field("probe material") @Nullable ProbeMaterial probeMaterial,
    @Field("the probe has a filter") @Nullable Boolean probeFilter,
    @Field(value = "probe temperature", of = Dimension.TEMPERATURE)
        @Nullable Quantity probeTemperature,
    @Field(value = "heated filter temperature", of = Dimension.TEMPERATURE)
        @Nullable Quantity filterTemperature,
    @Field(
            value = "flow that the metering system is designed for",
            of = Dimension.FLOW,
            sign = Sign.POSITIVE)
        @Nullable Quantity meterCapacity,
    @Field(value = "barometer error", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
        @Nullable Quantity barometerError,
    @Field(
            value = "error of the meter and exit thermometers",
            of = Dimension.TEMPERATURE_DIFFERENCE,
            sign = Sign.MAGNITUDE,
            note = "The greatest, against a reference thermometer.")
        @Nullable Quantity thermometerError,
    @Field(
            value = "error of the stack temperature sensor",
            of = Dimension.TEMPERATURE_DIFFERENCE,
            sign = Sign.MAGNITUDE)
        @Nullable Quantity stackSensorError,
    @Field(value = "balance resolution", of = Dimension.MASS, sign = Sign.POSITIVE)
        @Nullable Quantity balanceResolution,
    @Field(value = "graduated cylinder subdivision", of = Dimension.VOLUME, sign = Sign.POSITIVE)
        @Nullable Quantity cylinderSubdivision) {
  /** What the probe's tubing is made of. */
  public enum ProbeMaterial {
    STAINLESS_STEEL,
    GLASS,
    OTHER_METAL,
    PLASTIC
  }
}
