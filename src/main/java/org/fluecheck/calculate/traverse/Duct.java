package org.fluecheck.calculate.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fluecheck.document.Stack;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Term;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A stack of known shape and size, and what a method's figures and tables give for it. Ports stand
 * along the width, and the probe travels the depth; for a circular stack both are the diameter.
 *
 * @param diameter for a rectangular stack, the equivalent diameter
 */
public record Duct(
    Stack.CrossSection shape,
    Quantity diameter,
    Quantity width,
    Quantity depth,
    MethodText method) {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final int DIAMETERS = 2;

  /** So many lines of so many points each. */
  public record Grid(int lines, int pointsOnEach) {
    public int points() {
      return lines * pointsOnEach;
    }
  }

  /**
   * One point on a line, and the stretch of that line which lies in its equal area.
   *
   * @param centroid where it would be but for the wall
   * @param place where it is, once moved clear of the wall
   */
  public record Position(BigDecimal from, BigDecimal centroid, BigDecimal to, BigDecimal place) {
    /** Whether it had to be moved clear of the wall. */
    public boolean isAdjusted() {
      return place.compareTo(centroid) != 0;
    }

    /** Whether a point lies in this area, which for an adjusted point reaches as much further. */
    boolean holds(BigDecimal point) {
      BigDecimal moved = place.subtract(centroid);
      return point.compareTo(from.min(from.add(moved))) >= 0
          && point.compareTo(to.max(to.add(moved))) <= 0;
    }
  }

  /** Empty if the stack's shape or size is not recorded. */
  public static Optional<Duct> of(Recorded<Stack> stack, MethodText method) {
    Stack.CrossSection shape = Traverse.shapeOf(stack);
    Unit unit = Traverse.unitOf(stack);
    Term size = Traverse.diameter(stack, unit);
    if (shape == null || !size.isKnown()) {
      return Optional.empty();
    }
    Quantity diameter = new Quantity(size.require(), unit);
    return Optional.of(
        new Duct(
            shape,
            diameter,
            Objects.requireNonNullElse(stack.valueOf(Stack::width), diameter),
            Objects.requireNonNullElse(stack.valueOf(Stack::depth), diameter),
            method));
  }

  public boolean isCircular() {
    return shape == Stack.CrossSection.CIRCULAR;
  }

  /** A distance along the duct, in diameters. */
  public BigDecimal inDiameters(Quantity distance) {
    return Decimals.settle(Decimals.divide(distance.in(diameter.unit()), diameter.value()));
  }

  /**
   * The fewest points for a site so many diameters from a disturbance and to the next. Each row of
   * the method's tables gives the least of both distances, then the points for a circular and for a
   * rectangular stack; a site nearer than every row takes the last.
   */
  public int fewestPoints(BigDecimal from, BigDecimal to, boolean particulate) {
    List<List<BigDecimal>> rows =
        new ArrayList<>(isSmall() ? method.table("points-small-stack") : List.of());
    rows.addAll(method.table(particulate ? "points-particulate" : "points-velocity"));
    return rows.stream()
        .filter(row -> from.compareTo(row.get(0)) >= 0 && to.compareTo(row.get(1)) >= 0)
        .findFirst()
        .orElse(rows.get(rows.size() - 1))
        .get(isCircular() ? 2 : 3)
        .intValueExact();
  }

  /**
   * Every way to lay out a number of points, the most even first: on two diameters with as many on
   * each radius, or in a matrix that takes in the one for the fewest points.
   */
  public List<Grid> grids(int points, int fewest) {
    if (isCircular()) {
      return points % (2 * DIAMETERS) == 0
          ? List.of(new Grid(DIAMETERS, points / DIAMETERS))
          : List.of();
    }
    Grid least = leastMatrix(Math.min(points, fewest));
    boolean wide = width.compareTo(depth) >= 0;
    return IntStream.rangeClosed(1, points)
        .filter(lines -> points % lines == 0)
        .mapToObj(lines -> new Grid(lines, points / lines))
        .filter(
            grid ->
                Math.max(grid.lines(), grid.pointsOnEach()) >= least.lines()
                    && Math.min(grid.lines(), grid.pointsOnEach()) >= least.pointsOnEach())
        .sorted(
            Comparator.comparingInt((Grid grid) -> Math.abs(grid.lines() - grid.pointsOnEach()))
                .thenComparingInt(grid -> wide ? -grid.lines() : grid.lines()))
        .toList();
  }

  /**
   * How near the wall a point may be: the method's clearance, or the nozzle's bore if that is more.
   */
  public BigDecimal clearance(@Nullable Quantity nozzle, Unit unit) {
    BigDecimal least =
        method.term(isSmall() ? "wall-clearance-small-stack" : "wall-clearance", unit).require();
    return nozzle == null ? least : least.max(nozzle.in(unit));
  }

  /**
   * The points on a line across the stack, from the inside wall. Only a circular stack's are moved
   * clear of the wall.
   */
  public List<Position> positions(
      int count, Quantity across, @Nullable Quantity nozzle, Unit unit) {
    BigDecimal length = across.in(unit);
    BigDecimal clear = isCircular() ? clearance(nozzle, unit) : BigDecimal.ZERO;
    List<Position> positions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      BigDecimal centroid = length.multiply(reach(2 * i + 1, 2 * count), Decimals.WORKING);
      positions.add(
          new Position(
              length.multiply(reach(i, count), Decimals.WORKING),
              centroid,
              length.multiply(reach(i + 1, count), Decimals.WORKING),
              centroid.max(clear).min(length.subtract(clear))));
    }
    return positions;
  }

  /** The share of a line at which a share of the area that the line stands for has been crossed. */
  private BigDecimal reach(int parts, int ofParts) {
    BigDecimal area = Decimals.divide(BigDecimal.valueOf(parts), BigDecimal.valueOf(ofParts));
    if (!isCircular()) {
      return area;
    }
    BigDecimal pastCentre = area.add(area).subtract(BigDecimal.ONE);
    BigDecimal radius = pastCentre.abs().sqrt(Decimals.WORKING).multiply(HALF);
    return pastCentre.signum() < 0 ? HALF.subtract(radius) : HALF.add(radius);
  }

  /**
   * The largest of the method's matrices (longer leg, shorter leg) with no more points than this.
   */
  private Grid leastMatrix(int points) {
    List<Grid> matrices =
        method.table("matrices").stream()
            .map(row -> new Grid(row.get(0).intValueExact(), row.get(1).intValueExact()))
            .toList();
    return matrices.stream()
        .filter(grid -> grid.points() <= points)
        .max(Comparator.comparingInt(Grid::points))
        .orElse(matrices.get(0));
  }

  private boolean isSmall() {
    return diameter.compareTo(method.constant("small-stack").forUnit(diameter.unit())) <= 0;
  }
}
