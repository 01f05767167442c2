package org.fluecheck.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.schema.RefusedException;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;

/** SQLite or PostgreSQL, migrated to the current format, behind the same transactions. */
public final class Database implements AutoCloseable {
  /** The SQLite file within a data folder. */
  public static final String FILE = "records.db";

  private static final String POSTGRESQL = "jdbc:postgresql:";
  private static final String SQLITE_SETTINGS =
      "?journal_mode=WAL&synchronous=FULL&foreign_keys=on&busy_timeout=30000";
  private static final String MIGRATIONS = "classpath:org/fluecheck/store/migrations/";
  private static final int CONNECTIONS = 10;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final String url;
  private final @Nullable Path file;
  private final ReentrantLock writer = new ReentrantLock(true);
  private volatile @Nullable HikariDataSource pool;

  /** What one transaction does. */
  interface Work<T> {
    T in(Sql sql) throws SQLException, IOException;
  }

  /** A transaction with nothing to return. */
  interface Change {
    void in(Sql sql) throws SQLException, IOException;
  }

  Database(String url, @Nullable Path file) {
    this.url = url;
    this.file = file;
  }

  /** SQLite in a folder. Nothing is created until something is written. */
  public static Database in(Path folder) {
    Path file = folder.toAbsolutePath().normalize().resolve(FILE);
    return new Database("jdbc:sqlite:" + file.toUri() + SQLITE_SETTINGS, file);
  }

  /**
   * PostgreSQL, by a JDBC URL or one of the form {@code postgresql://user:password@host/database}.
   *
   * @throws RefusedException if it is neither
   */
  public static Database at(String url) {
    if (url.startsWith(POSTGRESQL)) {
      return new Database(url, null);
    }
    Matcher parts =
        Pattern.compile("postgres(?:ql)?://(?:([^:@/]*)(?::([^@/]*))?@)?([^?]+)(?:\\?(.*))?")
            .matcher(url);
    if (!parts.matches()) {
      throw new RefusedException(
          "The database URL must look like postgresql://USER:PASSWORD@HOST/DATABASE.");
    }
    String settings =
        Stream.of(
                setting("user", parts.group(1)),
                setting("password", parts.group(2)),
                parts.group(4))
            .filter(Objects::nonNull)
            .collect(Collectors.joining("&"));
    return new Database(POSTGRESQL + "//" + parts.group(3) + "?" + settings, null);
  }

  /** Whether other instances may be writing too. */
  public boolean shared() {
    return file == null;
  }

  /** False until a data folder is first written to. */
  public boolean exists() {
    return pool != null || file == null || Files.exists(file);
  }

  /** Creates or migrates the store now, so that a fault shows at once. */
  public void open() {
    pool();
  }

  /** Where the store is, with no password. */
  @Override
  public String toString() {
    return file == null
        ? url.substring("jdbc:".length()).replaceFirst("\\?.*", "")
        : file.toString();
  }

  @Override
  public synchronized void close() {
    if (pool != null) {
      pool.close();
    }
  }

  /** Reads one consistent view of the store. */
  <T> T read(Work<T> work) {
    try {
      return exists()
          ? transact(shared() ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" : "BEGIN", work)
          : work.in(Sql.EMPTY);
    } catch (SQLException | IOException e) {
      throw new StoreException("The records cannot be read", e);
    }
  }

  /** Writes all or nothing, one writer at a time, and returns once it is on disk. */
  <T> T write(Work<T> work) {
    // Waiting here leaves the pool's connections to readers.
    writer.lock();
    try {
      return transact(
          shared() ? "BEGIN; SELECT turn FROM write_lock FOR UPDATE" : "BEGIN IMMEDIATE", work);
    } catch (SQLException | IOException e) {
      throw new StoreException("Nothing was stored", e);
    } finally {
      writer.unlock();
    }
  }

  void change(Change change) {
    write(
        sql -> {
          change.in(sql);
          return true;
        });
  }

  /**
   * Transactions are begun and ended in SQL, because SQLite rolls back by itself when the disk is
   * full and its driver would then run the next transaction's statements one by one.
   */
  private <T> T transact(String begin, Work<T> work) throws SQLException, IOException {
    HikariDataSource source = pool();
    try (Connection connection = source.getConnection()) {
      Sql sql = new Sql(connection);
      boolean committed = false;
      try {
        sql.execute(begin);
        T result = work.in(sql);
        sql.execute("COMMIT");
        committed = true;
        return result;
      } finally {
        if (!committed) {
          rollBack(source, connection);
        }
      }
    }
  }

  private static void rollBack(HikariDataSource source, Connection connection) {
    try {
      new Sql(connection).execute("ROLLBACK");
    } catch (SQLException e) {
      source.evictConnection(connection);
    }
  }

  private HikariDataSource pool() {
    HikariDataSource open = pool;
    return open != null ? open : connect();
  }

  private synchronized HikariDataSource connect() {
    if (pool != null) {
      return pool;
    }
    HikariDataSource source = null;
    try {
      createFile();
      HikariConfig config = new HikariConfig();
      config.setJdbcUrl(url);
      config.setDriverClassName(shared() ? "org.postgresql.Driver" : "org.sqlite.JDBC");
      config.setMaximumPoolSize(CONNECTIONS);
      config.setMinimumIdle(1);
      config.setConnectionTimeout(PATIENCE.toMillis());
      source = new HikariDataSource(config);
      migrate(source);
      pool = source;
      return source;
    } catch (IOException | RuntimeException e) {
      if (source != null) {
        source.close();
      }
      throw new StoreException("The store " + this + " cannot be opened", e);
    }
  }

  private void migrate(HikariDataSource source) {
    Flyway.configure(Database.class.getClassLoader())
        .dataSource(source)
        .locations(MIGRATIONS + "common", MIGRATIONS + (shared() ? "postgresql" : "sqlite"))
        .placeholders(
            Map.of(
                "bytes", shared() ? "BYTEA" : "BLOB", "clustered", shared() ? "" : "WITHOUT ROWID"))
        // By default a store that a newer version has migrated would be accepted.
        .ignoreMigrationPatterns(new String[0])
        .load()
        .migrate();
  }

  private void createFile() throws IOException {
    if (file != null && !Files.exists(file)) {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.newByteChannel(
              file, Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE), ownerOnly(file))
          .close();
    }
  }

  /** Permissions for a new file that holds password hashes. */
  static FileAttribute<?>[] ownerOnly(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  private static @Nullable String setting(String name, @Nullable String value) {
    return value == null ? null : name + "=" + value.replace("+", "%2B").replace("&", "%26");
  }
}
