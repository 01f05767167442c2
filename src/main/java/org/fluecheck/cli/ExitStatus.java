package org.fluecheck.cli;

import org.fluecheck.report.Compliance;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;

/** How a command ended, from best to worst. Of several inputs, the worst stands. */
public enum ExitStatus {
  VALID(0),
  LIMIT_EXCEEDED(4),
  INCOMPLETE(3),
  INVALID(1),
  REFUSED(2),
  FAULT(70);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public static ExitStatus of(Report report) {
    if (report.findings().stream().anyMatch(finding -> finding.status() == Status.ERROR)) {
      return FAULT;
    }
    return switch (report.verdict()) {
      case INVALID -> INVALID;
      case INCOMPLETE -> INCOMPLETE;
      case VALID ->
          report.compliance().stream()
                  .anyMatch(limit -> limit.status() == Compliance.Standing.EXCEEDS)
              ? LIMIT_EXCEEDED
              : VALID;
    };
  }

  public int code() {
    return code;
  }

  public ExitStatus orWorse(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
