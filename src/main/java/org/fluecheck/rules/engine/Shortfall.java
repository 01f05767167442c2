package org.fluecheck.rules.engine;

import java.util.List;
import org.fluecheck.report.Level;
import org.fluecheck.report.Status;
import org.jspecify.annotations.Nullable;

/** A fact: a check that no rule found met. DRL excuses it or says what it costs. */
public final class Shortfall {
  private final Assessment assessment;
  private final Comparison comparison;

  Shortfall(Assessment assessment, Comparison comparison) {
    this.assessment = assessment;
    this.comparison = comparison;
  }

  public Assessment assessment() {
    return assessment;
  }

  public Comparison.Standing standing() {
    return comparison.standing();
  }

  public Level level() {
    return assessment.level();
  }

  /** The status that the catalogue gives this check when it is breached, if not the level's. */
  public @Nullable Status unmet() {
    return comparison.criterion().check().unmet();
  }

  /** Whether the check is passed over when its measure is not recorded. */
  public boolean optional() {
    return comparison.criterion().check().optional();
  }

  /** The checks that may stand in for this one. */
  public List<Comparison> alternatives() {
    return assessment.alternativesTo(comparison);
  }

  /** For DRL: gives the requirement a status on this ground. */
  public void costs(Status status) {
    assessment.conclude(status, comparison);
  }
}
