package org.fluecheck.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SqliteStoreTest extends StoreContract {
  @Override
  Database newDatabase() {
    return Database.in(folder.resolve("data & more?"));
  }

  @Override
  void unguard(String table) {
    execute("DROP TRIGGER " + table + "_no_update");
    execute("DROP TRIGGER " + table + "_no_delete");
  }

  @Test
  void readingCreatesNothingAndWritingIsDurable() {
    assertThat(store.listing().find(Search.ALL).tests()).isEmpty();
    assertThat(store.accounts().any()).isFalse();
    assertThat(folder).isEmptyDirectory();

    store.database().open();
    assertThat(folder.resolve("data & more?/records.db")).isNotEmptyFile();
    assertThat(pragma("journal_mode")).isEqualTo("wal");
    assertThat(pragma("synchronous")).as("FULL").isEqualTo("2");
  }

  @Test
  void aFullDiskGivesAnErrorAndCorruptsNothing() {
    store.records().submit(Specimens.bare("first", "Plant", null, "carb"), "tester", "");
    Path file = Path.of(store.database().toString());
    int room = Integer.parseInt(pragma("page_count")) + 12;
    AtomicInteger stored = new AtomicInteger(1);
    try (Store cramped =
        new Store(new Database("jdbc:sqlite:" + file.toUri() + "?max_page_count=" + room, file))) {
      StoreException full =
          catchThrowableOfType(
              StoreException.class,
              () -> {
                while (stored.get() < 1000) {
                  cramped
                      .records()
                      .submit(Specimens.bare("t" + stored, "Plant", null, "carb"), "tester", "");
                  stored.incrementAndGet();
                }
              });
      assertThat(full.diskFull()).isTrue();
      assertThat(full).hasMessage("Nothing was stored: the disk is full.");
      assertThat(Integrity.of(cramped, null))
          .extracting(Integrity.Outcome::revisions, Integrity.Outcome::faults)
          .containsExactly((long) stored.get(), List.of());
    }
    assertThat(
            store
                .records()
                .submit(Specimens.bare("last", "Plant", null, "carb"), "tester", "")
                .revision()
                .id())
        .isEqualTo(stored.get() + 1);
  }

  @Test
  void aSearchNeitherScansNorSorts() {
    store.database().open();
    Listing.Query query =
        Listing.query(
            new Search("steam", LocalDate.EPOCH, null, null, null, null, "2026-03-10_7", 25),
            List.of("carb", "epa"),
            false);
    List<String> plan =
        store
            .database()
            .read(
                sql ->
                    sql.list(
                        "EXPLAIN QUERY PLAN " + query.text(),
                        row -> row.getString("detail"),
                        query.values().toArray()));

    assertThat(plan)
        .anyMatch(step -> step.contains("USING PRIMARY KEY"))
        .noneMatch(step -> step.contains("SCAN") || step.contains("TEMP B-TREE"));
  }

  @Test
  void refusesAStoreThatANewerVersionHasMigrated() {
    execute(
        "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success) VALUES (99, '99', 'later', 'SQL', 'V99.sql', '', 0, 1)");
    assertThatThrownBy(newDatabase()::open).isInstanceOf(StoreException.class);
  }

  private String pragma(String name) {
    return store.database().read(sql -> sql.list("PRAGMA " + name, row -> row.getString(1))).get(0);
  }
}
