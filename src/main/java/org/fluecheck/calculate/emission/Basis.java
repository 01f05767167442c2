package org.fluecheck.calculate.emission;

import java.util.Arrays;
import java.util.Optional;
import org.fluecheck.document.Correction;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** One way of stating an emission, such as a concentration at 3 % O2 or a mass rate. */
public record Basis(Kind kind, @Nullable Correction correction) {

  /** What is stated. */
  public enum Kind {
    CONCENTRATION(Unit.PPM),
    MASS_CONCENTRATION(Unit.MILLIGRAM_PER_DSCM),
    MASS_RATE(Unit.POUND_PER_HOUR),
    HEAT_INPUT_RATE(Unit.POUND_PER_MMBTU);

    private final Unit unit;

    Kind(Unit unit) {
      this.unit = unit;
    }

    /** The kind that is measured in this dimension. */
    public static Kind of(Dimension dimension) {
      return Arrays.stream(values())
          .filter(kind -> kind.unit.dimension() == dimension)
          .findFirst()
          .orElseThrow();
    }

    /** Whether air dilutes it, so that it can be corrected to a level of O2 or CO2. */
    public boolean isConcentration() {
      return this == CONCENTRATION || this == MASS_CONCENTRATION;
    }
  }

  /** The basis that a result's name stands for. */
  public static Optional<Basis> named(String name) {
    for (Kind kind : Kind.values()) {
      String stem = Spelling.of(kind);
      if (name.equals(stem)) {
        return Optional.of(new Basis(kind, null));
      }
      if (kind.isConcentration() && name.startsWith(stem + "-at-")) {
        return Correction.find(name.substring(stem.length() + 1))
            .map(correction -> new Basis(kind, correction));
      }
    }
    return Optional.empty();
  }

  /** The name of its result. */
  public String name() {
    return Spelling.of(kind) + (correction == null ? "" : correction.suffix());
  }

  /** The unit of its result. */
  public Unit unit() {
    return kind.unit;
  }
}
