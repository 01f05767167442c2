package org.fluecheck.calculate.analyzer;

import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.document.CalibrationGas;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Term;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** A calibration gas's place in a calibration. */
enum GasLevel {
  ZERO,
  LOW,
  MID,
  HIGH;

  /** The upscale gas of a bias check; null if the check does not say. */
  static @Nullable GasLevel upscaleOf(Recorded<BiasCheck> check) {
    BiasCheck.Upscale level = check.valueOf(BiasCheck::level);
    return level == null ? null : level == BiasCheck.Upscale.MID ? MID : HIGH;
  }

  Recorded<CalibrationGas> in(Recorded<Calibration> calibration) {
    if (!calibration.isPresent()) {
      return new Recorded<>(null, calibration.pointer(), calibration.label());
    }
    return switch (this) {
      case ZERO -> calibration.get(Calibration::zero);
      case LOW -> calibration.get(Calibration::low);
      case MID -> calibration.get(Calibration::mid);
      case HIGH -> calibration.get(Calibration::high);
    };
  }

  Term certified(Recorded<Calibration> calibration) {
    return Channel.number(in(calibration), CalibrationGas::certified);
  }

  Term response(Recorded<Calibration> calibration) {
    return Channel.number(in(calibration), CalibrationGas::response);
  }

  String noun() {
    return Spelling.of(this) + " gas";
  }
}
