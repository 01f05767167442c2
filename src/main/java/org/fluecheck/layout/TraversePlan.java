package org.fluecheck.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fluecheck.calculate.MethodUnits;
import org.fluecheck.calculate.traverse.Duct;
import org.fluecheck.calculate.traverse.SiteLimits;
import org.fluecheck.document.Stack;
import org.fluecheck.facts.Bounds;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * Where to put the probe.
 *
 * @param ports each port's distance along the width; for a circular stack, unused but for their
 *     number
 * @param points those on each port's line, from the inside wall
 * @param portLength what the port adds to each mark on the probe
 * @param notes how the number of points was reached, and what stands against the site
 */
public record TraversePlan(
    Duct duct,
    Unit unit,
    List<Duct.Position> ports,
    List<Duct.Position> points,
    BigDecimal portLength,
    List<String> notes) {
  private static final int LETTERS = 26;
  private static final int SHOWN_DIGITS = 4;

  /** What the crew has chosen; each is left to the method if it is null. */
  public record Choices(
      @Nullable Integer points, @Nullable Integer ports, @Nullable Quantity portLength) {}

  /** What about the site decides the points. */
  public record Place(
      @Nullable Quantity fromDisturbance,
      @Nullable Quantity toDisturbance,
      boolean particulate,
      @Nullable Quantity nozzle) {}

  /**
   * Lays out the points.
   *
   * @throws RefusedException if the method does not cover the stack, or does not allow the choices
   */
  public static TraversePlan of(Duct duct, Place place, Choices choices) {
    Unit unit = markedIn(duct.diameter().unit());
    Bounds covered = SiteLimits.diameters(duct);
    if (!covered.admit(duct.diameter())) {
      throw new RefusedException(
          "The method covers a diameter of "
              + covered.describe()
              + ", but this stack's is "
              + covered
                  .unit()
                  .after(Decimals.show(duct.diameter().in(covered.unit()), SHOWN_DIGITS))
              + ".");
    }
    if (duct.isCircular()
        && duct.clearance(place.nozzle(), unit)
                .multiply(BigDecimal.valueOf(2))
                .compareTo(duct.diameter().in(unit))
            >= 0) {
      throw new RefusedException(
          "A nozzle of " + place.nozzle() + " leaves no room between the walls.");
    }
    List<String> notes = new ArrayList<>();
    Duct.Grid grid = grid(duct, fewest(duct, place, notes), choices);
    TraversePlan plan =
        new TraversePlan(
            duct,
            unit,
            duct.positions(grid.lines(), duct.width(), place.nozzle(), unit),
            duct.positions(grid.pointsOnEach(), duct.depth(), place.nozzle(), unit),
            choices.portLength() == null ? BigDecimal.ZERO : choices.portLength().in(unit),
            notes);
    plan.noteWall(duct.clearance(place.nozzle(), unit), notes);
    return plan;
  }

  /**
   * Probes are marked in inches or centimetres, even for a stack that is given in feet or metres.
   */
  private static Unit markedIn(Unit given) {
    return given == Unit.MILLIMETRE
        ? given
        : MethodUnits.of(given).pick(Unit.INCH, Unit.CENTIMETRE);
  }

  private static int fewest(Duct duct, Place place, List<String> notes) {
    Quantity fromDisturbance = place.fromDisturbance();
    Quantity toDisturbance = place.toDisturbance();
    String traverse = place.particulate() ? "a particulate traverse" : "a velocity traverse";
    if (fromDisturbance == null || toDisturbance == null) {
      int most = duct.fewestPoints(BigDecimal.ZERO, BigDecimal.ZERO, place.particulate());
      notes.add(
          "Without both distances to disturbances, "
              + traverse
              + " is given the "
              + most
              + " points of the worst site allowed. Fewer may do.");
      return most;
    }
    BigDecimal from = duct.inDiameters(fromDisturbance);
    BigDecimal to = duct.inDiameters(toDisturbance);
    String site =
        "The site is "
            + roundedDown(from)
            + " diameters from the disturbance upstream and "
            + roundedDown(to)
            + " from the one downstream";
    if (!SiteLimits.isClear(duct.method(), from, to)) {
      int survey = SiteLimits.surveyPoints(duct);
      notes.add(
          site
              + ". That is too near: it may be used only if a survey of pitch and yaw at "
              + survey
              + " points or more shows the flow to be straight.");
      return survey;
    }
    int fewest = duct.fewestPoints(from, to, place.particulate());
    notes.add(site + ", so " + traverse + " needs at least " + fewest + " points.");
    return fewest;
  }

  private static Duct.Grid grid(Duct duct, int fewest, Choices choices) {
    Integer asked = choices.points();
    Integer ports = choices.ports();
    if (asked != null && (asked < fewest || asked > Stack.MAX_POINTS)) {
      throw new RefusedException(
          "This site takes " + fewest + " to " + Stack.MAX_POINTS + " points, not " + asked + ".");
    }
    if (ports != null && duct.isCircular()) {
      throw new RefusedException(
          "A circular stack is traversed on two diameters. A number of ports is for a rectangular stack.");
    }
    return IntStream.rangeClosed(
            asked == null ? fewest : asked, asked == null ? Stack.MAX_POINTS : asked)
        .boxed()
        .flatMap(points -> duct.grids(points, fewest).stream())
        .filter(grid -> ports == null || grid.lines() == ports)
        .findFirst()
        .orElseThrow(
            () ->
                new RefusedException(
                    duct.isCircular()
                        ? asked
                            + " points do not share out over four radii. Take a multiple of four."
                        : "The method allows no matrix"
                            + (asked == null ? "" : " of " + asked + " points")
                            + (ports == null ? "" : " with " + ports + " ports")
                            + " at this site."));
  }

  private void noteWall(BigDecimal clearance, List<String> remarks) {
    String distance = unit.after(length(clearance));
    if (points.stream().anyMatch(Duct.Position::isAdjusted)) {
      remarks.add(
          "An adjusted point has been moved out to "
              + distance
              + " from the wall. Two that fall together are still read as two.");
    } else if (!duct.isCircular()
        && points.get(0).place().min(ports.get(0).place()).compareTo(clearance) < 0) {
      remarks.add(
          "Some points are within "
              + distance
              + " of a wall. In a rectangular stack the regulator must settle that.");
    }
  }

  /** Rounded down, so that a site just short of a step is not shown as on it. */
  private static String roundedDown(BigDecimal diameters) {
    return diameters.setScale(2, RoundingMode.DOWN).stripTrailingZeros().toPlainString();
  }

  /** The stack and its points in one line. */
  public String title() {
    String stack =
        duct.isCircular()
            ? "Circular stack, " + duct.diameter() + " across"
            : "Rectangular stack, " + duct.width() + " wide and " + duct.depth() + " deep";
    return stack
        + ": "
        + ports.size() * points.size()
        + " points, "
        + points.size()
        + " from each of "
        + ports.size()
        + " ports";
  }

  /** A length in this plan's unit, as finely as a probe can be marked. */
  public String length(BigDecimal value) {
    int places =
        switch (unit) {
          case MILLIMETRE -> 0;
          case CENTIMETRE -> 1;
          default -> 2;
        };
    return value.setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** How far along its line a point lies, from 0 at the port's wall to 1 at the far one. */
  public double depthShare(int point) {
    return points.get(point).place().doubleValue() / duct.depth().in(unit).doubleValue();
  }

  /** How far along the width a rectangular stack's port lies, from 0 to 1. */
  public double widthShare(int port) {
    return ports.get(port).place().doubleValue() / duct.width().in(unit).doubleValue();
  }

  /** The depth over the width, kept within what can be drawn. */
  public double aspect() {
    return Math.max(
        0.3,
        Math.min(1.5, duct.depth().in(unit).doubleValue() / duct.width().in(unit).doubleValue()));
  }

  /** The headings, then a row for each point on a line. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Point",
            "% of " + (duct.isCircular() ? "diameter" : "depth"),
            "From wall, " + unit.symbol(),
            "Probe mark, " + unit.symbol()));
    for (int i = 0; i < points.size(); i++) {
      Duct.Position point = points.get(i);
      rows.add(
          List.of(
              (i + 1) + (point.isAdjusted() ? " adjusted" : ""),
              Decimals.divide(point.place().movePointRight(2), duct.depth().in(unit))
                  .setScale(1, RoundingMode.HALF_UP)
                  .toPlainString(),
              length(point.place()),
              length(point.place().add(portLength))));
    }
    return rows;
  }

  /** What stands under the table: where the ports are, what a mark takes in, and the notes. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(notes);
    if (!duct.isCircular()) {
      remarks.add(
          IntStream.range(0, ports.size())
              .mapToObj(port -> portName(port) + " " + length(ports.get(port).place()))
              .collect(
                  Collectors.joining(
                      ", ", "Ports, in " + unit.symbol() + " from the side wall: ", ".")));
    }
    remarks.add(
        "Point 1 is nearest its port. "
            + (portLength.signum() == 0
                ? "The marks take in no port length."
                : "The marks take in " + unit.after(length(portLength)) + " of port."));
    return remarks;
  }

  /** A, B and so on, then AA. */
  public static String portName(int port) {
    return (port < LETTERS ? "" : portName(port / LETTERS - 1)) + (char) ('A' + port % LETTERS);
  }
}
