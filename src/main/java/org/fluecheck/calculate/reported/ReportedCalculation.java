package org.fluecheck.calculate.reported;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.emission.Basis;
import org.fluecheck.calculate.emission.EmissionCalculation;
import org.fluecheck.calculate.emission.Pollutant;
import org.fluecheck.document.ReportedFigure;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.Exhibit;
import org.fluecheck.facts.MethodText;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Sets each figure of the tester's report beside the one that the records give. */
public final class ReportedCalculation implements Calculation {
  private static final int SPARE_DIGITS = 2;
  private static final int LEAST_DIGITS = 4;
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final ScopeKind KIND = ScopeKind.TEST.child("reportedFigure", "reported figure");

  static {
    KIND.decided("agrees", "the reported figure agrees with the records");
  }

  @Override
  public List<ScopeKind> kinds() {
    return List.of(KIND);
  }

  @Override
  public void calculate(Worksheet sheet) {
    for (Recorded<ReportedFigure> recorded : sheet.test().each(StackTest::reported)) {
      ReportedFigure figure = Objects.requireNonNull(recorded.value());
      Sought sought = Sought.by(figure, sheet);
      String run = figure.run();
      Scope scope =
          sheet
              .testScope()
              .open(KIND, recorded)
              .called(sought.name() + (run == null ? " of the test" : ""));
      Optional.ofNullable(sought.subject()).ifPresent(scope::about);
      Term stated = recorded.get(ReportedFigure::value).stated();
      if (run != null && sheet.runs().stream().noneMatch(each -> each.id().equals(run))) {
        sheet.add(new AuditFacts.Unmatched(scope, stated, "the test has no run \"" + run + "\""));
        continue;
      }
      Optional.ofNullable(run).ifPresent(scope::inRun);
      Pollutant pollutant = sought.pollutant();
      Basis basis = sought.basis();
      if (pollutant != null && basis != null) {
        EmissionCalculation.ensure(sheet, pollutant, basis);
      }
      sheet.add(
          Recomputed.of(sheet, sought, run)
              .map(recomputed -> fact(scope, figure, sought, stated, recomputed))
              .orElseGet(
                  () -> new AuditFacts.Unmatched(scope, stated, noSuchResult(sheet, sought))));
    }
  }

  private static Record fact(
      Scope scope, ReportedFigure figure, Sought sought, Term stated, Recomputed recomputed) {
    Term value = recomputed.value();
    if (!value.isKnown()) {
      return value.isAbsent()
          ? new AuditFacts.Unmatched(scope, value, "")
          : new AuditFacts.Unmatched(
              scope,
              stated,
              "it cannot be recomputed: "
                  + value.undefinedBecause().orElse("its inputs give no value"));
    }
    try {
      return audit(scope, figure, sought.read(figure.value()), stated, recomputed);
    } catch (IllegalArgumentException unsuitableUnit) {
      return new AuditFacts.Unmatched(
          scope, stated, String.valueOf(unsuitableUnit.getMessage()).replaceFirst("\\.$", ""));
    }
  }

  private static AuditFacts.Audited audit(
      Scope scope, ReportedFigure figure, Figure printed, Term stated, Recomputed recomputed) {
    // A fraction, such as the moisture's, is often printed in percent.
    boolean inPercent = recomputed.unit() == Unit.ONE && isPercent(printed);
    Unit unit = inPercent ? Unit.PERCENT : printed.as(recomputed.unit().dimension()).unit();
    UnaryOperator<BigDecimal> converted =
        number ->
            Decimals.settle(
                inPercent ? number.movePointRight(2) : recomputed.unit().convert(number, unit));
    BigDecimal value = converted.apply(recomputed.value().require());
    BigDecimal precision = precision(printed.value(), scope.method());
    BigDecimal tolerance = tolerance(figure.tolerance(), value, unit);
    BigDecimal allowed = precision.max(tolerance);
    String shown =
        unit.after(
            Decimals.show(
                value, Math.max(LEAST_DIGITS, printed.value().precision() + SPARE_DIGITS)));
    scope.show(
        new Exhibit(
            printed.value(),
            new Bounds(
                Decimals.reported(value.subtract(allowed)),
                false,
                Decimals.reported(value.add(allowed)),
                false,
                unit),
            recomputed.value().working()
                + (unit == recomputed.unit()
                    ? ""
                    : " = " + recomputed.unit().after(recomputed.value().asNumber().working()))
                + " = "
                + shown));
    return new AuditFacts.Audited(
        scope,
        stated.given(recomputed.value()),
        value.subtract(printed.value()).abs(),
        allowed,
        unit.after(printed.value().toPlainString()) + " is reported and " + shown + " recomputed",
        (tolerance.compareTo(precision) > 0
                ? "the stated tolerance of "
                : "the printed precision of ")
            + unit.after(Decimals.show(allowed, LEAST_DIGITS)),
        nearMisses(recomputed.slips(), converted, printed.value()));
  }

  /** Slips that come to the same number are one slip in this result, and the first names it. */
  private static List<AuditFacts.NearMiss> nearMisses(
      List<Slip> slips, UnaryOperator<BigDecimal> converted, BigDecimal reported) {
    Set<BigDecimal> seen = new TreeSet<>();
    List<AuditFacts.NearMiss> misses = new ArrayList<>();
    for (Slip slip : slips) {
      BigDecimal value = converted.apply(slip.value().require());
      if (seen.add(Decimals.reported(value))) {
        misses.add(new AuditFacts.NearMiss(slip.mistake(), value.subtract(reported).abs()));
      }
    }
    return misses;
  }

  /**
   * Half of the last digit. Zeros that end a whole number are padding only past the usual digits:
   * 12200, but not 100.
   */
  private static BigDecimal precision(BigDecimal printed, MethodText general) {
    int usual = general.constant("significant-digits").value().intValue();
    int digits = Math.max(usual, printed.stripTrailingZeros().precision());
    int padding = printed.scale() == 0 ? Math.max(0, printed.precision() - digits) : 0;
    return printed.ulp().movePointRight(padding).multiply(HALF);
  }

  private static BigDecimal tolerance(@Nullable String stated, BigDecimal recomputed, Unit unit) {
    if (stated == null) {
      return BigDecimal.ZERO;
    }
    Figure figure = Figure.parse(stated);
    if (isPercent(figure)) {
      return recomputed.abs().multiply(figure.value()).movePointLeft(2);
    }
    if (figure.unit().isEmpty()) {
      return figure.value();
    }
    Quantity width = figure.as(unit.dimension());
    return width.in(unit).subtract(width.unit().convert(BigDecimal.ZERO, unit));
  }

  private static boolean isPercent(Figure figure) {
    return Units.find(figure.unit(), Dimension.PERCENTAGE).isPresent();
  }

  private static String noSuchResult(Worksheet sheet, Sought sought) {
    List<String> known =
        sheet.results().stream()
            .map(result -> new Sought(result.name(), result.subject(), null, null).words())
            .distinct()
            .toList();
    return "the records give no \""
        + sought.words()
        + "\""
        + (known.contains(sought.words())
            ? " there"
            : Spelling.nearest(sought.words(), known)
                .map(other -> " (the nearest result is \"" + other + "\")")
                .orElse(""));
  }
}
