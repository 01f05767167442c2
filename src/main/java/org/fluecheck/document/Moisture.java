package org.fluecheck.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One run of a moisture train. */
public record Moisture(
    @Field(value = "moisture procedure", note = "The reference procedure, if not given.")
        @Nullable Procedure procedure,
    @Field("start of moisture sampling") @Nullable Moment start,
    @Field("end of moisture sampling") @Nullable Moment end,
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
            note = "Asks for the metered volume to be corrected if a leak is over its limit.")
        boolean leakCorrection,
    @Field("field balance check") @Nullable BalanceCheck balanceCheck,
    @Field(
            value = "saturated stream",
            note =
                "The gas is, or may be, saturated or laden with droplets. Each point then needs its stack temperature.")
        boolean saturated,
    @Field(
            value = "static pressure",
            of = Dimension.PRESSURE,
            sign = Sign.ANY,
            note = "The stack's pressure less the barometric pressure.")
        @Nullable Quantity staticPressure,
    @Field(
            value = "difference shown between the approximation and the reference procedure",
            of = Dimension.CONCENTRATION,
            sign = Sign.MAGNITUDE,
            note = "In percent water, as accepted by the regulator.")
        @Nullable Quantity approximationDifference,
    @Field("equipment") @Nullable MoistureEquipment equipment,
    @Field("checks of the metering system") @Nullable MeterChecks meterChecks)
    implements Consistent {

  @Override
  public void check(Contradictions found) {
    Lists.refuseReversed(start, end, "Moisture sampling", found);
    // The approximation stays at one point, and is read there as often as the tester likes.
    if (procedure != Procedure.APPROXIMATION) {
      Lists.refuseRepeats(points, "/points", "point", Moisture::nameOf, found);
    }
    Lists.refuseOver(Stack.MAX_POINTS, points, "/points", found);
    Pressures.refuseImpossible(barometricPressure, staticPressure, found);
    refuseBackwardMeter(found);
    refuseLostWater(found);
    refuseChangesOutOfOrder(found);
  }

  private static @Nullable String nameOf(Point row) {
    String name = row.point();
    return name == null ? null : name.strip().toUpperCase(Locale.ROOT);
  }

  private void refuseBackwardMeter(Contradictions found) {
    Quantity earlier = meterStart;
    for (int i = 0; i < points.size(); i++) {
      Quantity reading = points.get(i) == null ? null : points.get(i).meterReading();
      if (reading != null && earlier != null && reading.compareTo(earlier) < 0) {
        found.at(
            "/points/" + i + "/meterReading",
            "The meter runs backwards, from "
                + earlier
                + " to "
                + reading
                + ". If its dial rolled over, add the turn to the later readings.");
      }
      earlier = reading == null ? earlier : reading;
    }
  }

  /** Dry gas can carry impinger water over to the gel, but the two together cannot lose any. */
  private void refuseLostWater(Contradictions found) {
    BigDecimal condensed =
        condensate == null ? null : gain(condensate.initial(), condensate.last());
    BigDecimal adsorbed = silicaGel == null ? null : gain(silicaGel.initial(), silicaGel.last());
    if (condensed != null && adsorbed != null && condensed.add(adsorbed).signum() < 0) {
      found.at(
          condensed.compareTo(adsorbed) <= 0 ? "/condensate/final" : "/silicaGel/final",
          "The train holds less water after the run than before it. Are the initial and final values swapped?");
    }
  }

  /** In grams or millilitres, which for water are near enough the same. */
  private static @Nullable BigDecimal gain(@Nullable Quantity initial, @Nullable Quantity last) {
    if (initial == null || last == null || initial.unit().dimension() != last.unit().dimension()) {
      return null;
    }
    Unit unit = last.unit().dimension() == Dimension.MASS ? Unit.GRAM : Unit.MILLILITRE;
    return last.in(unit).subtract(initial.in(unit));
  }

  private void refuseChangesOutOfOrder(Contradictions found) {
    List<ComponentChange> changes = leakChecks == null ? List.of() : leakChecks.componentChanges();
    Lists.refuseOver(Stack.MAX_POINTS, changes, "/leakChecks/componentChanges", found);
    Quantity total = samplingTime();
    Quantity earlier = null;
    for (int i = 0; i < changes.size(); i++) {
      Quantity time = changes.get(i) == null ? null : changes.get(i).elapsed();
      String path = "/leakChecks/componentChanges/" + i + "/elapsed";
      if (time != null && earlier != null && time.compareTo(earlier) < 0) {
        found.at(path, "This change comes before the one above it. List the changes in order.");
      } else if (time != null && total != null && time.compareTo(total) > 0) {
        found.at(
            path, "The change comes after " + time + ", but the points add up to " + total + ".");
      }
      earlier = time == null ? earlier : time;
    }
  }

  private @Nullable Quantity samplingTime() {
    BigDecimal minutes = BigDecimal.ZERO;
    for (Point point : points) {
      Quantity duration = point == null ? null : point.duration();
      if (duration == null) {
        return null;
      }
      minutes = minutes.add(duration.in(Unit.MINUTE));
    }
    return points.isEmpty() ? null : new Quantity(Decimals.settle(minutes), Unit.MINUTE);
  }

  /** Which of the method's two procedures was followed. */
  public enum Procedure {
    REFERENCE,
    APPROXIMATION
  }

  /** The readings at the end of the time at one point. */
  public record Point(
      @Field("point") @Nullable String point,
      @Field(value = "time at the point", of = Dimension.DURATION, sign = Sign.POSITIVE)
          @Nullable Quantity duration,
      @Field(value = "meter reading", of = Dimension.VOLUME) @Nullable Quantity meterReading,
      @Field(value = "meter temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity meterTemperature,
      @Field(value = "silica gel exit temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity exitTemperature,
      @Field(value = "train vacuum", of = Dimension.PRESSURE) @Nullable Quantity vacuum,
      @Field(value = "stack temperature", of = Dimension.TEMPERATURE)
          @Nullable Quantity stackTemperature) {}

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
          @Nullable Quantity last)
      implements Consistent {
    @Override
    public void check(Contradictions found) {
      if (initial != null
          && last != null
          && initial.unit().dimension() != last.unit().dimension()) {
        found.at(
            "/final",
            "The condensate goes from "
                + initial
                + " to "
                + last
                + ". Give both as weights or both as volumes.");
      }
    }
  }

  /** The silica gel's weights. */
  public record SilicaGel(
      @Field(value = "initial silica gel weight", of = Dimension.MASS) @Nullable Quantity initial,
      @Field(value = "final silica gel weight", name = "final", of = Dimension.MASS)
          @Nullable Quantity last) {}

  /** The train's leak checks. */
  public record LeakChecks(
      @Field("last check before the run") @Nullable LeakCheck before,
      @Field("component changes") List<ComponentChange> componentChanges,
      @Field("check after the run") @Nullable LeakCheck after) {}

  /** One leak check of the train. */
  public record LeakCheck(
      @Field("leak check passed") @Nullable Boolean passed,
      @Field(value = "leak rate", of = Dimension.FLOW) @Nullable Quantity rate,
      @Field(value = "leak check vacuum", of = Dimension.PRESSURE) @Nullable Quantity vacuum)
      implements Consistent {
    @Override
    public void check(Contradictions found) {
      Pressures.refuseBeyondVacuum(vacuum, found);
    }
  }

  /** A filter or impinger changed during the run. */
  public record ComponentChange(
      @Field(
              value = "sampling time up to the change",
              of = Dimension.DURATION,
              sign = Sign.POSITIVE)
          @Nullable Quantity elapsed,
      @Field("check before the change") @Nullable LeakCheck leakCheck) {}

  /** The field balance against a check weight. */
  public record BalanceCheck(
      @Field(value = "check weight", of = Dimension.MASS) @Nullable Quantity certified,
      @Field(value = "balance reading", of = Dimension.MASS) @Nullable Quantity measured,
      @Field(value = "weight of a loaded impinger", of = Dimension.MASS)
          @Nullable Quantity loadedImpinger,
      @Field(value = "ASTM E617 class of the check weight") @Nullable Integer weightClass,
      @Field("day of the balance check") @Nullable LocalDate date) {}
}
