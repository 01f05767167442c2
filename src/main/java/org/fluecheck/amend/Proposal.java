package org.fluecheck.amend;

import java.time.LocalDate;
import java.util.List;
import org.fluecheck.schema.RefusedException;

/**
 * An amendment as a person asks for it.
 *
 * @param effective the first test date that it applies to
 */
public record Proposal(String regulator, LocalDate effective, String reason, List<Change> changes) {
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 9999;

  /**
   * Checks what every amendment needs.
   *
   * @throws RefusedException if there is no reason, or the date cannot be meant
   */
  public Proposal {
    if (reason.isBlank()) {
      throw new RefusedException("An amendment needs its reason.");
    }
    if (effective.getYear() < FIRST_YEAR || effective.getYear() > LAST_YEAR) {
      throw new RefusedException(effective + " cannot be the effective date.");
    }
    reason = reason.strip();
    changes = List.copyOf(changes);
  }
}
