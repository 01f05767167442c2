package org.fluecheck.calculate.traverse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.fluecheck.document.Run;
import org.fluecheck.document.Site;
import org.fluecheck.document.Stack;
import org.fluecheck.document.Velocity;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/** The direction of the flow: by yaw alone, or by pitch and yaw at a site near a disturbance. */
final class AngleScopes {
  static final ScopeKind YAW =
      SiteCalculation.SITE.child("yaw", "sampling site that is judged by yaw alone");
  static final ScopeKind SURVEY =
      SiteCalculation.SITE.child("survey", "site that needs a survey of pitch and yaw");

  private static final MeasureType MEAN_YAW =
      YAW.number("mean", "mean yaw angle, in degrees,", Dimension.NUMBER);
  private static final MeasureType UNCHECKED =
      YAW.number("pointsLeftOut", "number of traverse points with no yaw angle", Dimension.NUMBER);

  private static final MeasureType POINTS =
      SURVEY.number("points", "number of points surveyed", Dimension.NUMBER);
  private static final MeasureType MEAN =
      SURVEY.number("mean", "mean resultant angle, in degrees,", Dimension.NUMBER);
  private static final MeasureType DEVIATION =
      SURVEY.number("deviation", "standard deviation of the resultant angles", Dimension.NUMBER);
  private static final MeasureType SHAPE =
      SURVEY.choice("shape", "stack shape", Stack.CrossSection.class);

  /** Fewer places than a double holds, so that 20 degrees of yaw and no pitch come back as 20. */
  private static final int ANGLE_PLACES = 9;

  private AngleScopes() {}

  static boolean hasPitch(Recorded<Site> site) {
    return site.each(Site::flowAngles).stream()
        .anyMatch(angle -> angle.valueOf(Site.FlowAngle::pitch) != null);
  }

  static void openYaw(Scope siteScope, Recorded<Site> site, List<RunSheet> runs) {
    Scope scope = siteScope.open(YAW);
    // A blank is left out of the mean and counted below, so that it cannot hide the other angles.
    List<Term> all = site.terms(Site::flowAngles, angle -> angle.number(Site.FlowAngle::yaw).abs());
    List<Term> known = all.stream().filter(Term::isKnown).toList();
    Term mean = Terms.mean(known.isEmpty() ? all : known);
    int points =
        runs.stream()
            .mapToInt(run -> run.run().get(Run::velocity).each(Velocity::points).size())
            .max()
            .orElse(0);
    scope.put(MEAN_YAW, mean, Unit.ONE);
    scope.put(
        UNCHECKED,
        Term.of(Math.max(points, all.size())).minus(Term.of(known.size())).given(mean),
        Unit.ONE);
  }

  static void openSurvey(Scope siteScope, Recorded<Site> site, Stack.CrossSection shape) {
    Scope scope = siteScope.open(SURVEY);
    List<Term> resultants = site.terms(Site::flowAngles, AngleScopes::resultant);
    Term mean = Terms.mean(resultants);
    Term centre = mean.asNumber();
    List<Term> squares =
        resultants.stream().map(angle -> angle.minus(centre)).map(gap -> gap.times(gap)).toList();
    Term count = site.count(Site::flowAngles);
    scope.put(POINTS, count, Unit.ONE);
    scope.put(SHAPE, shape, count);
    scope.put(MEAN, mean, Unit.ONE);
    scope.put(
        DEVIATION, Terms.sum(squares).asNumber().over(count.minus(Term.of(1))).sqrt(), Unit.ONE);
  }

  private static Term resultant(Recorded<Site.FlowAngle> angle) {
    Term yaw = angle.number(Site.FlowAngle::yaw);
    Term pitch = angle.number(Site.FlowAngle::pitch);
    return Term.function(
        List.of(yaw, pitch),
        () ->
            BigDecimal.valueOf(StrictMath.toDegrees(StrictMath.acos(cosine(yaw) * cosine(pitch))))
                .setScale(ANGLE_PLACES, RoundingMode.HALF_UP),
        () -> "acos(cos " + yaw.working() + " x cos " + pitch.working() + ")");
  }

  private static double cosine(Term degrees) {
    return StrictMath.cos(StrictMath.toRadians(degrees.require().doubleValue()));
  }
}
