package org.fluecheck.rules.engine;

import org.fluecheck.report.Verdict;
import org.jspecify.annotations.Nullable;

/** A fact: a run or the test, waiting for its verdict. */
public final class Ruling {
  private final @Nullable String run;
  private final boolean counted;
  private @Nullable Verdict verdict;

  Ruling(@Nullable String run, boolean counted) {
    this.run = run;
    this.counted = counted;
  }

  /** The run's id; null for the test. */
  public @Nullable String run() {
    return run;
  }

  /** Whether this is a run that is not void. */
  public boolean counted() {
    return counted;
  }

  /** The verdict; null until a rule gives one. */
  public @Nullable Verdict verdict() {
    return verdict;
  }

  /** For DRL: gives a verdict. Of several, the worst stands. */
  public void give(Verdict found) {
    if (verdict == null || found.compareTo(verdict) > 0) {
      verdict = found;
    }
  }
}
