package org.fluecheck.quantity;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A time as recorded: on the local clock, with or without its offset from UTC. */
public record Moment(LocalDateTime local, @Nullable ZoneOffset offset)
    implements Comparable<Moment> {
  private static final int DATE_LENGTH = "2026-03-10".length();
  private static final int NANO_DIGITS = 9;
  private static final int LAST_YEAR = 9999;

  /**
   * Reads ISO 8601, with a space allowed in place of the T.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Moment parse(String text) {
    String iso = text.strip();
    if (iso.length() > DATE_LENGTH && iso.charAt(DATE_LENGTH) == ' ') {
      iso = iso.substring(0, DATE_LENGTH) + 'T' + iso.substring(DATE_LENGTH + 1);
    }
    try {
      TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(iso);
      LocalDateTime local = LocalDateTime.from(parsed);
      if (local.getYear() < 1 || local.getYear() > LAST_YEAR) {
        throw new DateTimeException("year out of range");
      }
      return new Moment(local, parsed.query(TemporalQueries.offset()));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is not a date and time. Write it as 2026-03-10T08:00:00, with or without an offset such as -08:00.",
          e);
    }
  }

  /** The day on the local clock. */
  public LocalDate day() {
    return local.toLocalDate();
  }

  /** The seconds from an earlier moment to this one. */
  public BigDecimal secondsSince(Moment earlier) {
    Duration gap = Duration.between(earlier.instant(), instant());
    BigDecimal whole = BigDecimal.valueOf(gap.getSeconds());
    return gap.getNano() == 0 ? whole : whole.add(BigDecimal.valueOf(gap.getNano(), NANO_DIGITS));
  }

  public boolean isBefore(Moment other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(Moment other) {
    return compareTo(other) > 0;
  }

  @Override
  public int compareTo(Moment other) {
    return Objects.equals(offset, other.offset)
        ? local.compareTo(other.local)
        : instant().compareTo(other.instant());
  }

  /** The local clock for a message, such as {@code 2026-03-10 08:00}. */
  public String clock() {
    return local.toLocalDate() + " " + local.toLocalTime();
  }

  @Override
  public String toString() {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local)
        + (offset == null ? "" : offset.getId());
  }

  private Instant instant() {
    return local.toInstant(offset == null ? ZoneOffset.UTC : offset);
  }
}
