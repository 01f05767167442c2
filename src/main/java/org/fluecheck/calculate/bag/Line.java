package org.fluecheck.calculate.bag;

import java.util.ArrayList;
import java.util.List;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;

/** A straight calibration curve: absorbance per litre against ppm. */
record Line(Term slope, Term intercept) {
  /** The least-squares line through the points, with a free intercept. */
  static Line through(List<Term> xs, List<Term> ys) {
    List<Term> x = bare(xs);
    List<Term> y = bare(ys);
    Term meanX = Terms.mean(x);
    Term meanY = Terms.mean(y);
    List<Term> products = new ArrayList<>();
    List<Term> squares = new ArrayList<>();
    for (int i = 0; i < x.size(); i++) {
      Term across = x.get(i).minus(meanX);
      products.add(across.times(y.get(i).minus(meanY)));
      squares.add(across.times(across));
    }
    Term slope = Terms.sum(products).over(Terms.sum(squares));
    return new Line(
        slope.given(xs).given(ys).asNumber(), meanY.minus(slope.times(meanX)).asNumber());
  }

  /** A line that cannot be drawn, for the reason that the term gives. */
  static Line unknown(Term because) {
    return new Line(because, because);
  }

  /** The concentration that gives this absorbance per litre. */
  Term concentrationAt(Term absorbance) {
    return absorbance
        .minus(intercept)
        .over(slope.ifPositive("the curve does not rise with concentration"));
  }

  Term absorbanceAt(Term concentration) {
    return slope.times(concentration).plus(intercept);
  }

  /** The numbers alone, so that the fit cites each point's fields once and not once a product. */
  private static List<Term> bare(List<Term> terms) {
    return terms.stream().map(term -> Term.of(term.require())).toList();
  }
}
