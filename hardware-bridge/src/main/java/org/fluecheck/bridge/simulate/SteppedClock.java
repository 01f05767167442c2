package org.fluecheck.bridge.simulate;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.fluecheck.bridge.journal.JournalClock;

/** A clock that moves only when told to, so that a simulated day is the same on any machine. */
public final class SteppedClock {
  private final AtomicReference<Instant> wall;
  private final AtomicLong nanos = new AtomicLong();

  /** Starts at a time, which is taken as UTC. */
  public SteppedClock(LocalDateTime start) {
    wall = new AtomicReference<>(start.toInstant(ZoneOffset.UTC));
  }

  public JournalClock forJournal() {
    InstantSource source = wall::get;
    return new JournalClock(source.withZone(ZoneOffset.UTC), nanos::get);
  }

  /** Lets time pass. */
  public void pass(Duration time) {
    nanos.addAndGet(time.toNanos());
    set(time);
  }

  /** Sets the wall clock forward or back, while no time passes. */
  public void set(Duration step) {
    wall.updateAndGet(time -> time.plus(step));
  }
}
