package org.fluecheck.calculate.reported;

import org.fluecheck.calculate.emission.Basis;
import org.fluecheck.calculate.emission.Pollutant;
import org.fluecheck.document.Correction;
import org.fluecheck.document.Gas;
import org.fluecheck.document.ReportedFigure;
import org.fluecheck.document.UnitWords;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Figure;
import org.fluecheck.schema.Shape;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The result that a reported figure stands for, in the worksheet's own spelling.
 *
 * @param pollutant null, as the basis is, unless it is a gas's concentration or emission
 */
record Sought(
    String name, @Nullable String subject, @Nullable Pollutant pollutant, @Nullable Basis basis) {

  static Sought by(ReportedFigure figure, Worksheet sheet) {
    String name = Spelling.plain(figure.name());
    String written = figure.subject();
    if (written == null) {
      return new Sought(name, null, null, null);
    }
    if (!(Shape.choiceOf(Gas.class).find(written).orElse(null) instanceof Gas gas)) {
      return new Sought(name, written, null, null);
    }
    Basis basis = Basis.named(name.replaceFirst("^(bag|orsat)-", "")).orElse(null);
    for (Pollutant pollutant : Pollutant.measured(sheet, gas)) {
      if (basis != null && pollutant.resultName(sheet, basis).equals(name)) {
        return new Sought(name, gas.spelling(), pollutant, basis);
      }
    }
    return new Sought(name, gas.spelling(), null, null);
  }

  /**
   * A printed figure, less any words that repeat this result's level, as in "45 ppm at 3 % O2".
   *
   * @throws IllegalArgumentException if they name another level
   */
  Figure read(String printed) {
    Figure figure = Figure.parse(printed);
    UnitWords wording = UnitWords.of(figure.unit());
    for (Correction level : wording.levels()) {
      if (basis == null || !level.equals(basis.correction())) {
        throw new IllegalArgumentException(
            "it is printed at " + level + ", which " + name + " is not");
      }
    }
    return wording.rest().size() == 1 ? new Figure(figure.value(), wording.rest().get(0)) : figure;
  }

  /** Such as "NOx mass-rate". */
  String words() {
    return subject == null ? name : subject + " " + name;
  }
}
