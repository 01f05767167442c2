package org.fluecheck.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PostgresStoreTest extends StoreContract {
  @Override
  Database newDatabase() {
    return Database.at(Postgres.newDatabase());
  }

  @Override
  void unguard(String table) {
    execute("ALTER TABLE " + table + " DISABLE TRIGGER USER");
  }

  @Test
  void neverShowsThePassword() {
    assertThat(Database.at("postgresql://desk:secret@db.example/records?sslmode=require"))
        .hasToString("postgresql://db.example/records");
  }
}
