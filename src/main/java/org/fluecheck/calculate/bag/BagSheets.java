package org.fluecheck.calculate.bag;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.fluecheck.document.Bulb;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Chart;
import org.fluecheck.report.Plot;
import org.fluecheck.report.Table;

/** A curve as a chart, and its bulbs and bags as data sheets. */
final class BagSheets {
  private static final int DIGITS = 4;

  private BagSheets() {}

  static void show(Worksheet sheet, Curve curve, List<Bag> bags) {
    String at = curve.wavelength() == null ? "" : " at " + curve.wavelength();
    List<List<String>> rows = new ArrayList<>();
    for (Curve.Standard set : curve.standards()) {
      addRows(rows, set.bulbs().name(), set.bulbs(), set.absorbance(), bulb -> set.rejected());
    }
    bags.forEach(
        bag -> addRows(rows, "Run " + bag.run(), bag.bulbs(), bag.absorbance(), bag::isRejected));
    if (!rows.isEmpty()) {
      sheet.show(
          new Table(
              "CO bulbs" + at + ", with a blank Ar of " + shown(curve.blank()),
              List.of("Set", "Bulb", "Vb, L", "Pv, mmHg", "A", "A - Ar", "As, per L", "Mean As"),
              rows));
    }
    if (curve.line().slope().isKnown()) {
      if (!bags.isEmpty()) {
        sheet.show(concentrations(at, bags));
      }
      sheet.show(chart(at, curve, bags));
    }
  }

  private static void addRows(
      List<List<String>> rows, String name, BulbSet set, Term mean, IntPredicate rejected) {
    for (int i = 0; i < set.bulbs().size(); i++) {
      Recorded<Bulb> bulb = set.bulbs().get(i);
      rows.add(
          List.of(
              i == 0 ? name : "",
              Objects.requireNonNullElse(bulb.valueOf(Bulb::id), String.valueOf(i + 1))
                  + (rejected.test(i) ? ", rejected" : ""),
              shown(bulb.quantity(Bulb::volume, Unit.LITRE)),
              shown(bulb.quantity(Bulb::residualPressure, Unit.MM_HG)),
              shown(bulb.number(Bulb::absorbance)),
              shown(bulb.number(Bulb::absorbance).minus(set.blank())),
              shown(set.perLitre().get(i)),
              i == 0 ? shown(mean) : ""));
    }
  }

  private static Table concentrations(String at, List<Bag> bags) {
    return new Table(
        "CO from the curve" + at + " to the stack",
        List.of("Run", "Curve Cg, ppm", "Moisture Bw", "Dry bag Cb, ppm", "CO2, %", "Stack C, ppm"),
        bags.stream()
            .map(
                bag ->
                    List.of(
                        bag.run(),
                        shown(bag.reading()),
                        shown(bag.moisture()),
                        shown(bag.inBag()),
                        shown(bag.co2()),
                        shown(bag.inStack())))
            .toList());
  }

  private static Chart chart(String at, Curve curve, List<Bag> bags) {
    Plot accepted = Plot.points("Blank and standards").add(BigDecimal.ZERO, BigDecimal.ZERO);
    Plot rejected = Plot.points("Rejected standards");
    Plot samples = Plot.points("Samples");
    for (Curve.Standard set : curve.standards()) {
      (set.rejected() ? rejected : accepted).add(set.ppm().require(), set.absorbance().value());
    }
    for (Bag bag : bags) {
      if (bag.reading().isKnown()) {
        samples.add(bag.reading().require(), bag.absorbance().value());
      }
    }
    Line line = curve.line();
    Plot fit =
        Plot.line(
                "Least squares: slope "
                    + shown(line.slope())
                    + ", intercept "
                    + shown(line.intercept()))
            .add(BigDecimal.ZERO, line.intercept().value())
            .add(
                curve.highestStandard().require(),
                line.absorbanceAt(curve.highestStandard()).value());
    return new Chart(
        "CO calibration curve" + at,
        new Chart.Axis("CO, ppm", null),
        "Absorbance per litre",
        Plot.series(fit, accepted, samples, rejected),
        List.of(),
        List.of());
  }

  private static String shown(Term term) {
    if (!term.isKnown()) {
      return "-";
    }
    return term.isRecorded()
        ? term.working()
        : Decimals.show(Decimals.settle(term.require()), DIGITS);
  }
}
