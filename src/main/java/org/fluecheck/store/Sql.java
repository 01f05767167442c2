package org.fluecheck.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Statements within one transaction. Values only ever travel as parameters. */
final class Sql {
  /** Reads a store that has not been created yet, where every query finds nothing. */
  static final Sql EMPTY = new Sql(null);

  private static final int ROWS_FETCHED = 50;

  private final @Nullable Connection connection;

  /** Turns the current row into a value. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  Sql(@Nullable Connection connection) {
    this.connection = connection;
  }

  <T> List<T> list(String query, Row<T> row, @Nullable Object... values) throws SQLException {
    List<T> found = new ArrayList<>();
    each(query, row, found::add, values);
    return found;
  }

  <T> Optional<T> first(String query, Row<T> row, @Nullable Object... values) throws SQLException {
    return list(query + " LIMIT 1", row, values).stream().findFirst();
  }

  boolean exists(String query, @Nullable Object... values) throws SQLException {
    return first(query, row -> true, values).isPresent();
  }

  /** The first column of the first row; zero if there is none. */
  long number(String query, @Nullable Object... values) throws SQLException {
    return first(query, row -> row.getLong(1), values).orElse(0L);
  }

  /** Hands over the rows of a whole table, of which only a few are in memory at a time. */
  <T> void stream(String query, Row<T> row, Consumer<T> use) throws SQLException {
    if (connection == null
        || !connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
      each(query, row, use);
      return;
    }
    execute("DECLARE whole_table CURSOR FOR " + query);
    List<T> rows;
    do {
      rows = list("FETCH " + ROWS_FETCHED + " FROM whole_table", row);
      rows.forEach(use);
    } while (!rows.isEmpty());
    execute("CLOSE whole_table");
    // The driver would otherwise reuse this table's columns for the next one's rows.
    execute("DEALLOCATE ALL");
  }

  <T> void each(String query, Row<T> row, Consumer<T> use, @Nullable Object... values)
      throws SQLException {
    if (connection == null) {
      return;
    }
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      bind(statement, values);

      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          use.accept(row.read(rows));
        }
      }
    }
  }

  /** Runs a change and returns the number of rows that it touched. */
  int update(String change, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement =
        Objects.requireNonNull(connection).prepareStatement(change)) {
      bind(statement, values);
      return statement.executeUpdate();
    }
  }

  /** Inserts one row, with a value for each of the table's columns. */
  void insert(String table, @Nullable Object... values) throws SQLException {
    update("INSERT INTO " + table + " VALUES (" + marks(values.length) + ")", values);
  }

  /** Runs one change for each array of values, in one round trip. */
  void batch(String change, List<Object[]> rows) throws SQLException {
    try (PreparedStatement statement =
        Objects.requireNonNull(connection).prepareStatement(change)) {
      for (Object[] values : rows) {
        bind(statement, values);
        statement.addBatch();
      }
      statement.executeBatch();
    }
  }

  void execute(String command) throws SQLException {
    try (Statement statement = Objects.requireNonNull(connection).createStatement()) {
      statement.execute(command);
    }
  }

  static String marks(int count) {
    return String.join(", ", Collections.nCopies(count, "?"));
  }

  /** Every column of the current row, with whole numbers as longs on either database. */
  static List<@Nullable Object> columns(ResultSet row) throws SQLException {
    List<@Nullable Object> values = new ArrayList<>();
    for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
      Object value = row.getObject(column);
      values.add(value instanceof Integer whole ? Long.valueOf(whole.longValue()) : value);
    }
    return values;
  }

  private static void bind(PreparedStatement statement, @Nullable Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value instanceof String text) {
        // PostgreSQL cannot hold this one character.
        value = text.replace('\0', '\uFFFD');
      } else if (value instanceof Enum<?> constant) {
        value = constant.name();
      }
      statement.setObject(i + 1, value);
    }
  }
}
