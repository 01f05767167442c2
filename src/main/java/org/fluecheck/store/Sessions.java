package org.fluecheck.store;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.fluecheck.schema.Sha256;

/** Signing in. Sessions and wrong passwords are kept in the store, so all instances share them. */
public final class Sessions {
  /** How long a wrong password counts against its account and address. */
  public static final Duration THROTTLE = Duration.ofMinutes(5);

  private static final Duration LIFE = Duration.ofHours(12);
  private static final int TRIES_BY_ACCOUNT = 5;
  private static final int TRIES_BY_ADDRESS = 30;

  private final Database database;
  private final Accounts accounts;
  private final Clock clock;

  Sessions(Database database, Accounts accounts, Clock clock) {
    this.database = database;
    this.accounts = accounts;
    this.clock = clock;
  }

  /**
   * Returns a new session's secret, or nothing if name or password is wrong.
   *
   * @throws ThrottledException after too many wrong ones
   */
  public Optional<String> signIn(String name, String password, String address) {
    String key = Accounts.keyOf(name);
    // What was typed as a name is sometimes a password.
    String tried = Sha256.of(key);
    long now = clock.millis();
    // The attempt is counted first, or many at once would all get through.
    database.change(
        sql -> {
          sql.update("DELETE FROM login_attempts WHERE expires <= ?", now);
          if (sql.number("SELECT COUNT(*) FROM login_attempts WHERE account = ?", tried)
                  >= TRIES_BY_ACCOUNT
              || sql.number("SELECT COUNT(*) FROM login_attempts WHERE address = ?", address)
                  >= TRIES_BY_ADDRESS) {
            throw new ThrottledException();
          }
          sql.insert("login_attempts", tried, address, now + THROTTLE.toMillis());
        });
    if (!accounts.accepts(name, password)) {
      return Optional.empty();
    }
    String secret = Secrets.next();
    database.change(
        sql -> {
          sql.update("DELETE FROM login_attempts WHERE account = ?", tried);
          sql.update("DELETE FROM sessions WHERE expires <= ?", now);
          sql.insert("sessions", Sha256.of(secret), key, now + LIFE.toMillis());
        });
    return Optional.of(secret);
  }

  public Optional<Account> holderOf(String secret) {
    return database.read(
        sql ->
            sql.first(
                "SELECT a.* FROM sessions s JOIN accounts a ON a.name = s.account WHERE s.sha256 = ? AND s.expires > ? AND a.password IS NOT NULL",
                Account::read,
                Sha256.of(secret),
                clock.millis()));
  }

  public void signOut(String secret) {
    database.change(sql -> sql.update("DELETE FROM sessions WHERE sha256 = ?", Sha256.of(secret)));
  }
}
