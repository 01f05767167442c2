package org.fluecheck.read.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Gives a date to each time that was written without one. A clock that goes back by more than half
 * a day has passed midnight. Where the day stays in doubt, the time is refused.
 */
final class TimesOfDay {
  private static final Duration HALF_DAY = Duration.ofHours(12);

  /** How long before a run its calibrations and checks may well be made. */
  private static final Duration PREPARATION = Duration.ofHours(8);

  private static final String REMEDY = " Write the date with it, as 2026-03-10 08:00.";

  /** The last time in each column, by its field's name; a list's items share one. */
  private final Map<String, Moment> previous = new HashMap<>();

  private final @Nullable Moment anchor;
  private final boolean inRun;
  private final boolean atRunStart;
  private final @Nullable String doubt;

  private TimesOfDay(
      @Nullable Moment anchor, boolean atRunStart, boolean inRun, @Nullable String doubt) {
    this.atRunStart = atRunStart;
    this.anchor = anchor;
    this.inRun = inRun;
    this.doubt = anchor == null ? "The time has no date, and the test has none to lend it." : doubt;
  }

  static void settle(Slot root) {
    Moment testDay = root.existing("date").map(day -> momentIn(day, "T00:00")).orElse(null);
    TimesOfDay starts = new TimesOfDay(testDay, false, false, null);
    List<Moment> runs = new ArrayList<>();
    for (Slot run : root.existing("runs").map(Slot::children).orElse(List.of())) {
      Moment start = run.existing("start").map(slot -> starts.settleOne(slot, null)).orElse(null);
      if (start != null) {
        runs.add(start);
      }
      new TimesOfDay(start != null ? start : testDay, start != null, true, null).settleBelow(run);
    }
    Moment first = runs.stream().min(Comparator.naturalOrder()).orElse(testDay);
    boolean severalDays =
        first != null
            && runs.stream()
                .anyMatch(
                    start -> !start.day().equals(first.day()) && isHalfADayBefore(first, start));
    new TimesOfDay(
            first,
            !runs.isEmpty(),
            false,
            severalDays
                ? "The runs take several days, so the day of this time is not clear."
                : null)
        .settleBelow(root);
  }

  private void settleBelow(Slot block) {
    Moment start = block.existing("start").map(slot -> settleOne(slot, null)).orElse(null);
    for (Slot slot : block.children()) {
      if (slot.type() == ValueType.Simple.TIME) {
        settleOne(slot, slot.key().equals("end") ? start : null);
      } else if (!Fields.isScalar(slot.type())) {
        (block.type() instanceof ValueType.ListOf
                ? this
                : new TimesOfDay(anchor, atRunStart, inRun, doubt))
            .settleBelow(slot);
      }
    }
  }

  /** Settles a time, which may be the end of a period, and returns it. */
  private @Nullable Moment settleOne(Slot slot, @Nullable Moment start) {
    Duration clock = slot.timeOfDay();
    Moment before = previous.get(slot.key());
    Moment base = start != null ? start : before != null ? before : anchor;
    if (clock != null) {
      Moment time =
          base == null ? null : new Moment(base.day().atStartOfDay().plus(clock), base.offset());
      String fault =
          base == null || time == null
              ? doubt
              : start != null ? null : doubtAbout(time, base, before != null);
      if (fault != null || time == null || base == null) {
        slot.refuse(fault + REMEDY, slot.reference());
      } else {
        slot.settle(
            isHalfADayBefore(time, base)
                ? new Moment(time.local().plusDays(1), time.offset())
                : time);
      }
    }
    Moment settled = momentIn(slot, "");
    if (settled != null) {
      previous.put(slot.key(), settled);
    }
    return settled;
  }

  private @Nullable String doubtAbout(Moment time, Moment base, boolean follows) {
    if (follows && time.isBefore(base) && !isHalfADayBefore(time, base)) {
      return "The time is earlier than the one before it ("
          + base.clock()
          + "), so its day is not clear.";
    }
    if (!follows && !inRun && isHalfADayBefore(time, base)) {
      return "The time may be before the first run or after the midnight that follows it.";
    }
    if (!follows
        && atRunStart
        && time.local().isAfter(base.local().plusDays(1).minus(PREPARATION))) {
      return "The time may be on the evening before the run at "
          + base.clock()
          + ", or on the one after it.";
    }
    return anchor == null && follows ? null : doubt;
  }

  private static @Nullable Moment momentIn(Slot slot, String clock) {
    JsonNode value = slot.value();
    try {
      return value == null || !value.isTextual() ? null : Moment.parse(value.asText() + clock);
    } catch (IllegalArgumentException e) {
      // Binding reports it, with its cell.
      return null;
    }
  }

  private static boolean isHalfADayBefore(Moment time, Moment other) {
    return time.local().plus(HALF_DAY).isBefore(other.local());
  }
}
