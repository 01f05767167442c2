package org.fluecheck.facts;

import java.util.List;
import org.fluecheck.document.Correction;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * How the reader wants results stated. No verdict depends on it.
 *
 * @param metric whether results in US units are converted, and concentrations given by mass too
 * @param corrections levels of O2 or CO2 to correct to, besides the usual ones
 */
public record ResultOptions(boolean metric, List<Correction> corrections) {
  /** Each result in its method's unit, at the usual levels. */
  public static final ResultOptions USUAL = new ResultOptions(false, List.of());

  private static final int MAX_CORRECTIONS = 20;

  /**
   * Reads the options as a user writes them; null leaves one as usual.
   *
   * @param units {@code metric} or {@code method}
   * @param levels such as {@code 7 % O2}, separated by commas
   * @throws RefusedException if either cannot be used
   */
  public static ResultOptions parse(@Nullable String units, @Nullable String levels) {
    String system = units == null ? "method" : Spelling.plain(units);
    if (!List.of("metric", "method").contains(system)) {
      throw new RefusedException("The units are \"metric\" or \"method\", not \"" + units + "\".");
    }
    List<String> each = levels == null ? List.of() : List.of(levels.split(",", -1));
    if (each.size() > MAX_CORRECTIONS) {
      throw new RefusedException("At most " + MAX_CORRECTIONS + " levels can be corrected to.");
    }
    try {
      return new ResultOptions(
          system.equals("metric"), each.stream().map(Correction::parse).toList());
    } catch (IllegalArgumentException e) {
      throw new RefusedException(String.valueOf(e.getMessage()));
    }
  }
}
