package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One run of a moisture train. */
public record Moisture(
    @Field("procedure") @Nullable Procedure procedure,
    @Field(value = "barometric pressure", of = Dimension.PRESSURE, sign = Sign.POSITIVE)
        @Nullable Quantity barometricPressure,
    @Field(value = "meter factor Y", sign = Sign.POSITIVE) @Nullable BigDecimal meterFactor,
    @Field(value = "meter reading at the start", of = Dimension.VOLUME)
        @Nullable Quantity meterStart,
    @Field("traverse points") List<Point> points,
    @Field("condensate") @Nullable Condensate condensate,
    @Field("silica gel") @Nullable SilicaGel silicaGel,
    @Field("leak checks") @Nullable LeakChecks leakChecks,
    @Field(
            value = "volume corrected for a leak",
            note =
                "Asks for the metered volume to be corrected if the post-test leak is over its limit.")
        boolean leakCorrection,
    @Field("field balance check") @Nullable BalanceCheck balanceCheck) {

  /** Which of the method's two procedures was followed. */
  public enum Procedure {
    REFERENCE,
    APPROXIMATION
  }

  /** The readings at the end of one time increment. */
  public record Point(
      @Field("point") @Nullable String point,
      @Field(value = "time at the point", of = Dimension.DURATION, sign = Sign.POSITIVE)
          @Nullable Quantity duration,
      @Field(value = "meter reading", of = Dimension.VOLUME) @Nullable Quantity meterReading,
      @Field(value = "meter temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity meterTemperature,
      @Field(value = "silica gel exit temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity exitTemperature,
      @Field(value = "train vacuum", of = Dimension.PRESSURE) @Nullable Quantity vacuum) {}

  /** The impinger water, by volume or by weight. */
  public record Condensate(
      @Field(
              value = "initial condensate",
              of = {Dimension.MASS, Dimension.VOLUME})
          @Nullable Quantity initial,
      @Field(
              value = "final condensate",
              name = "final",
              of = {Dimension.MASS, Dimension.VOLUME})
          @Nullable Quantity last) {}

  /** The silica gel's weights. */
  public record SilicaGel(
      @Field(value = "initial silica gel weight", of = Dimension.MASS) @Nullable Quantity initial,
      @Field(value = "final silica gel weight", name = "final", of = Dimension.MASS)
          @Nullable Quantity last) {}

  /** The train's leak checks. */
  public record LeakChecks(
      @Field("last check before the run") @Nullable LeakCheck before,
      @Field("check after the run") @Nullable LeakCheck after) {}

  /** One leak check of the train. */
  public record LeakCheck(
      @Field("leak check passed") @Nullable Boolean passed,
      @Field(value = "leak rate", of = Dimension.FLOW) @Nullable Quantity rate,
      @Field(value = "leak check vacuum", of = Dimension.PRESSURE) @Nullable Quantity vacuum) {}

  /** The field balance against a check weight. */
  public record BalanceCheck(
      @Field(value = "check weight", of = Dimension.MASS) @Nullable Quantity certified,
      @Field(value = "balance reading", of = Dimension.MASS) @Nullable Quantity measured) {}
}
