package org.fluecheck.document;

import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One pitot traverse, from which the run's flow is calculated. */
public record Velocity(
    @Field(
            value = "barometric pressure",
            of = Dimension.PRESSURE,
            sign = Sign.POSITIVE,
            note = "That of the run's moisture train, if not given.")
        @Nullable Quantity barometricPressure,
    @Field(
            value = "static pressure",
            of = Dimension.PRESSURE,
            sign = Sign.ANY,
            note = "The stack's pressure less the barometric pressure.")
        @Nullable Quantity staticPressure,
    @Field(
            value = "essentially air",
            note = "The process emits essentially air, so it needs no gas analysis.")
        boolean air,
    @Field("pitot tube") @Nullable Pitot pitot,
    @Field("traverse points") List<Point> points,
    @Field("pitot leak checks") @Nullable LeakChecks leakChecks,
    @Field("temperature sensor check") @Nullable TemperatureCheck temperatureCheck,
    @Field("back purge check") @Nullable BackPurge backPurge,
    @Field(
            value = "more sensitive gauge",
            note =
                "The gauge was finer than the usual inclined manometer, as approved for low velocity heads.")
        boolean sensitiveGauge,
    @Field(
            value = "longest time between checks of the manometer's level and zero",
            of = Dimension.DURATION)
        @Nullable Quantity zeroCheckInterval,
    @Field(value = "barometer error", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
        @Nullable Quantity barometerError,
    @Field(value = "static pressure gauge error", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
        @Nullable Quantity staticGaugeError)
    implements Consistent {
  @Override
  public void check(Contradictions found) {
    Lists.refuseRepeats(points, "/points", "point", Point::point, found);
    Lists.refuseOver(Stack.MAX_POINTS, points, "/points", found);
    Pressures.refuseImpossible(barometricPressure, staticPressure, found);
  }

  /** The readings at one point. */
  public record Point(
      @Field("point") @Nullable String point,
      @Field(value = "velocity head", of = Dimension.PRESSURE) @Nullable Quantity velocityHead,
      @Field(value = "stack temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity stackTemperature) {}

  /** The pitot's leak checks around the traverse. */
  public record LeakChecks(
      @Field("check before the traverse") @Nullable LeakCheck before,
      @Field("check after the traverse") @Nullable LeakCheck after) {}

  /** One leak check of both sides of the pitot. */
  public record LeakCheck(
      @Field("pitot leak check passed") @Nullable Boolean passed,
      @Field("impact side") @Nullable Hold impact,
      @Field(value = "static side", name = "static") @Nullable Hold staticSide) {}

  /** One side held under pressure or suction. */
  public record Hold(
      @Field(value = "test pressure", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity pressure,
      @Field(value = "time the pressure was held", of = Dimension.DURATION)
          @Nullable Quantity duration,
      @Field(value = "change in pressure", of = Dimension.PRESSURE, sign = Sign.MAGNITUDE)
          @Nullable Quantity change) {}

  /** The stack temperature sensor against a reference, after the field test. */
  public record TemperatureCheck(
      @Field(value = "reference temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity reference,
      @Field(value = "sensor's reading", of = Dimension.TEMPERATURE) @Nullable Quantity sensor) {}

  /** A standard pitot's velocity head at one point, before and after its holes were blown clear. */
  public record BackPurge(
      @Field(
              value = "velocity head before the purge",
              of = Dimension.PRESSURE,
              sign = Sign.POSITIVE)
          @Nullable Quantity before,
      @Field(value = "velocity head after the purge", of = Dimension.PRESSURE)
          @Nullable Quantity after) {}
}
