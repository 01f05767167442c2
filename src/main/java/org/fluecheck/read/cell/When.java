package org.fluecheck.read.cell;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.fluecheck.quantity.Moment;
import org.jspecify.annotations.Nullable;

/** A date, a time of day, or both, as one cell gave it. */
public record When(@Nullable LocalDate day, @Nullable Duration clock, @Nullable ZoneOffset offset) {
  /** The moment, on another day if the cell gave none. A clock of 24:00 is the next midnight. */
  public Moment on(LocalDate otherwise) {
    LocalDateTime midnight = (day == null ? otherwise : day).atStartOfDay();
    return new Moment(clock == null ? midnight : midnight.plus(clock), offset);
  }
}
