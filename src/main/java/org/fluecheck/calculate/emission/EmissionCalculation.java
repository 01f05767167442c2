package org.fluecheck.calculate.emission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.document.Correction;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Technique;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Worksheet;

/** States each pollutant of each run on the usual bases, and on any other that was asked for. */
public final class EmissionCalculation implements Calculation {

  @Override
  public List<ScopeKind> kinds() {
    return List.of();
  }

  @Override
  public void calculate(Worksheet sheet) {
    for (Pollutant pollutant : pollutants(sheet)) {
      record(sheet, pollutant, usualBases(sheet));
    }
  }

  /** Records a pollutant's result on one more basis, unless it is there already. */
  public static void ensure(Worksheet sheet, Pollutant pollutant, Basis basis) {
    String name = pollutant.resultName(sheet, basis);
    if (sheet.runs().stream()
        .allMatch(run -> sheet.find(name, run.id(), pollutant.gas().spelling()).isEmpty())) {
      record(sheet, pollutant, List.of(basis));
    }
  }

  private static void record(Worksheet sheet, Pollutant pollutant, Collection<Basis> bases) {
    Map<Basis, String> names = new LinkedHashMap<>();
    bases.forEach(basis -> names.put(basis, pollutant.resultName(sheet, basis)));
    names.values().remove(pollutant.concentrationName());
    for (RunSheet run : sheet.runs()) {
      Optional<Emission> found = Emission.of(sheet, run, pollutant);
      if (found.isEmpty()) {
        continue;
      }
      Emission emission = found.get();
      MethodText measuredBy = pollutant.found(sheet, run).orElseThrow().method();
      FuelFactors fuel = emission.fuel();
      names.forEach(
          (basis, name) ->
              sheet.result(
                  new Derived(
                      name,
                      run.id(),
                      pollutant.gas().spelling(),
                      emission.on(basis),
                      basis.unit(),
                      basis.kind() == Basis.Kind.HEAT_INPUT_RATE && fuel != null
                          ? fuel.method()
                          : measuredBy)));
    }
  }

  /** An Orsat's CO is too coarse to be stated as an emission unless a limit asks for it. */
  static List<Pollutant> pollutants(Worksheet sheet) {
    return Arrays.stream(Gas.values())
        .filter(gas -> !gas.isDiluent())
        .flatMap(gas -> Pollutant.measured(sheet, gas).stream())
        .filter(pollutant -> pollutant.technique() != Technique.GAS_ANALYSIS)
        .toList();
  }

  /** The levels of a diluent that the general checks list in one of their tables. */
  public static List<Correction> levels(Worksheet sheet, String table, Gas diluent) {
    return sheet.testScope().method().table(table).stream()
        .flatMap(List::stream)
        .map(level -> new Correction(diluent, level))
        .toList();
  }

  private static Set<Basis> usualBases(Worksheet sheet) {
    List<Correction> corrections = new ArrayList<>(levels(sheet, "usual-o2", Gas.O2));
    corrections.addAll(levels(sheet, "usual-co2", Gas.CO2));
    corrections.addAll(sheet.options().corrections());
    Set<Basis> bases = new LinkedHashSet<>();
    corrections.forEach(correction -> bases.add(new Basis(Basis.Kind.CONCENTRATION, correction)));
    if (sheet.options().metric()) {
      bases.add(new Basis(Basis.Kind.MASS_CONCENTRATION, null));
      sheet
          .options()
          .corrections()
          .forEach(correction -> bases.add(new Basis(Basis.Kind.MASS_CONCENTRATION, correction)));
    }
    bases.add(new Basis(Basis.Kind.MASS_RATE, null));
    bases.add(new Basis(Basis.Kind.HEAT_INPUT_RATE, null));
    return bases;
  }
}
