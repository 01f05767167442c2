package org.fluecheck.document;

import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** The probe, line and conditioner that feed the analyzers. */
public record SampleSystem(@Field("system leak check") @Nullable LeakCheck leakCheck) {
  /** The leak check on the vacuum side. */
  public record LeakCheck(@Field("leak check passed") @Nullable Boolean passed) {}
}
