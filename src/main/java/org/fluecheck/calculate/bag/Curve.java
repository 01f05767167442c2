package org.fluecheck.calculate.bag;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.fluecheck.document.Colorimetry;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The calibration curve at one wavelength: its blank, its standards and the line through them. */
final class Curve {
  static final ScopeKind KIND =
      Lab.KIND.child("curve", "calibration curve").recording(Colorimetry.Curve.class);
  static final ScopeKind STANDARD =
      KIND.child("standard", "standard gas").recording(Colorimetry.Standard.class);

  private static final MeasureType BLANK =
      KIND.number("blankMean", "mean absorbance of the blank", Dimension.NUMBER);
  private static final MeasureType BLANKS =
      KIND.number("blankCount", "number of blank bulbs", Dimension.NUMBER);
  private static final MeasureType KEPT =
      KIND.number(
          "standardsKept",
          "number of concentrations with an accepted set of standards",
          Dimension.NUMBER);
  private static final MeasureType FEWEST =
      KIND.number("fewestBulbs", "number of bulbs in the smallest set", Dimension.NUMBER);
  private static final MeasureType SCATTER =
      KIND.number(
          "scatter",
          "greatest difference of a standard's bulb from the mean of its set",
          Dimension.PERCENTAGE);
  private static final MeasureType SLOPE =
      KIND.number("slope", "slope of the curve in absorbance per litre per ppm", Dimension.NUMBER);
  private static final MeasureType MISFIT =
      KIND.number(
          "misfit", "greatest error of a standard read back from the line", Dimension.PERCENTAGE);

  private final Lab lab;
  private final Recorded<Colorimetry.Curve> block;
  private final Term blank;
  private final List<Standard> standards = new ArrayList<>();
  private final Term keptCount;
  private final Line line;

  /** One set of standards. Its absorbance is the mean per litre. */
  record Standard(
      Recorded<Colorimetry.Standard> block,
      Term ppm,
      BulbSet bulbs,
      Term absorbance,
      Term scatter,
      boolean rejected) {}

  Curve(Lab lab, Recorded<Colorimetry.Curve> block) {
    this.lab = lab;
    this.block = block;
    blank = Terms.mean(block.terms(Colorimetry.Curve::blank, Recorded::number));
    Bounds agreement = lab.method().bounds("lab.standards", "agreement", Unit.PERCENT);
    for (Recorded<Colorimetry.Standard> standard : block.each(Colorimetry.Curve::standards)) {
      Quantity stated = standard.valueOf(Colorimetry.Standard::concentration);
      String name = stated == null ? "standard " + (standards.size() + 1) : stated + " standard";
      BulbSet bulbs =
          BulbSet.of(lab, name, standard, Colorimetry.Standard::bulbs, blank.asNumber());
      Term scatter = Terms.greatest(BulbSet.deviations(bulbs.absorbances()));
      standards.add(
          new Standard(
              standard,
              standard.quantity(Colorimetry.Standard::concentration, Unit.PPM),
              bulbs,
              Terms.mean(bulbs.perLitre()).asNumber(),
              scatter,
              BulbSet.isOutside(agreement, scatter)));
    }
    long concentrations =
        kept().stream()
            .map(set -> set.ppm().value())
            .filter(Objects::nonNull)
            .map(BigDecimal::stripTrailingZeros)
            .distinct()
            .count();
    keptCount = Term.of(concentrations).given(each(Standard::scatter)).given(each(Standard::ppm));
    line = fit();
  }

  private Line fit() {
    // The blank is one more point.
    List<Term> xs = new ArrayList<>(List.of(Term.of(0)));
    List<Term> ys = new ArrayList<>(xs);
    for (Standard set : kept()) {
      xs.add(set.ppm());
      ys.add(set.absorbance());
    }
    Term whole = keptCount.given(ys);
    if (!whole.isKnown()) {
      return Line.unknown(whole);
    }
    return lab.method()
            .bounds("lab.standards", "", Unit.ONE)
            .admit(new Quantity(keptCount.require(), Unit.ONE))
        ? Line.through(xs, ys)
        : Line.unknown(Term.undefined("too few sets of standards remain for a curve", keptCount));
  }

  /** Opens the scopes of the curve and its standards. */
  void open(List<String> runs) {
    Scope scope = lab.scope().open(KIND, block).reliedOnBy(runs);
    Quantity wavelength = wavelength();
    if (wavelength != null) {
      scope.called(wavelength.toString());
    }
    scope.put(BLANK, blank, Unit.ONE);
    scope.put(BLANKS, block.count(Colorimetry.Curve::blank), Unit.ONE);
    scope.put(KEPT, keptCount, Unit.ONE);
    scope.put(
        FEWEST, Terms.least(each(set -> set.block().count(Colorimetry.Standard::bulbs))), Unit.ONE);
    List<Term> scatters = each(Standard::scatter);
    scope.put(
        SCATTER,
        Terms.greatest(scatters),
        Unit.PERCENT,
        standards.isEmpty() ? null : standards.get(Terms.indexOfGreatest(scatters)).bulbs().name());
    scope.put(SLOPE, line.slope(), Unit.ONE);
    scope.put(MISFIT, ofKept(this::misfit), Unit.PERCENT);
    lab.sheet().add(new BagFacts.CurveUse(scope, wavelength, runs.size()));
    // What was rejected, or served no bag, can spoil no result.
    for (Standard set : runs.isEmpty() ? List.<Standard>of() : kept()) {
      scope.open(STANDARD, set.block()).called(set.bulbs().name());
      set.bulbs().open(lab).reliedOnBy(runs);
    }
  }

  @Nullable Quantity wavelength() {
    return block.valueOf(Colorimetry.Curve::wavelength);
  }

  boolean isAt(@Nullable Quantity other) {
    Quantity own = wavelength();
    return own != null && other != null && own.compareTo(other) == 0;
  }

  Term blank() {
    return blank.asNumber();
  }

  Line line() {
    return line;
  }

  List<Standard> standards() {
    return Collections.unmodifiableList(standards);
  }

  Term highestStandard() {
    return ofKept(Standard::ppm);
  }

  private Term misfit(Standard set) {
    return line.concentrationAt(set.absorbance())
        .asNumber()
        .minus(set.ppm())
        .abs()
        .percentOf(set.ppm());
  }

  /** The greatest over the accepted sets; unknown, and for the same reason, if the line is. */
  private Term ofKept(Function<Standard, Term> term) {
    return line.slope().isKnown()
        ? Terms.greatest(kept().stream().map(term).toList())
        : line.slope();
  }

  private List<Standard> kept() {
    return standards.stream().filter(set -> !set.rejected()).toList();
  }

  private List<Term> each(Function<Standard, Term> term) {
    return standards.isEmpty()
        ? List.of(block.get(Colorimetry.Curve::standards).absent())
        : standards.stream().map(term).toList();
  }
}
