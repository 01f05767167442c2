package org.fluecheck.calculate.bag;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.calculate.moisture.WaterVapour;
import org.fluecheck.document.BagSample;
import org.fluecheck.document.Colorimetry;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Run;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** One run's bag: which of its bulbs count, and the CO that they show in the stack. */
final class Bag {
  static final ScopeKind KIND = ScopeKind.RUN.child("bag", "bag sample").recording(BagSample.class);

  private static final int SHOWN_DIGITS = 5;
  private static final MeasureType BULBS =
      KIND.number("bulbCount", "number of bulbs", Dimension.NUMBER);
  private static final MeasureType SCATTER =
      KIND.number(
          "scatter",
          "greatest difference of a bulb's absorbance per litre from the mean",
          Dimension.PERCENTAGE);
  private static final MeasureType REJECTED =
      KIND.number("rejectedBulbs", "number of bulbs too far from the mean", Dimension.NUMBER);
  private static final MeasureType READING =
      KIND.number(
          "curveConcentration", "concentration read from the curve", Dimension.CONCENTRATION);
  private static final MeasureType BEYOND =
      KIND.number(
          "beyondStandards",
          "concentration read from the curve less the highest standard",
          Dimension.CONCENTRATION);
  private static final MeasureType SAMPLING_TIME =
      KIND.number("samplingTime", "sampling time", Dimension.DURATION);
  private static final MeasureType HELD =
      KIND.number("holdTime", "time from the end of sampling to the analysis", Dimension.DURATION);
  private static final MeasureType SATURATED_AT =
      KIND.number(
          "saturationTemperature",
          "temperature at which the bag is saturated",
          Dimension.TEMPERATURE);

  private static final MeasureType DRY =
      KIND.number("dryFraction", "dry fraction of the bag's gas", Dimension.NUMBER);

  private final Lab lab;
  private final RunSheet run;
  private final Recorded<BagSample> block;
  private final Curve curve;
  private final BulbSet bulbs;
  private final List<Term> deviations;
  private final Bounds agreement;

  Bag(Lab lab, RunSheet run, Curve curve) {
    this.lab = lab;
    this.run = run;
    this.curve = curve;
    block = run.run().get(Run::bagSample);
    bulbs = BulbSet.of(lab, "sample", block, BagSample::bulbs, curve.blank());
    deviations = BulbSet.deviations(bulbs.perLitre());
    agreement = lab.method().bounds("bag.replicates", "", Unit.PERCENT);
  }

  void open() {
    Scope scope = run.scope().open(KIND, block).under(lab.method());
    Term reading = reading();
    scope.put(BULBS, block.count(BagSample::bulbs), Unit.ONE);
    scope.put(
        SCATTER,
        Terms.greatest(deviations),
        Unit.PERCENT,
        "bulb " + (Terms.indexOfGreatest(deviations) + 1));
    scope.put(REJECTED, rejectedCount(), Unit.ONE);
    scope.put(READING, reading, Unit.PPM);
    scope.put(BEYOND, reading.asNumber().minus(curve.highestStandard()), Unit.PPM);
    scope.put(SAMPLING_TIME, run.duration(Unit.MINUTE), Unit.MINUTE);
    scope.put(
        HELD,
        Recorded.elapsed(run.end(), lab.block().get(Colorimetry::analyzedAt), Unit.HOUR),
        Unit.HOUR);
    scope.put(SATURATED_AT, saturationTemperature(), Unit.CELSIUS);
    scope.put(DRY, dryFraction(), Unit.ONE);
    if (reading.isKnown()) {
      lab.sheet()
          .add(
              new BagFacts.CurveReading(
                  scope, new Quantity(Decimals.settle(reading.require()), Unit.PPM)));
    }
    bulbs.open(lab).inRun(run.id());
    lab.sheet()
        .result(ResultNames.BAG_CONCENTRATION, scope, Gas.CO.spelling(), inStack(), Unit.PPM);
  }

  String run() {
    return run.id();
  }

  Curve curve() {
    return curve;
  }

  BulbSet bulbs() {
    return bulbs;
  }

  boolean isRejected(int bulb) {
    return BulbSet.isOutside(agreement, deviations.get(bulb));
  }

  /** The mean absorbance per litre of the bulbs that count. */
  Term absorbance() {
    Term rejected = rejectedCount();
    if (!rejected.isKnown()) {
      return rejected;
    }
    List<Term> kept =
        IntStream.range(0, deviations.size())
            .filter(i -> !isRejected(i))
            .mapToObj(bulbs.perLitre()::get)
            .toList();
    Bounds allowed = lab.method().bounds("bag.replicates", "rejected", Unit.ONE);
    return !kept.isEmpty() && allowed.admit(new Quantity(rejected.require(), Unit.ONE))
        ? Terms.mean(kept).asNumber()
        : Term.undefined("the bulbs do not agree", rejected);
  }

  /** Cg. */
  Term reading() {
    return curve.line().concentrationAt(absorbance());
  }

  /** Equation 10A-2. The bag is saturated in the room if water has condensed, else at the site. */
  Term moisture() {
    Term temperature = saturationTemperature();
    Term pressure =
        hasCondensate() ? lab.pressure() : block.quantity(BagSample::sitePressure, Unit.MM_HG);
    return vapourPressure(temperature).over(pressure);
  }

  /** Equation 10A-3. */
  Term inBag() {
    return reading().over(dryFraction());
  }

  Term co2() {
    return block.number(BagSample::co2);
  }

  /** Equation 10A-4. */
  Term inStack() {
    return inBag().times(Term.of(1).minus(co2().over(100)));
  }

  private Term dryFraction() {
    return Term.of(1).minus(moisture()).ifPositive("water would boil in the bag");
  }

  private Term rejectedCount() {
    return Term.of(IntStream.range(0, deviations.size()).filter(this::isRejected).count())
        .given(deviations);
  }

  private boolean hasCondensate() {
    return Boolean.TRUE.equals(block.valueOf(BagSample::condensateVisible));
  }

  private Term saturationTemperature() {
    Term temperature =
        hasCondensate()
            ? lab.block().quantity(Colorimetry::roomTemperature, Unit.CELSIUS)
            : block.quantity(BagSample::siteTemperature, Unit.CELSIUS);
    return temperature.given(block.get(BagSample::condensateVisible).stated());
  }

  private Term vapourPressure(Term celsius) {
    if (!celsius.isKnown()) {
      return celsius;
    }
    Optional<BigDecimal> tabled =
        Interpolation.at(lab.method().table("vapour-pressure"), celsius.require());
    if (tabled.isPresent()) {
      return Term.of(tabled.get()).given(celsius).asNumber();
    }
    Term formula = WaterVapour.saturationPressure(lab.method(), celsius, Unit.CELSIUS, Unit.MM_HG);
    return Term.function(
        List.of(formula),
        formula::require,
        () ->
            Decimals.show(formula.require(), SHOWN_DIGITS)
                + " ["
                + formula.working()
                + " by formula, beyond the method's table]");
  }
}
