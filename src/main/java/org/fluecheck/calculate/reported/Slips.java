package org.fluecheck.calculate.reported;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.calculate.analyzer.Uncorrected;
import org.fluecheck.calculate.emission.Basis;
import org.fluecheck.calculate.emission.Emission;
import org.fluecheck.calculate.emission.EmissionCalculation;
import org.fluecheck.calculate.emission.Exhaust;
import org.fluecheck.calculate.emission.Pollutant;
import org.fluecheck.document.Correction;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Moisture;
import org.fluecheck.document.Run;
import org.fluecheck.document.Technique;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;

/** Works one run's result out again with each of the mistakes that testers usually make. */
final class Slips {
  private static final String BIAS_SKIPPED = "the bias correction skipped";
  private static final String WET_FOR_DRY = "wet gas taken for dry";
  private static final String NO_METER_FACTOR = "the meter factor left out";
  private static final String WEIGHT = "molecular-weight/";
  private static final List<String> COMPOUNDS =
      List.of("NOx", "NO", "CO", "SO2", "propane", "methane");

  private final Worksheet sheet;
  private final RunSheet run;
  private final Derived result;
  private final Term moisture;
  private final Term dryShare;
  private final Term meterFactor;
  private final List<Slip> found = new ArrayList<>();

  private Slips(Worksheet sheet, RunSheet run, Derived result) {
    this.sheet = sheet;
    this.run = run;
    this.result = result;
    moisture =
        sheet
            .find(ResultNames.MOISTURE_FRACTION, run.id(), null)
            .map(fraction -> fraction.in(Unit.ONE))
            .orElseGet(() -> run.run().get(Run::moisture).absent());
    dryShare = Term.of(1).minus(moisture);
    meterFactor = run.run().get(Run::moisture).number(Moisture::meterFactor);
  }

  /** The slips that the run's records allow to be worked out. */
  static List<Slip> of(Worksheet sheet, RunSheet run, Derived result, Sought sought) {
    Slips slips = new Slips(sheet, run, result);
    Pollutant pollutant = sought.pollutant();
    Basis basis = sought.basis();
    if (pollutant == null || basis == null) {
      slips.inOtherResults();
    } else {
      Emission.of(sheet, run, pollutant)
          .ifPresent(emission -> slips.inEmission(emission, pollutant, basis));
    }
    return slips.found.stream().filter(slip -> slip.value().isKnown()).toList();
  }

  private void inOtherResults() {
    switch (result.name()) {
      case "standard-volume" ->
          found.add(new Slip(NO_METER_FACTOR, result.term().over(meterFactor)));
      case ResultNames.MOISTURE_FRACTION ->
          found.add(new Slip(NO_METER_FACTOR, moistureWithoutMeterFactor()));
      default -> {
        if (result.unit().dimension() == Dimension.STANDARD_FLOW) {
          found.add(new Slip(WET_FOR_DRY, result.term().over(dryShare)));
        }
      }
    }
  }

  private void inEmission(Emission emission, Pollutant pollutant, Basis basis) {
    Exhaust exhaust = emission.exhaust();
    Term ppm = emission.ppm();
    boolean analyzer = pollutant.technique() == Technique.ANALYZER;
    Term raw = analyzer ? uncorrected(pollutant.gas(), Unit.PPM, ppm) : ppm;
    Exhaust rawExhaust =
        new Exhaust(
            uncorrected(Gas.O2, Unit.PERCENT_BY_VOLUME, exhaust.oxygen()),
            uncorrected(Gas.CO2, Unit.PERCENT_BY_VOLUME, exhaust.carbonDioxide()),
            exhaust.flow());
    add(BIAS_SKIPPED, emission.with(raw, rawExhaust), basis);
    add(
        BIAS_SKIPPED + " for " + pollutant.gas().spelling() + " alone",
        emission.with(raw, exhaust),
        basis);
    add(BIAS_SKIPPED + " for the diluent alone", emission.with(ppm, rawExhaust), basis);
    Exhaust wetDiluents =
        new Exhaust(
            exhaust.oxygen().times(dryShare),
            exhaust.carbonDioxide().times(dryShare),
            exhaust.flow());
    add(WET_FOR_DRY + " in the concentration", emission.with(ppm.times(dryShare), exhaust), basis);
    add(WET_FOR_DRY + " in the diluent", emission.with(ppm, wetDiluents), basis);
    add(
        WET_FOR_DRY + " in the concentration and the diluent",
        emission.with(ppm.times(dryShare), wetDiluents),
        basis);
    add(
        WET_FOR_DRY + " in the flow",
        emission.with(
            ppm,
            new Exhaust(exhaust.oxygen(), exhaust.carbonDioxide(), exhaust.flow().over(dryShare))),
        basis);
    add(
        "dry gas taken for wet, and dried again",
        emission.with(ppm.over(dryShare), exhaust),
        basis);
    if (analyzer && Uncorrected.isWet(sheet, pollutant.gas())) {
      add(
          NO_METER_FACTOR,
          emission.with(
              ppm.times(dryShare).over(Term.of(1).minus(moistureWithoutMeterFactor())), exhaust),
          basis);
    }
    if (basis.kind() != Basis.Kind.CONCENTRATION) {
      otherWeights(emission, basis);
    }
    if (basis.kind().isConcentration() && !pollutant.gas().isDiluent()) {
      otherLevels(emission, basis);
    }
  }

  private void otherWeights(Emission emission, Basis basis) {
    MethodText general = sheet.testScope().method();
    String own = WEIGHT + emission.compound().value();
    for (String other : general.hasConstant(own) ? COMPOUNDS : List.<String>of()) {
      Term weight = general.term(WEIGHT + other);
      add(
          "the molecular weight of " + other + " (" + weight.working() + ")",
          emission.with(emission.ppm().times(weight).over(general.term(own)), emission.exhaust()),
          basis);
    }
  }

  private void otherLevels(Emission emission, Basis basis) {
    add("no correction for dilution", emission, new Basis(basis.kind(), null));
    for (Correction level : EmissionCalculation.levels(sheet, "other-o2", Gas.O2)) {
      add("a reference of " + level, emission, new Basis(basis.kind(), level));
    }
    for (Correction level : EmissionCalculation.levels(sheet, "usual-co2", Gas.CO2)) {
      add("a reference of " + level, emission, new Basis(basis.kind(), level));
    }
  }

  private void add(String mistake, Emission mistaken, Basis basis) {
    found.add(
        new Slip(
            mistake,
            mistaken
                .on(basis)
                .times(Term.of(basis.unit().convert(BigDecimal.ONE, result.unit())))));
  }

  private Term uncorrected(Gas gas, Unit unit, Term otherwise) {
    return Uncorrected.dryAverage(sheet, run, gas, unit).orElse(otherwise);
  }

  private Term moistureWithoutMeterFactor() {
    return moisture.over(moisture.plus(dryShare.over(meterFactor)));
  }
}
