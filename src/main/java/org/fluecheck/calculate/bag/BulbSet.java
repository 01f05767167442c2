package org.fluecheck.calculate.bag;

import java.util.List;
import java.util.function.Function;
import org.fluecheck.document.Bulb;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.Getter;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/**
 * The bulbs filled from one bag or one standard.
 *
 * @param perLitre each bulb's absorbance per litre, or one absent term if there is no bulb
 */
record BulbSet(String name, List<Recorded<Bulb>> bulbs, Term blank, List<Term> perLitre) {
  static final ScopeKind KIND = Lab.KIND.child("bulbs", "set of bulbs");

  private static final MeasureType RESIDUAL =
      KIND.number("residualPressure", "highest residual pressure in a bulb", Dimension.PRESSURE);
  private static final MeasureType VOLUME_ERROR =
      KIND.number(
          "volumeError",
          "greatest difference of a bulb's volume from its weighed volume",
          Dimension.VOLUME);

  static <T> BulbSet of(
      Lab lab, String name, Recorded<T> owner, Getter<T, List<Bulb>> field, Term blank) {
    return new BulbSet(
        name,
        owner.each(field),
        blank,
        owner.terms(field, bulb -> lab.absorbancePerLitre(bulb, blank)));
  }

  /** Opens the scope in which the bulbs themselves are judged. */
  Scope open(Lab lab) {
    Scope scope = lab.scope().open(KIND).called(name);
    scope.put(
        RESIDUAL,
        Terms.greatest(each(bulb -> bulb.quantity(Bulb::residualPressure, Unit.MM_HG))),
        Unit.MM_HG);
    List<Term> errors =
        each(bulb -> bulb.quantity(Bulb::volume, Unit.LITRE).minus(lab.weighedVolume(bulb)).abs());
    Bounds allowed = lab.method().bounds("lab.bulb-calibration", "", Unit.LITRE);
    scope.put(
        VOLUME_ERROR,
        Terms.greatestOnceOver(errors, error -> !allowed.admit(new Quantity(error, Unit.LITRE))),
        Unit.LITRE);
    return scope;
  }

  List<Term> absorbances() {
    return each(bulb -> bulb.number(Bulb::absorbance));
  }

  /** How far each value lies from their mean, in percent. Equal values agree even at zero. */
  static List<Term> deviations(List<Term> values) {
    Term spread = Terms.spread(values);
    return spread.isKnown() && Decimals.settle(spread.require()).signum() == 0
        ? values.stream().map(value -> Term.of(0).given(value)).toList()
        : Terms.deviationsInPercent(values.stream().map(Term::asNumber).toList());
  }

  static boolean isOutside(Bounds bounds, Term deviation) {
    return deviation.isKnown() && !bounds.admit(new Quantity(deviation.require(), Unit.PERCENT));
  }

  private List<Term> each(Function<Recorded<Bulb>, Term> term) {
    return bulbs.isEmpty() ? perLitre : bulbs.stream().map(term).toList();
  }
}
