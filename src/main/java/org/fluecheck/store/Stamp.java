package org.fluecheck.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/** Who did something, and when in UTC, as the trail has it. */
public record Stamp(String by, String at) {
  static Stamp read(ResultSet row) throws SQLException {
    return new Stamp(row.getString("actor"), row.getString("made_at"));
  }

  /** The time to the minute, for people. */
  public String when() {
    return minute(at);
  }

  /** An instant such as {@code 2026-03-10T07:30:12Z} as {@code 2026-03-10 07:30 UTC}. */
  public static String minute(String instant) {
    return instant.replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC");
  }
}
