package org.fluecheck.calculate.gas;

import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Term;
import org.jspecify.annotations.Nullable;

/** The equations on a dry gas's percentages, with one method's constants. */
public record GasEquations(MethodText method) {
  private static final Term WHOLE = Term.of(100);

  /** The rest of the gas is N2 and CO, which weigh the same. */
  public Term dryMolecularWeight(Term co2, Term o2) {
    return method
        .term("weight/CO2")
        .times(co2)
        .plus(method.term("weight/O2").times(o2))
        .plus(method.term("weight/N2").times(WHOLE.minus(co2).minus(o2)));
  }

  /** In percent of the air that the fuel needs. */
  Term excessAir(Term co2, Term o2, Term co) {
    Term spare = spareOxygen(o2, co);
    Term nitrogen = WHOLE.minus(co2).minus(o2).minus(co).asNumber();
    return spare.percentOf(
        method
            .term("oxygen-to-nitrogen")
            .times(nitrogen)
            .minus(spare)
            .ifPositive("the gas holds as much O2 for its N2 as air does"));
  }

  /** Fo, adjusted for CO if that was measured. */
  public Term fuelFactor(Term co2, Term o2, @Nullable Term co) {
    return method
        .term("oxygen-in-air")
        .minus(co == null ? o2 : spareOxygen(o2, co))
        .over((co == null ? co2 : co2.plus(co)).ifPositive("the gas holds no CO2"));
  }

  /** The Fo that a fuel's F factors predict. */
  Term expectedFuelFactor(Term fd, Term fc) {
    return method.term("oxygen-in-air").over(WHOLE).asNumber().times(fd).over(fc);
  }

  /** The O2 that would be left if the CO burned. */
  private Term spareOxygen(Term o2, Term co) {
    return o2.minus(method.term("oxygen-for-co").times(co));
  }
}
