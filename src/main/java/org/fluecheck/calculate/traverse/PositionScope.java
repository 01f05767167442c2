package org.fluecheck.calculate.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.document.Moisture;
import org.fluecheck.document.Run;
import org.fluecheck.document.Site;
import org.fluecheck.document.Source;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** Where the points were, against the centroids of equal areas and the wall. */
final class PositionScope {
  static final ScopeKind KIND = SiteCalculation.SITE.child("positions", "sampling site");

  private static final MeasureType IN_AREAS =
      KIND.flag("inOwnAreas", "each point lies in its own equal area");
  private static final MeasureType OFFSET =
      KIND.number(
          "offset",
          "greatest distance of a point from its place, as a share of the stack,",
          Dimension.PERCENTAGE);
  private static final MeasureType CLEARANCE =
      KIND.number("clearance", "room to spare at the wall", Dimension.LENGTH);

  private final Duct duct;
  private final @Nullable Quantity nozzle;
  private final Unit unit;
  private final List<Term> offsets = new ArrayList<>();
  private final List<Term> gaps = new ArrayList<>();
  private final List<String> strays = new ArrayList<>();

  private PositionScope(Duct duct, @Nullable Quantity nozzle, Unit unit) {
    this.duct = duct;
    this.nozzle = nozzle;
    this.unit = unit;
  }

  /** Every traverse is made at these points, whatever it samples. */
  static void open(Worksheet sheet, Scope siteScope, @Nullable Duct duct, Term diameter) {
    Scope scope =
        siteScope
            .open(KIND)
            .reliedOnBy(
                sheet.runs().stream().filter(PositionScope::traverses).map(RunSheet::id).toList());
    Recorded<Site> site = sheet.source().get(Source::site);
    List<Recorded<Quantity>> points = site.each(Site::positions);
    List<Recorded<Quantity>> ports = site.each(Site::portPositions);
    if (duct == null || (points.isEmpty() && ports.isEmpty())) {
      Term absent = site.count(Site::positions).given(diameter);
      scope.put(IN_AREAS, false, absent, null);
      scope.put(OFFSET, absent, Unit.PERCENT);
      scope.put(CLEARANCE, absent, Unit.INCH);
      return;
    }
    Unit unit = Objects.requireNonNull((points.isEmpty() ? ports : points).get(0).value()).unit();
    PositionScope found = new PositionScope(duct, site.valueOf(Site::nozzleDiameter), unit);
    found.measure(points, duct.depth(), "point");
    found.measure(ports, duct.width(), "port");
    found.putIn(scope);
  }

  private static boolean traverses(RunSheet sheet) {
    Recorded<Run> run = sheet.run();
    return run.get(Run::velocity).isPresent()
        || run.get(Run::moisture).each(Moisture::points).size() > 1
        || run.get(Run::gasAnalysis).valueOf(GasAnalysis::sampling)
            == GasAnalysis.Sampling.MULTI_POINT;
  }

  private void measure(List<Recorded<Quantity>> recorded, Quantity across, String noun) {
    List<Term> places =
        recorded.stream()
            .map(place -> place.in(unit))
            .sorted(Comparator.comparing(Term::require))
            .toList();
    List<Duct.Position> proper = duct.positions(places.size(), across, nozzle, unit);
    Term length = Term.of(across.in(unit)).asNumber();
    for (int i = 0; i < places.size(); i++) {
      Term place = places.get(i);
      offsets.add(place.minus(Term.of(proper.get(i).place()).asNumber()).abs().percentOf(length));
      gaps.add(place);
      gaps.add(length.minus(place));
      if (!proper.get(i).holds(place.require())) {
        strays.add(
            "the "
                + noun
                + " at "
                + shown(place.require())
                + " belongs at "
                + shown(proper.get(i).place()));
      }
    }
  }

  private void putIn(Scope scope) {
    Term offset = Terms.greatest(offsets);
    scope.put(IN_AREAS, strays.isEmpty(), offset, strays.isEmpty() ? null : strays.get(0));
    scope.put(OFFSET, offset, Unit.PERCENT);
    BigDecimal clearance = duct.clearance(nozzle, unit);
    Term nearest = Terms.least(gaps);
    scope.put(
        CLEARANCE,
        nearest.minus(Term.of(clearance).asNumber()),
        unit,
        "nearest point " + shown(nearest.require()) + ", clearance " + shown(clearance));
  }

  private String shown(BigDecimal length) {
    return unit.after(Decimals.show(length, 4));
  }
}
