package org.fluecheck.calculate.bag;

import java.util.ArrayList;
import java.util.List;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.document.BagSample;
import org.fluecheck.document.Colorimetry;
import org.fluecheck.document.Run;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Quantity;

/** Reads each run's bag on the calibration curve for its wavelength. */
public final class BagCalculation implements Calculation {
  @Override
  public List<ScopeKind> kinds() {
    return List.of(Lab.KIND, Curve.KIND, Curve.STANDARD, BulbSet.KIND, Bag.KIND);
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<RunSheet> runs = sheet.runsWith(Run::bagSample);
    if (!runs.isEmpty()) {
      sheet
          .method("bag-sample", runs)
          .ifPresent(method -> calculate(Lab.open(sheet, method, runs), runs));
    }
  }

  private static void calculate(Lab lab, List<RunSheet> runs) {
    List<Curve> curves =
        lab.block().each(Colorimetry::curves).stream().map(curve -> new Curve(lab, curve)).toList();
    // Stands where the curve for a bag would be recorded.
    Curve lacking =
        new Curve(
            lab,
            new Recorded<>(
                null,
                lab.block().get(Colorimetry::curves).pointer() + "/" + curves.size(),
                "calibration curve"));
    List<Bag> bags = new ArrayList<>();
    for (RunSheet run : runs) {
      Quantity wavelength = run.run().get(Run::bagSample).valueOf(BagSample::wavelength);
      bags.add(
          new Bag(
              lab,
              run,
              curves.stream().filter(curve -> curve.isAt(wavelength)).findFirst().orElse(lacking)));
    }
    List<Bag> unplaced = on(lacking, bags);
    for (Curve curve : curves) {
      // A bag that cannot be placed may have been read on any curve.
      curve.open(
          bags.stream()
              .filter(bag -> bag.curve() == curve || bag.curve() == lacking)
              .map(Bag::run)
              .toList());
      BagSheets.show(lab.sheet(), curve, on(curve, bags));
    }
    if (!unplaced.isEmpty()) {
      lacking.open(unplaced.stream().map(Bag::run).toList());
    }
    bags.forEach(Bag::open);
  }

  private static List<Bag> on(Curve curve, List<Bag> bags) {
    return bags.stream().filter(bag -> bag.curve() == curve).toList();
  }
}
