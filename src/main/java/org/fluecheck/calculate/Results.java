package org.fluecheck.calculate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.fluecheck.facts.Derived;
import org.fluecheck.facts.Distinct;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Result;
import org.fluecheck.report.Taint;

/** Rounds a worksheet's results and writes them up for the report. */
public final class Results {
  private static final int WORKING_DIGITS = 7;

  private Results() {}

  /** Every result that has a value, with the faults among the findings that taint it. */
  public static List<Result> of(Worksheet sheet, List<Finding> findings) {
    Taints taints = new Taints(sheet, findings);
    int digits = sheet.testScope().method().constant("significant-digits").value().intValue();
    return sheet.results().stream()
        .filter(result -> result.term().isKnown())
        .map(
            result ->
                of(
                    result,
                    sheet.options().metric() ? Units.metric(result.unit()) : result.unit(),
                    digits,
                    taints.of(result)))
        .toList();
  }

  private static Result of(Derived result, Unit unit, int digits, List<Taint> taintedBy) {
    BigDecimal calculated = Decimals.settle(result.term().require());
    BigDecimal value = Decimals.settle(result.unit().convert(calculated, unit));
    BigDecimal rounded =
        result
            .method()
            .roundingStep(result.name(), result.subject())
            // A method's rounding step is for its own unit.
            .filter(step -> value.compareTo(calculated) == 0)
            .map(step -> Decimals.roundTo(value, step))
            .orElseGet(() -> significant(value, digits));
    Set<String> inputs = new Distinct();
    result.term().addInputsTo(inputs);
    String working =
        result.term().working()
            + " = "
            + result.unit().after(Decimals.show(calculated, WORKING_DIGITS))
            + (unit == result.unit()
                ? ""
                : " = " + unit.after(Decimals.show(value, WORKING_DIGITS)));
    return new Result(
        result.name(),
        result.run(),
        result.subject(),
        Decimals.reported(value),
        rounded,
        unit.symbol(),
        result.method().id(),
        working,
        List.copyOf(inputs),
        taintedBy);
  }

  /** Rounds to so many significant digits, keeping trailing zeros and every whole digit. */
  private static BigDecimal significant(BigDecimal value, int digits) {
    int wholeDigits = value.signum() == 0 ? 1 : value.precision() - value.scale();
    return value.setScale(Math.max(0, digits - wholeDigits), RoundingMode.HALF_UP);
  }
}
