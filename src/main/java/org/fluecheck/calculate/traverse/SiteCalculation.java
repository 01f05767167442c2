package org.fluecheck.calculate.traverse;

import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Run;
import org.fluecheck.document.Site;
import org.fluecheck.document.Source;
import org.fluecheck.document.Stack;
import org.fluecheck.document.Velocity;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The sampling site: its distance from disturbances, its points, and the direction of its flow. */
public final class SiteCalculation implements Calculation {
  /** The measurement that a regulator's profile names a method for. */
  public static final String MEASUREMENT = "traverse";

  static final ScopeKind SITE = ScopeKind.TEST.child("site", "sampling site").recording(Site.class);

  private static final MeasureType DIAMETER =
      SITE.number("diameter", "stack diameter or equivalent diameter", Dimension.LENGTH);
  private static final MeasureType FROM =
      SITE.number(
          "diametersFrom",
          "distance from the disturbance upstream, in diameters,",
          Dimension.NUMBER);
  private static final MeasureType TO =
      SITE.number(
          "diametersTo", "distance to the disturbance downstream, in diameters,", Dimension.NUMBER);
  private static final MeasureType SURVEYED =
      SITE.flag("surveyed", "pitch and yaw were surveyed with a directional probe");

  private static final ScopeKind POINTS = SITE.child("sitePoints", "velocity traverse");
  private static final MeasureType SPARE =
      POINTS.number("overFewest", "number of points beyond the fewest allowed", Dimension.NUMBER);
  private static final MeasureType IN_PATTERN =
      POINTS.flag("inPattern", "the points make up a whole pattern");

  @Override
  public List<ScopeKind> kinds() {
    return List.of(SITE, POINTS, PositionScope.KIND, AngleScopes.YAW, AngleScopes.SURVEY);
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<RunSheet> runs = sheet.runsWith(Run::velocity);
    Recorded<Site> site = sheet.source().get(Source::site);
    if (!runs.isEmpty() || site.isPresent()) {
      sheet.method(MEASUREMENT, runs).ifPresent(method -> open(sheet, site, runs, method));
    }
  }

  private static void open(
      Worksheet sheet, Recorded<Site> site, List<RunSheet> runs, MethodText method) {
    Scope scope =
        sheet
            .testScope()
            .open(SITE, site)
            .under(method)
            .reliedOnBy(runs.stream().map(RunSheet::id).toList());
    Recorded<Stack> stack = sheet.source().get(Source::stack);
    Duct duct = Duct.of(stack, method).orElse(null);
    Unit unit = Traverse.unitOf(stack);
    Term diameter = Traverse.diameter(stack, unit);
    if (duct == null) {
      diameter = diameter.isKnown() ? stack.get(Stack::shape).absent() : diameter;
    }
    Term from = site.quantity(Site::fromDisturbance, unit).over(diameter.asNumber());
    Term to = site.quantity(Site::toDisturbance, unit).over(diameter.asNumber());
    scope.put(DIAMETER, diameter, unit);
    scope.put(FROM, from, Unit.ONE);
    scope.put(TO, to, Unit.ONE);

    boolean surveyed =
        from.isKnown()
            && to.isKnown()
            && !SiteLimits.isClear(method, from.require(), to.require())
            && AngleScopes.hasPitch(site);
    scope.put(SURVEYED, surveyed, from.given(to), null);
    if (duct != null && surveyed) {
      AngleScopes.openSurvey(scope, site, duct.shape());
    } else {
      AngleScopes.openYaw(scope, site, runs);
    }
    PositionScope.open(sheet, scope, duct, diameter);

    Term fewest = from.given(to);
    if (duct != null && fewest.isKnown()) {
      int byDistance =
          duct.fewestPoints(
              Decimals.settle(from.require()),
              Decimals.settle(to.require()),
              Boolean.TRUE.equals(site.valueOf(Site::particulate)));
      fewest =
          Term.of(Math.max(byDistance, surveyed ? site.each(Site::flowAngles).size() : 0))
              .given(fewest);
    }
    for (RunSheet run : runs) {
      openPoints(scope.open(POINTS).inRun(run.id()), run, site, duct, fewest);
    }
    sheet.add(
        new SiteUse(
            scope, !runs.isEmpty(), Boolean.TRUE.equals(site.valueOf(Site::swirlExpected))));
    sheet.underpin(ResultNames.VELOCITY, method);
  }

  private static void openPoints(
      Scope scope, RunSheet run, Recorded<Site> site, @Nullable Duct duct, Term fewest) {
    Term count = run.run().get(Run::velocity).count(Velocity::points);
    Term spare = count.minus(fewest);
    if (duct == null || !spare.isKnown()) {
      scope.put(SPARE, spare, Unit.ONE);
      scope.put(IN_PATTERN, false, spare, null);
      return;
    }
    int points = count.require().intValueExact();
    scope.put(SPARE, spare, Unit.ONE, points + " used, " + fewest.working() + " needed");

    int onEach = site.each(Site::positions).size();
    int ports = site.each(Site::portPositions).size();
    List<Duct.Grid> grids = duct.grids(points, fewest.require().intValueExact());
    Optional<Duct.Grid> laidOut =
        grids.stream()
            .filter(
                grid ->
                    (onEach == 0 || grid.pointsOnEach() == onEach)
                        && (ports == 0 || grid.lines() == ports))
            .findFirst();
    String otherwise =
        !grids.isEmpty()
            ? "the site's positions do not lay out " + points + " points"
            : points
                + (duct.isCircular()
                    ? " points do not share out over four radii"
                    : " points make no matrix that the method allows");
    scope.put(
        IN_PATTERN,
        laidOut.isPresent(),
        spare,
        laidOut.map(grid -> grid.lines() + " lines of " + grid.pointsOnEach()).orElse(otherwise));
  }
}
