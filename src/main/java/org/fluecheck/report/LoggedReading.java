package org.fluecheck.report;

import java.util.List;
import org.fluecheck.schema.Field;

/** Where one run's series of one gas came from, and what was left out of it. */
public record LoggedReading(
    @Field("run id") String run,
    @Field("gas") String subject,
    @Field("log file") String file,
    @Field("column heading") String column,
    @Field("interval between readings") String interval,
    @Field("intervals in the run") int intervals,
    @Field("intervals with no valid reading") int gaps,
    @Field("what stood in place of readings, and how often") List<String> markers) {

  /** The facts in one sentence. */
  public String describe() {
    return "Run "
        + run
        + " "
        + subject
        + ": "
        + (intervals - gaps)
        + " of "
        + intervals
        + " readings, one each "
        + interval
        + ", from \""
        + column
        + "\" in "
        + file
        + (markers.isEmpty() ? "." : "; left out: " + String.join(", ", markers) + ".");
  }
}
