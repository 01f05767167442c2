package org.fluecheck.calculate.emission;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Technique;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Worksheet;

/** A gas and the way that it was measured. */
public record Pollutant(Gas gas, Technique technique) {

  /** The ways in which the test's runs measured a gas, the most direct first. */
  public static List<Pollutant> measured(Worksheet sheet, Gas gas) {
    return Arrays.stream(Technique.values())
        .map(technique -> new Pollutant(gas, technique))
        .filter(
            pollutant ->
                sheet.runs().stream().anyMatch(run -> pollutant.found(sheet, run).isPresent()))
        .toList();
  }

  /** The name of the result that holds its dry concentration. */
  public String concentrationName() {
    return switch (technique) {
      case ANALYZER -> ResultNames.CONCENTRATION;
      case BAG_SAMPLE -> ResultNames.BAG_CONCENTRATION;
      case GAS_ANALYSIS -> ResultNames.ORSAT_CONCENTRATION;
    };
  }

  /**
   * The name of its result on a basis. A bag's has a prefix only where an analyzer holds the plain
   * name.
   */
  public String resultName(Worksheet sheet, Basis basis) {
    if (basis.name().equals(ResultNames.CONCENTRATION)) {
      return concentrationName();
    }
    boolean plain =
        technique == Technique.ANALYZER
            || (technique == Technique.BAG_SAMPLE
                && !measured(sheet, gas).contains(new Pollutant(gas, Technique.ANALYZER)));
    return plain
        ? basis.name()
        : concentrationName().replace(ResultNames.CONCENTRATION, basis.name());
  }

  /** Its concentration in a run, if the run attempted it. */
  public Optional<Derived> found(Worksheet sheet, RunSheet run) {
    return sheet.find(concentrationName(), run.id(), gas.spelling());
  }
}
