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
    return at.replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC");
  }
}
