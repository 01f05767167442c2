package org.fluecheck.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/** Someone who uses the desk. */
public record Account(String name, Role role, boolean enabled) {
  /** The one user of a desk that has no accounts. No account can have this name. */
  public static final Account LOCAL = new Account("local user", Role.REGULATOR, true);

  static Account read(ResultSet row) throws SQLException {
    return new Account(
        row.getString("name"),
        Role.valueOf(row.getString("role")),
        row.getString("password") != null);
  }
}
