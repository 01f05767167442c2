package org.fluecheck.bridge.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDateTime;
import java.util.List;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.document.Gas;
import org.fluecheck.quantity.Moment;
import org.jspecify.annotations.Nullable;

/**
 * One line of a journal. Besides its number and time it has one of an opening, samples, an event or
 * a mark.
 *
 * @param n its number, counted from 1, by which a document cites it
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record JournalEntry(
    int n,
    Moment at,
    @Nullable Opening opening,
    List<Sample> samples,
    @Nullable Event event,
    @Nullable Mark mark) {

  /** The start of recording, or its resumption, with the plan that holds from then on. */
  public record Opening(int format, boolean simulated, JsonNode plan) {}

  /**
   * Something that befell an instrument or the recorder.
   *
   * @param gases those that have no samples from here until their next
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Event(Kind kind, List<Gas> gases, String text) {
    /** What happened. */
    public enum Kind {
      GAP,
      RESTORED,
      CLOCK_STEP,
      RESUMED
    }
  }

  /** The time on the journal's clock, whose offset from UTC never changes. */
  public LocalDateTime time() {
    return at.local();
  }
}
