package org.fluecheck.store;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.sql.SQLException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Sha256;

/** Accounts are disabled, never deleted: the trail names them, and a desk must not fall open. */
public final class Accounts {
  /** The fewest characters in a password. */
  public static final int SHORTEST_PASSWORD = 12;

  private static final int LONGEST_PASSWORD = 1000;
  private static final int BCRYPT_COST = 11;
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,63}");

  private final Database database;

  Accounts(Database database) {
    this.database = database;
  }

  public boolean any() {
    return database.read(sql -> sql.exists("SELECT 1 FROM accounts"));
  }

  public List<Account> list() {
    return database.read(sql -> sql.list("SELECT * FROM accounts ORDER BY name", Account::read));
  }

  public void add(String name, Role role, String password, String actor) {
    String key = keyOf(name);
    if (!NAME.matcher(key).matches()) {
      throw new RefusedException(
          "An account's name is up to 64 letters, digits and . _ @ + -, with no space.");
    }
    String hash = hash(password);
    database.change(
        sql -> {
          if (sql.exists("SELECT 1 FROM accounts WHERE name = ?", key)) {
            throw new ConflictException("There is an account " + key + " already.");
          }
          sql.insert("accounts", key, role, hash);
          Trail.append(sql, actor, Trail.Action.CHANGED_ACCESS, "added " + key + " as " + role);
        });
  }

  /** Sets a password, which enables a disabled account and signs it out everywhere. */
  public void setPassword(String name, String password, String actor) {
    String hash = hash(password);
    database.change(
        sql -> {
          String key = get(sql, name).name();
          sql.update("UPDATE accounts SET password = ? WHERE name = ?", hash, key);
          sql.update("DELETE FROM sessions WHERE account = ?", key);
          sql.update("DELETE FROM login_attempts WHERE account = ?", Sha256.of(key));
          Trail.append(sql, actor, Trail.Action.CHANGED_ACCESS, "set the password of " + key);
        });
  }

  public void setRole(String name, Role role, String actor) {
    database.change(
        sql -> {
          String key = get(sql, name).name();
          sql.update("UPDATE accounts SET role = ? WHERE name = ?", role, key);
          Trail.append(sql, actor, Trail.Action.CHANGED_ACCESS, "made " + key + " a " + role);
        });
  }

  /** Ends an account's password, sessions and tokens. */
  public void disable(String name, String actor) {
    database.change(
        sql -> {
          String key = get(sql, name).name();
          sql.update("UPDATE accounts SET password = NULL WHERE name = ?", key);
          sql.update("DELETE FROM sessions WHERE account = ?", key);
          sql.update("DELETE FROM tokens WHERE account = ?", key);
          Trail.append(sql, actor, Trail.Action.CHANGED_ACCESS, "disabled " + key);
        });
  }

  /** Takes as long for a name that does not exist, so that timing does not tell which do. */
  boolean accepts(String name, String password) {
    Optional<String> hash =
        database.read(
            sql ->
                sql.first(
                    "SELECT password FROM accounts WHERE name = ? AND password IS NOT NULL",
                    row -> row.getString(1),
                    keyOf(name)));
    if (hash.isEmpty()) {
      BcryptUtil.bcryptHash(digest(password), BCRYPT_COST);
      return false;
    }
    return BcryptUtil.matches(digest(password), hash.get());
  }

  static Account get(Sql sql, String name) throws SQLException {
    return sql.first("SELECT * FROM accounts WHERE name = ?", Account::read, keyOf(name))
        .orElseThrow(() -> new AbsentException("account " + name));
  }

  static String keyOf(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  private static String hash(String password) {
    if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
      throw new RefusedException(
          "A password has from " + SHORTEST_PASSWORD + " to " + LONGEST_PASSWORD + " characters.");
    }
    return BcryptUtil.bcryptHash(digest(password), BCRYPT_COST);
  }

  /** Bcrypt reads 72 bytes only; this lets all of a long phrase count. */
  private static String digest(String password) {
    return Sha256.of(Normalizer.normalize(password, Normalizer.Form.NFKC));
  }
}
