package org.fluecheck.calculate.analyzer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.CalibrationGas;
import org.fluecheck.document.DilutionSystem;
import org.fluecheck.document.Run;
import org.fluecheck.document.SampleSystem;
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
import org.fluecheck.quantity.Unit;

/** The field evaluation of a system that makes calibration gases by dilution. */
public final class DilutionCalculation implements Calculation {
  private static final ScopeKind SYSTEM =
      ScopeKind.TEST.child("dilutionSystem", "gas dilution system").recording(DilutionSystem.class);
  private static final MeasureType YEARS =
      SYSTEM.number(
          "yearsCalibrated",
          "number of calendar years since the dilution system's calibration",
          Dimension.NUMBER);
  private static final MeasureType MID_COUNT =
      SYSTEM.number(
          "midLevelInjections", "number of injections of the mid-level gas", Dimension.NUMBER);
  private static final MeasureType MID_ERROR =
      SYSTEM.number(
          "midLevelError",
          "mean response's difference from the mid-level gas",
          Dimension.PERCENTAGE);
  private static final MeasureType MID_DISTANCE =
      SYSTEM.number(
          "midLevelDistance",
          "mid-level gas's difference from the nearest dilution",
          Dimension.PERCENTAGE);

  private static final ScopeKind DEVICE =
      SYSTEM.child("dilutionDevice", "dilution device").recording(DilutionSystem.Device.class);
  private static final MeasureType DILUTIONS =
      DEVICE.number("count", "number of dilutions", Dimension.NUMBER);

  private static final ScopeKind DILUTION = DEVICE.child("dilution", "dilution");
  private static final MeasureType INJECTIONS =
      DILUTION.number("injections", "number of injections", Dimension.NUMBER);
  private static final MeasureType SCATTER =
      DILUTION.number(
          "scatter", "greatest difference of an injection from their mean", Dimension.PERCENTAGE);
  private static final MeasureType ERROR =
      DILUTION.number(
          "error", "mean response's difference from the prediction", Dimension.PERCENTAGE);

  @Override
  public List<ScopeKind> kinds() {
    return List.of(SYSTEM, DEVICE, DILUTION);
  }

  @Override
  public void calculate(Worksheet sheet) {
    Recorded<DilutionSystem> system =
        sheet.test().get(StackTest::sampleSystem).get(SampleSystem::dilution);
    if (!system.isPresent() && !usesDilutedGas(Objects.requireNonNull(sheet.test().value()))) {
      return;
    }
    List<RunSheet> runs = sheet.runsWith(Run::instrumental);
    sheet
        .method("gas-dilution", runs)
        .ifPresent(
            method -> {
              Scope scope =
                  sheet
                      .testScope()
                      .open(SYSTEM, system)
                      .under(method)
                      .reliedOnBy(runs.stream().map(RunSheet::id).toList());
              sheet.underpin(ResultNames.CONCENTRATION, method);
              scope.put(
                  YEARS,
                  yearsSince(
                      system.get(DilutionSystem::calibratedOn), sheet.test().get(StackTest::date)),
                  Unit.ONE);
              putMidLevel(scope, system.get(DilutionSystem::midLevel), openDevices(scope, system));
            });
  }

  private static boolean usesDilutedGas(StackTest test) {
    return test.analyzers().stream()
        .flatMap(analyzer -> analyzer.calibrations().stream())
        .flatMap(
            calibration ->
                Stream.of(
                    calibration.zero(), calibration.low(), calibration.mid(), calibration.high()))
        .anyMatch(
            gas ->
                gas != null && gas.certification() == CalibrationGas.Certification.DILUTION_SYSTEM);
  }

  /** Opens each device and its dilutions, and returns the predicted concentrations. */
  private static List<Term> openDevices(Scope scope, Recorded<DilutionSystem> system) {
    List<Term> predictions = new ArrayList<>();
    List<Recorded<DilutionSystem.Device>> devices = system.each(DilutionSystem::devices);
    if (devices.isEmpty()) {
      scope
          .open(DEVICE, new Recorded<>(null, system.pointer(), system.label()))
          .put(DILUTIONS, system.count(DilutionSystem::devices), Unit.ONE);
    }
    for (int i = 0; i < devices.size(); i++) {
      Recorded<DilutionSystem.Device> device = devices.get(i);
      String name =
          "device "
              + Objects.requireNonNullElse(device.valueOf(DilutionSystem.Device::name), i + 1);
      Scope deviceScope = scope.open(DEVICE, device).called(name);
      deviceScope.put(DILUTIONS, device.count(DilutionSystem.Device::dilutions), Unit.ONE);
      for (Recorded<DilutionSystem.Dilution> dilution :
          device.each(DilutionSystem.Device::dilutions)) {
        Term predicted = dilution.quantity(DilutionSystem.Dilution::predicted, Unit.PPM);
        List<Term> responses =
            dilution.terms(DilutionSystem.Dilution::responses, response -> response.in(Unit.PPM));
        Scope inner =
            deviceScope
                .open(DILUTION, dilution)
                .called(
                    name
                        + (predicted.isKnown()
                            ? " at " + dilution.valueOf(DilutionSystem.Dilution::predicted)
                            : ""));
        inner.put(INJECTIONS, dilution.count(DilutionSystem.Dilution::responses), Unit.ONE);
        inner.put(SCATTER, Terms.greatest(Terms.deviationsInPercent(responses)), Unit.PERCENT);
        inner.put(ERROR, difference(Terms.mean(responses), predicted), Unit.PERCENT);
        predictions.add(predicted);
      }
    }
    return predictions.isEmpty()
        ? List.of(system.get(DilutionSystem::devices).absent())
        : predictions;
  }

  private static void putMidLevel(
      Scope scope, Recorded<DilutionSystem.SupplyGas> gas, List<Term> predictions) {
    Term certified = gas.quantity(DilutionSystem.SupplyGas::certified, Unit.PPM);
    scope.put(MID_COUNT, gas.count(DilutionSystem.SupplyGas::responses), Unit.ONE);
    scope.put(
        MID_ERROR,
        difference(
            Terms.mean(
                gas.terms(DilutionSystem.SupplyGas::responses, response -> response.in(Unit.PPM))),
            certified),
        Unit.PERCENT);
    scope.put(
        MID_DISTANCE,
        Terms.least(
            predictions.stream().map(predicted -> difference(certified, predicted)).toList()),
        Unit.PERCENT);
  }

  private static Term difference(Term value, Term reference) {
    return value.minus(reference).abs().percentOf(reference);
  }

  private static Term yearsSince(Recorded<LocalDate> from, Recorded<LocalDate> to) {
    Term years = year(to).minus(year(from));
    LocalDate calibrated = from.value();
    LocalDate tested = to.value();
    return calibrated != null && tested != null && calibrated.isAfter(tested)
        ? Term.undefined("the calibration is dated after the test", years)
        : years;
  }

  private static Term year(Recorded<LocalDate> date) {
    LocalDate day = date.value();
    return Term.recorded(
        day == null ? null : BigDecimal.valueOf(day.getYear()), date.pointer(), date.label());
  }
}
