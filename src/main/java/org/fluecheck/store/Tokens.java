package org.fluecheck.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.fluecheck.schema.Sha256;

/** API tokens. Each acts as its account, and is shown once: only its hash is kept. */
public final class Tokens {
  private static final String PREFIX = "fc_";
  private static final int ID_LENGTH = 12;

  private final Database database;

  /** A token as it is listed. Its id is the start of the token itself. */
  public record Token(String id, String account, String label, String created) {
    public Stamp stamp() {
      return new Stamp(account, created);
    }
  }

  Tokens(Database database) {
    this.database = database;
  }

  /** Makes a token and returns it. */
  public String create(String account, String label, String actor) {
    String token = PREFIX + Secrets.next();
    String id = token.substring(0, ID_LENGTH);
    database.change(
        sql -> {
          Account owner = Accounts.get(sql, account);
          if (!owner.enabled()) {
            throw new ConflictException("The account " + owner.name() + " is disabled.");
          }
          sql.insert(
              "tokens",
              id,
              Sha256.of(token),
              owner.name(),
              Records.brief(label.strip()),
              Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
          Trail.append(
              sql,
              actor,
              Trail.Action.CHANGED_ACCESS,
              "created token " + id + " for " + owner.name());
        });
    return token;
  }

  public List<Token> list() {
    return database.read(
        sql ->
            sql.list(
                "SELECT id, account, label, made_at FROM tokens ORDER BY account, made_at, id",
                row ->
                    new Token(
                        row.getString(1), row.getString(2), row.getString(3), row.getString(4))));
  }

  public void revoke(String id, String actor) {
    database.change(
        sql -> {
          if (sql.update("DELETE FROM tokens WHERE id = ?", id) == 0) {
            throw new AbsentException("token with that id");
          }
          Trail.append(sql, actor, Trail.Action.CHANGED_ACCESS, "revoked token " + id);
        });
  }

  public Optional<Account> holderOf(String token) {
    return database.read(
        sql ->
            sql.first(
                "SELECT a.* FROM tokens t JOIN accounts a ON a.name = t.account WHERE t.sha256 = ? AND a.password IS NOT NULL",
                Account::read,
                Sha256.of(token)));
  }
}
