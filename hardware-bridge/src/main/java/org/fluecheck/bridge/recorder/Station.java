package org.fluecheck.bridge.recorder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.fluecheck.bridge.driver.Driver;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.bridge.journal.Journal;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.bridge.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Polls one instrument. A fault is journalled once, as a gap, and the next poll connects anew. */
public final class Station implements AutoCloseable {
  private final Instrument instrument;
  private final Driver.Opener opener;
  private final Duration longestSilence;
  private final Journal journal;
  private @Nullable Driver driver;
  private @Nullable LocalDateTime lastHeard;
  private boolean down;

  private Station(Instrument instrument, Driver.Opener opener, Duration pace, Journal journal) {
    this.instrument = instrument;
    this.opener = opener;
    this.journal = journal;
    longestSilence = pace.multipliedBy(2).plus(instrument.replyTime());
  }

  /** One station for each analyzer. */
  public static List<Station> of(
      Plan plan, Map<Instrument, Driver.Opener> openers, Journal journal) {
    return openers.entrySet().stream()
        .map(
            each ->
                new Station(each.getKey(), each.getValue(), plan.paceOf(each.getKey()), journal))
        .toList();
  }

  String name() {
    return instrument.name();
  }

  /**
   * Polls once.
   *
   * @throws UncheckedIOException if the journal cannot be written
   */
  public void poll() {
    List<Sample> samples;
    try {
      driver = driver == null ? opener.open() : driver;
      samples = driver.poll();
    } catch (IOException | RuntimeException | LinkageError e) {
      // The serial library fails to link where its native code cannot be unpacked.
      close();
      lose(Drivers.reason(e));
      return;
    }
    LocalDateTime now = journal.now();
    lastHeard = lastHeard == null || !samples.isEmpty() ? now : lastHeard;
    if (!samples.isEmpty()) {
      if (down) {
        journal.add(
            new JournalEntry.Event(
                JournalEntry.Event.Kind.RESTORED,
                List.of(),
                instrument.name() + " answers again."));
        down = false;
      }
      journal.add(samples);
    } else if (now.isAfter(lastHeard.plus(longestSilence))) {
      lose("nothing new");
    }
  }

  private void lose(String why) {
    if (!down) {
      journal.add(
          new JournalEntry.Event(
              JournalEntry.Event.Kind.GAP,
              instrument.channels().stream().map(Instrument.Channel::gas).toList(),
              instrument.name()
                  + " at "
                  + instrument.place()
                  + " gives no readings: "
                  + why
                  + "."));
      down = true;
    }
  }

  @Override
  public void close() {
    Driver closing = driver;
    driver = null;
    try {
      if (closing != null) {
        closing.close();
      }
    } catch (IOException | RuntimeException e) {
      lose(Drivers.reason(e));
    }
  }
}
