package org.fluecheck.facts;

import java.util.Locale;
import org.fluecheck.schema.RefusedException;

/**
 * Bounds on one report. Each list in a document has its own limit, but runs, analyzers and checks
 * multiply, so their product is counted as the work goes on.
 */
public enum ReportSize {
  FINDINGS(50_000, "findings"),
  CITATIONS(400_000, "citations of fields and runs");

  private final int most;
  private final String noun;

  ReportSize(int most, String noun) {
    this.most = most;
    this.noun = noun;
  }

  /**
   * Stops the work on a report that has grown past this bound.
   *
   * @throws RefusedException if it has
   */
  public void refuseOver(long count) {
    if (count > most) {
      throw new RefusedException(
          String.format(
              Locale.ROOT,
              "The report would have more than the limit of %,d %s. Split the test into several documents, each with its own runs and checks.",
              most,
              noun));
    }
  }
}
