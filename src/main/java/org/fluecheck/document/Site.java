package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** Where on the duct the ports are, where the points lie, and how straight the gas flows there. */
public record Site(
    @Field(
            value = "distance from the nearest disturbance upstream",
            of = Dimension.LENGTH,
            note = "From the last bend, fan or change of section to the ports; distance B.")
        @Nullable Quantity fromDisturbance,
    @Field(
            value = "distance to the nearest disturbance downstream",
            of = Dimension.LENGTH,
            note = "From the ports to the next disturbance or the exit; distance A.")
        @Nullable Quantity toDisturbance,
    @Field(
            value = "particulate traverse",
            note =
                "Particulate matter is sampled at the same points, which can call for more of them.")
        boolean particulate,
    @Field(value = "nozzle inside diameter", of = Dimension.LENGTH, sign = Sign.POSITIVE)
        @Nullable Quantity nozzleDiameter,
    @Field(
            value = "point positions",
            of = Dimension.LENGTH,
            note = "From the inside wall at the port, along one diameter or across the depth.")
        List<Quantity> positions,
    @Field(
            value = "port positions",
            of = Dimension.LENGTH,
            note = "From one inside wall, along a rectangular stack's width.")
        List<Quantity> portPositions,
    @Field(
            value = "swirl expected",
            note =
                "The site follows a cyclone, an inertial demister or a tangential inlet, so the flow angles are required.")
        boolean swirlExpected,
    @Field("flow angles") List<FlowAngle> flowAngles,
    @Field("directional probe") @Nullable DirectionalProbe directionalProbe)
    implements Consistent {
  private static final BigDecimal RIGHT_ANGLE = BigDecimal.valueOf(90);

  @Override
  public void check(Contradictions found) {
    Lists.refuseRepeats(flowAngles, "/flowAngles", "point", FlowAngle::point, found);
    Lists.refuseOver(Stack.MAX_POINTS, flowAngles, "/flowAngles", found);
    Lists.refuseOver(Stack.MAX_POINTS, positions, "/positions", found);
    Lists.refuseOver(Stack.MAX_POINTS, portPositions, "/portPositions", found);
  }

  /** Reports what cannot be true of this site on this stack. Paths start at the source. */
  void checkAgainst(Stack stack, Contradictions found) {
    if (stack.diameter() != null && !portPositions.isEmpty()) {
      found.at(
          "/site/portPositions",
          "A circular stack's ports lie on two diameters. Port positions are for a rectangular stack.");
    }
    refuseOutside(
        positions,
        stack.diameter() != null ? stack.diameter() : stack.depth(),
        "/site/positions/",
        found);
    refuseOutside(portPositions, stack.width(), "/site/portPositions/", found);
  }

  private static void refuseOutside(
      List<Quantity> places, @Nullable Quantity across, String path, Contradictions found) {
    for (int i = 0; across != null && i < places.size(); i++) {
      if (places.get(i) != null && places.get(i).compareTo(across) > 0) {
        found.at(
            path + i,
            places.get(i)
                + " is outside a stack that is "
                + across
                + " across. Measure from the inside wall, without the port's length.");
      }
    }
  }

  /** The direction of the gas at one point. */
  public record FlowAngle(
      @Field("point") @Nullable String point,
      @Field(
              value = "yaw angle",
              sign = Sign.ANY,
              note = "In degrees; 0 where the pitot needed no turning.")
          @Nullable BigDecimal yaw,
      @Field(value = "pitch angle", sign = Sign.ANY, note = "In degrees, from a directional probe.")
          @Nullable BigDecimal pitch)
      implements Consistent {
    @Override
    public void check(Contradictions found) {
      refuseBeyondRightAngle(yaw, "/yaw", found);
      refuseBeyondRightAngle(pitch, "/pitch", found);
    }

    private static void refuseBeyondRightAngle(
        @Nullable BigDecimal angle, String path, Contradictions found) {
      if (angle != null && angle.abs().compareTo(RIGHT_ANGLE) > 0) {
        found.at(
            path,
            "A flow angle lies between -90 and 90 degrees, but this is "
                + angle.toPlainString()
                + ".");
      }
    }
  }

  /** The checks of a probe that senses both pitch and yaw. */
  public record DirectionalProbe(
      @Field("the directional probe passed its leak check after use") @Nullable Boolean leakFree,
      @Field(
              value = "calibration error in degrees for pitch up to 40 degrees",
              sign = Sign.MAGNITUDE)
          @Nullable BigDecimal pitchError,
      @Field(value = "calibration error in degrees for steeper pitch", sign = Sign.MAGNITUDE)
          @Nullable BigDecimal steepPitchError,
      @Field(value = "error in degrees of the yaw null", sign = Sign.MAGNITUDE)
          @Nullable BigDecimal yawError) {}
}
