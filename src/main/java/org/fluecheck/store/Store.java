package org.fluecheck.store;

import java.time.Clock;

/** Everything that the desk keeps, on one database. */
public record Store(Database database) implements AutoCloseable {
  public Records records() {
    return new Records(database);
  }

  public Listing listing() {
    return new Listing(database);
  }

  public Reviews reviews() {
    return new Reviews(database, records());
  }

  public Trends trends() {
    return new Trends(database);
  }

  public Amendments amendments() {
    return new Amendments(database);
  }

  public Trail trail() {
    return new Trail(database);
  }

  public Accounts accounts() {
    return new Accounts(database);
  }

  public Tokens tokens() {
    return new Tokens(database);
  }

  public Sessions sessions() {
    return new Sessions(database, accounts(), Clock.systemUTC());
  }

  @Override
  public void close() {
    database.close();
  }
}
