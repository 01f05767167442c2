package org.fluecheck.calculate.analyzer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.rata.References;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;

/** Takes each analyzer through its runs, after the moisture that dries wet readings is known. */
public final class AnalyzerCalculation implements Calculation {
  private static final MeasureType TIMED =
      Channel.KIND.number(
          "timedChecks", "number of calibrations, bias checks and adjustments", Dimension.NUMBER);
  private static final MeasureType BASIS_STATED =
      Channel.KIND.flag("basisStated", "the document says whether readings are wet or dry");

  private static final ScopeKind CONVERTER = Channel.KIND.child("converter", "NOx analyzer");
  private static final MeasureType CONVERTER_LEAD =
      CONVERTER.number("lead", "time from the converter test to the first run", Dimension.DURATION);

  @Override
  public List<ScopeKind> kinds() {
    return List.of(
        SampleSystemScope.KIND,
        Channel.KIND,
        CONVERTER,
        CalibrationScopes.CALIBRATION,
        CalibrationScopes.GAS,
        CalibrationScopes.ERROR,
        BiasScopes.BIAS,
        BiasScopes.DRIFT,
        ReadingScope.KIND,
        Series.KIND,
        StratificationScope.KIND,
        AdjustmentScopes.KIND);
  }

  @Override
  public void calculate(Worksheet sheet) {
    List<RunSheet> runs = sheet.runsWith(Run::instrumental);
    // In the order of the gases, so that the order of the document's analyzers cannot matter.
    Map<Gas, Recorded<Analyzer>> analyzers = new EnumMap<>(Gas.class);
    sheet
        .test()
        .each(StackTest::analyzers)
        .forEach(
            analyzer -> analyzers.put(Objects.requireNonNull(analyzer.value()).gas(), analyzer));
    for (RunSheet run : runs) {
      for (Gas gas :
          Objects.requireNonNull(run.run().valueOf(Run::instrumental)).readings().keySet()) {
        analyzers.putIfAbsent(
            gas, new Recorded<>(null, "/analyzers", "an analyzer for " + gas.spelling()));
      }
    }
    analyzers.keySet().stream()
        .min(Comparator.comparing(gas -> gas == Gas.THC))
        .flatMap(gas -> sheet.method(measurement(gas), runs))
        .ifPresent(method -> SampleSystemScope.open(sheet, method, runs));
    analyzers.forEach(
        (gas, analyzer) ->
            sheet
                .method(measurement(gas), runs)
                .ifPresent(
                    method -> {
                      Scope scope =
                          sheet
                              .testScope()
                              .open(Channel.KIND, analyzer)
                              .under(method)
                              .about(gas.spelling())
                              .reliedOnBy(runs.stream().map(RunSheet::id).toList());
                      Analyzer.ReadingUnit unit = analyzer.valueOf(Analyzer::unit);
                      calculate(
                          new Channel(
                              gas, unit == null ? Unit.PPM : unit.unit(), analyzer, scope, sheet),
                          runs);
                    }));
  }

  private static void calculate(Channel channel, List<RunSheet> runs) {
    Recorded<Analyzer> analyzer = channel.analyzer();
    channel.scope().put(TIMED, timedChecks(analyzer), Unit.ONE);
    channel
        .scope()
        .put(BASIS_STATED, analyzer.valueOf(Analyzer::basis) != null, analyzer.stated(), null);
    int audited = runsOfAuditAlone(channel.sheet(), runs);
    Timeline timeline =
        new Timeline(analyzer, channel.sheet().runs(), runsInGroup(channel.scope(), audited));
    List<Bracket> brackets = runs.stream().map(timeline::around).toList();
    if (channel.gas() == Gas.NOX) {
      openConverter(channel, runs);
    }
    if (analyzer.isPresent()) {
      CalibrationScopes.open(channel, brackets);
      BiasScopes.open(channel, timeline, brackets);
    }
    Optional<StratificationScope> stratification = StratificationScope.of(channel);
    Function<Bracket, List<Bracket>> onSameCalibration = Bracket.onSameCalibration(brackets);
    for (Bracket bracket : brackets) {
      ReadingScope.open(channel, bracket, onSameCalibration.apply(bracket));
      stratification.ifPresent(test -> test.open(bracket.run(), audited > 0));
      AdjustmentScopes.open(channel, bracket);
    }
  }

  /**
   * How many runs serve an audit. None if the document is a compliance test too: if it has permit
   * limits, or a run that counts and is no part of an audit.
   */
  private static int runsOfAuditAlone(Worksheet sheet, List<RunSheet> runs) {
    if (!sheet.test().each(StackTest::limits).isEmpty()) {
      return 0;
    }
    Set<String> audited = References.runsAudited(sheet);
    return runs.stream().allMatch(run -> run.isVoid() || audited.contains(run.id()))
        ? audited.size()
        : 0;
  }

  /** How many runs may share their bias checks: one, but for a long audit. */
  private static int runsInGroup(Scope scope, int audited) {
    return scope.method().hasConstant("audit-group") && audited >= scope.count("grouped-audit")
        ? scope.count("audit-group")
        : 1;
  }

  private static String measurement(Gas gas) {
    return "analyzer/" + gas.spelling();
  }

  /** Absent if one has no time: it could belong to any run, and may have failed. */
  private static Term timedChecks(Recorded<Analyzer> analyzer) {
    List<Term> times = new ArrayList<>();
    analyzer
        .each(Analyzer::calibrations)
        .forEach(each -> times.add(each.get(Calibration::time).stated()));
    analyzer
        .each(Analyzer::biasChecks)
        .forEach(each -> times.add(each.get(BiasCheck::time).stated()));
    analyzer
        .each(Analyzer::adjustments)
        .forEach(each -> times.add(each.get(Analyzer.Adjustment::time).stated()));
    return times.isEmpty()
        ? Term.absent(analyzer.pointer(), "calibrations and bias checks")
        : Term.of(times.size()).given(times);
  }

  private static void openConverter(Channel channel, List<RunSheet> runs) {
    Scope scope = channel.scope().open(CONVERTER);
    Recorded<Analyzer.Converter> converter = channel.analyzer().get(Analyzer::converter);
    Recorded<Moment> testedAt = converter.get(Analyzer.Converter::testedAt);
    List<Term> leads =
        runs.stream()
            .filter(run -> !run.isVoid())
            .map(run -> Recorded.elapsed(testedAt, run.start(), Unit.MINUTE))
            .toList();
    scope.put(
        CONVERTER_LEAD,
        leads.isEmpty() ? Term.absent("/runs", "runs") : Terms.least(leads),
        Unit.MINUTE);
    Quantity share = converter.valueOf(Analyzer.Converter::no2Share);
    if (share != null && scope.method().hasConstant("minor-no2")) {
      channel.sheet().add(new AnalyzerFacts.No2Share(scope, share));
    }
  }
}
