package org.fluecheck.calculate.bag;

import java.util.List;
import org.fluecheck.document.Bulb;
import org.fluecheck.document.Colorimetry;
import org.fluecheck.document.ColorimetryRecords;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;

/** The laboratory session, and what every curve and bag takes from it. */
record Lab(Worksheet sheet, MethodText method, Recorded<Colorimetry> block, Scope scope) {
  static final ScopeKind KIND =
      ScopeKind.TEST.child("lab", "bag sample").recording(Colorimetry.class);

  private static final MeasureType REAGENT_AGE =
      KIND.number("reagentAge", "age of the reagent", Dimension.DURATION);
  private static final MeasureType SOLUTION_AGE =
      KIND.number("solutionAge", "age of the oldest stock solution", Dimension.DURATION);
  private static final MeasureType TRIALS =
      KIND.number("meterTrials", "number of rate meter trials", Dimension.NUMBER);
  private static final MeasureType TRIAL_TIME =
      KIND.number("meterTrialTime", "shortest rate meter trial", Dimension.DURATION);
  private static final MeasureType METERED =
      KIND.number("meteredRate", "rate metered in the trials", Dimension.FLOW);

  static Lab open(Worksheet sheet, MethodText method, List<RunSheet> runs) {
    Recorded<Colorimetry> block = sheet.test().get(StackTest::colorimetry);
    Scope scope =
        sheet
            .testScope()
            .open(KIND, block)
            .under(method)
            .reliedOnBy(runs.stream().map(RunSheet::id).toList());
    Recorded<Moment> analyzed = block.get(Colorimetry::analyzedAt);
    scope.put(
        REAGENT_AGE,
        Recorded.elapsed(block.get(Colorimetry::reagentPrepared), analyzed, Unit.HOUR),
        Unit.HOUR);
    scope.put(
        SOLUTION_AGE,
        Recorded.elapsed(block.get(Colorimetry::solutionsPrepared), analyzed, Unit.DAY),
        Unit.DAY);

    Recorded<ColorimetryRecords.RateMeter> meter = block.get(Colorimetry::rateMeter);
    List<Term> times =
        meter.terms(
            ColorimetryRecords.RateMeter::trials,
            trial -> trial.quantity(ColorimetryRecords.Trial::duration, Unit.MINUTE));
    List<Term> volumes =
        meter.terms(
            ColorimetryRecords.RateMeter::trials,
            trial -> trial.quantity(ColorimetryRecords.Trial::volume, Unit.MILLILITRE));
    scope.put(TRIALS, meter.count(ColorimetryRecords.RateMeter::trials), Unit.ONE);
    scope.put(TRIAL_TIME, Terms.least(times), Unit.MINUTE);
    scope.put(METERED, Terms.sum(volumes).over(Terms.sum(times)), Unit.MILLILITRE_PER_MINUTE);
    return new Lab(sheet, method, block, scope);
  }

  Term pressure() {
    return block.quantity(Colorimetry::barometricPressure, Unit.MM_HG);
  }

  /** Equation 10A-1. */
  Term absorbancePerLitre(Recorded<Bulb> bulb, Term blank) {
    Term gasVolume =
        bulb.quantity(Bulb::volume, Unit.LITRE)
            .minus(method.term("reagent-volume", Unit.LITRE))
            .ifPositive("the bulb is no larger than its reagent");
    Term gasPressure =
        pressure()
            .minus(bulb.quantity(Bulb::residualPressure, Unit.MM_HG))
            .ifPositive("the bulb's residual pressure is not below the room's");
    return bulb.number(Bulb::absorbance)
        .minus(blank)
        .times(pressure())
        .over(gasVolume.times(gasPressure));
  }

  /** A bulb's volume in litres from its weighings. */
  Term weighedVolume(Recorded<Bulb> bulb) {
    String id = bulb.valueOf(Bulb::id);
    return block.each(Colorimetry::bulbCalibrations).stream()
        .filter(
            weighing ->
                id != null && id.equals(weighing.valueOf(ColorimetryRecords.BulbCalibration::id)))
        .findFirst()
        .map(this::volumeOf)
        .orElseGet(() -> block.get(Colorimetry::bulbCalibrations).absent());
  }

  private Term volumeOf(Recorded<ColorimetryRecords.BulbCalibration> weighing) {
    Term temperature =
        weighing.quantity(ColorimetryRecords.BulbCalibration::waterTemperature, Unit.CELSIUS);
    Term density =
        !temperature.isKnown()
            ? temperature
            : Interpolation.at(method.table("water-density"), temperature.require())
                .map(value -> Term.of(value).given(temperature).asNumber())
                .orElseGet(
                    () ->
                        Term.undefined(
                            "the water's temperature is beyond the table of densities",
                            temperature));
    return weighing
        .quantity(ColorimetryRecords.BulbCalibration::fullWeight, Unit.GRAM)
        .minus(weighing.quantity(ColorimetryRecords.BulbCalibration::emptyWeight, Unit.GRAM))
        .over(density);
  }
}
