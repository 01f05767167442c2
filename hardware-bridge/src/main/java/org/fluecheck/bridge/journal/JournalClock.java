package org.fluecheck.bridge.journal;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * The journal's time, which never runs backwards. A step forward in the computer's clock is
 * followed, since it may be a sleep during which real time passed; a step back is not.
 */
public final class JournalClock {
  private static final Duration LEAST_STEP = Duration.ofSeconds(2);

  private final Clock wall;
  private final LongSupplier nanos;
  private Instant time;
  private Instant lastWall;
  private long lastNanos;

  /** Takes the computer's clock, and a count of nanoseconds that is never set. */
  public JournalClock(Clock wall, LongSupplier nanos) {
    this.wall = wall;
    this.nanos = nanos;
    lastWall = wall.instant();
    lastNanos = nanos.getAsLong();
    time = lastWall;
  }

  public static JournalClock system() {
    return new JournalClock(Clock.system(ZoneId.systemDefault()), System::nanoTime);
  }

  ZoneOffset offset() {
    return wall.getZone().getRules().getOffset(time);
  }

  Instant time() {
    return time.truncatedTo(ChronoUnit.MILLIS);
  }

  /** Moves on to the present, and gives the step that the computer's clock took, if any. */
  Optional<Duration> advance() {
    Instant nowWall = wall.instant();
    long nowNanos = nanos.getAsLong();
    Duration passed = Duration.ofNanos(nowNanos - lastNanos);
    Duration step = Duration.between(lastWall, nowWall).minus(passed);
    boolean stepped = step.abs().compareTo(LEAST_STEP) >= 0;
    time = time.plus(stepped && !step.isNegative() ? passed.plus(step) : passed);
    lastWall = nowWall;
    lastNanos = nowNanos;
    return stepped ? Optional.of(step) : Optional.empty();
  }

  /** Goes on from a journal's last time, and gives the step if the clock is behind that. */
  Optional<Duration> resumeAfter(Instant last) {
    Duration step = Duration.between(last, time);
    time = step.isNegative() ? last : time;
    return step.isNegative() ? Optional.of(step) : Optional.empty();
  }
}
