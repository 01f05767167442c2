package org.fluecheck.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.fluecheck.store.Specimens.bare;
import static org.fluecheck.store.Specimens.judged;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.report.Verdict;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the store does on either database. */
abstract class StoreContract {
  private static final String PASSWORD = "a long enough password";

  @TempDir Path folder;
  Store store;

  abstract Database newDatabase();

  /** Lifts the database's own guard on a table, as someone with its keys could. */
  abstract void unguard(String table);

  @BeforeEach
  void open() {
    store = new Store(newDatabase());
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void keepsTheBytesTheReportAndTheRulesOnce() {
    Judged boiler = judged(Fixtures.document("full"), "carb");
    Records.Receipt first = store.records().submit(boiler, "tester", "");
    Records.Receipt again = store.records().submit(boiler, "another", "");

    assertThat(first.created()).isTrue();
    assertThat(again).isEqualTo(new Records.Receipt(first.revision(), false));
    assertThat(store.records().upload(first.revision()).document().bytes())
        .isEqualTo(boiler.upload().document().bytes());
    assertThat(Json.compact(store.records().report(first.revision())))
        .isEqualTo(Json.compact(boiler.report()));
    assertThat(store.records().rules(first.revision().rulesSha256()).sha256())
        .isEqualTo(boiler.report().provenance().rulesSha256());
    assertThat(
            store
                .records()
                .submit(judged(Fixtures.document("full"), "epa"), "tester", "")
                .revision()
                .id())
        .isEqualTo(2);
  }

  @Test
  void uploadsAtOnceMakeOneRecordEachAndOneChain() {
    List<Judged> tests =
        IntStream.range(0, 24)
            .mapToObj(i -> bare("t" + i % 6, "Plant", "2026-03-10", "carb"))
            .toList();
    List<CompletableFuture<Records.Receipt>> receipts =
        tests.stream()
            .map(
                test ->
                    CompletableFuture.supplyAsync(
                        () -> store.records().submit(test, "tester", ""),
                        task -> new Thread(task).start()))
            .toList();

    assertThat(receipts.stream().map(CompletableFuture::join).filter(Records.Receipt::created))
        .hasSize(6);
    assertThat(Integrity.of(store, null))
        .extracting(Integrity.Outcome::entries, Integrity.Outcome::faults)
        .containsExactly(6L, List.of());
  }

  @Test
  void aSignedRevisionNeverChangesAndACorrectionIsANewOne() {
    Revision first =
        store
            .records()
            .submit(bare("t", "Old Name", "2026-03-10", "carb"), "tester", "")
            .revision();
    store.reviews().comment(first, 0, "Where are the runs?", "reviewer");
    assertThatThrownBy(() -> store.reviews().comment(first, 999, "No such finding", "reviewer"))
        .isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> store.reviews().sign(first, Standing.ACCEPTED, " ", "reviewer"))
        .hasMessageContaining("incomplete");
    Revision signed = store.reviews().sign(first, Standing.REJECTED, "No runs.", "reviewer");

    assertThatThrownBy(
            () -> store.reviews().sign(first, Standing.ACCEPTED, "After all", "reviewer"))
        .isInstanceOf(ConflictException.class);
    assertThatThrownBy(() -> store.reviews().comment(first, null, "Late", "reviewer"))
        .isInstanceOf(ConflictException.class);
    assertThatThrownBy(() -> execute("UPDATE sign_offs SET standing = 'ACCEPTED'"))
        .hasMessageContaining("append-only");
    assertThatThrownBy(() -> execute("DELETE FROM trail")).hasMessageContaining("append-only");

    Judged corrected = bare("t", "New Name", "2026-03-10", "carb");
    Revision second = store.records().revise(first.id(), corrected, "tester", "Renamed").revision();
    assertThat(store.records().revise(first.id(), corrected, "tester", "").created()).isFalse();
    assertThat(store.records().revisions(first.id())).containsExactly(signed, second);
    assertThat(store.reviews().comments(first))
        .extracting(Reviews.Comment::finding, Reviews.Comment::text)
        .containsExactly(tuple(0, "Where are the runs?"));
    assertThat(store.listing().find(Search.ALL).tests()).containsExactly(second);
    assertThat(found("old")).isEmpty();

    store.records().revise(first.id(), bare("t", "Newer", "2026-03-10", "carb"), "tester", "");
    assertThatThrownBy(() -> store.reviews().sign(second, Standing.REJECTED, "Stale", "reviewer"))
        .hasMessageContaining("Revision 3 has replaced");
  }

  @Test
  void searchesAndPages() {
    Stream.of(
            bare("a", "Café Steam Plant", "2026-01-05", "carb"),
            bare("b", "O'Neil 100% Steel", "2026-02-05", "epa"),
            bare("c", "Café Steam Plant", "2026-02-05", "epa"),
            bare("d", "Nul\0 Works " + "x".repeat(5000), null, "carb"))
        .forEach(test -> store.records().submit(test, "tester", ""));
    store.reviews().sign(store.records().latest(1), Standing.REJECTED, "No runs.", "reviewer");
    LocalDate february = LocalDate.parse("2026-02-05");

    assertThat(found("")).containsExactly("c", "b", "a", "d");
    assertThat(found("STE")).containsExactly("c", "b", "a");
    assertThat(found("cafe steam")).containsExactly("c", "a");
    assertThat(found("o'neil 100%")).containsExactly("b");
    assertThat(found("works " + "x".repeat(60))).containsExactly("d");
    assertThat(found("' OR 1=1 --")).isEmpty();
    assertThat(found(new Search("", february, february, null, null, null, null, 9)))
        .containsExactly("c", "b");
    assertThat(found(new Search("", null, february.minusDays(1), null, null, null, null, 9)))
        .containsExactly("a");
    assertThat(found(new Search("steam", null, null, "epa", Verdict.INCOMPLETE, null, null, 9)))
        .containsExactly("c");
    assertThat(found(new Search("", null, null, null, Verdict.VALID, null, null, 9))).isEmpty();
    assertThat(found(new Search("", null, null, null, null, Standing.REJECTED, null, 9)))
        .containsExactly("a");

    List<String> paged = new ArrayList<>();
    String after = null;
    do {
      Listing.Page page =
          store.listing().find(new Search("", null, null, null, null, null, after, 1));
      page.tests().forEach(test -> paged.add(test.test()));
      after = page.next();
    } while (after != null);
    assertThat(paged).containsExactly("c", "b", "a", "d");
  }

  @Test
  void verifyNoticesEachKindOfTampering() {
    Revision revision =
        store.records().submit(bare("t", "Plant", "2026-03-10", "carb"), "tester", "").revision();
    store.reviews().comment(revision, null, "Seen", "reviewer");
    store.reviews().sign(revision, Standing.REJECTED, "No runs.", "reviewer");
    String head = Integrity.of(store, null).head();
    Stream.of("trail", "revisions", "comments", "sign_offs", "blobs").forEach(this::unguard);

    Map.of(
            "UPDATE revisions SET verdict = 'VALID'", "entry 1 records",
            "UPDATE trail SET actor = 'someone else' WHERE entry = 2", "entry 2 has been altered",
            "DELETE FROM comments", "entry 2 records",
            "DELETE FROM trail WHERE entry = 2", "lacks the entries",
            "DELETE FROM trail WHERE entry = 3", "row of sign_offs",
            "INSERT INTO comments VALUES (1, 1, 1, NULL, 'Forged')", "row of comments",
            "UPDATE listing SET verdict = 'VALID'", "record list",
            "UPDATE blobs SET content = (SELECT b.content FROM blobs b, revisions r WHERE b.sha256 = r.upload) WHERE sha256 IN (SELECT report FROM revisions)",
                "has been altered")
        .forEach(
            (tampering, fault) ->
                assertThatThrownBy(
                        () ->
                            store
                                .database()
                                .change(
                                    sql -> {
                                      sql.execute(tampering);
                                      // Throwing rolls the tampering back for the next.
                                      throw new ConflictException(
                                          Integrity.of(sql).faults().toString());
                                    }))
                    .as(tampering)
                    .hasMessageContaining(fault));

    assertThat(Integrity.of(store, head).faults()).isEmpty();
    execute("DELETE FROM sign_offs");
    execute("DELETE FROM trail WHERE entry = 3");
    assertThat(Integrity.of(store, head).faults()).anyMatch(fault -> fault.contains("cut short"));
  }

  @Test
  void replaysOnlyUnderDrlThatIsTrusted() {
    Judged honest = bare("t", "Plant", "2026-03-10", "carb");
    store.records().submit(honest, "tester", "");
    store
        .records()
        .submit(
            new Judged(
                Specimens.upload(Fixtures.document("boiler")),
                honest.test(),
                honest.report(),
                honest.rules()),
            "tester",
            "");
    SortedMap<String, String> texts = new TreeMap<>(honest.rules().files().texts());
    texts.put("logic/core.drl", texts.get("logic/core.drl") + "\nthis would not even compile");
    Judged other = bare("u", "Plant", "2026-03-10", "carb");
    store
        .records()
        .submit(
            new Judged(
                other.upload(), other.test(), other.report(), RuleBook.of(new RuleFiles(texts))),
            "tester",
            "");

    List<Replay.Outcome> outcomes = new ArrayList<>();
    new Replay(store, Replay.logicOf(List.of(RuleFiles.builtIn())))
        .all(replayed -> outcomes.add(replayed.outcome()));

    assertThat(outcomes)
        .containsExactly(
            Replay.Outcome.IDENTICAL, Replay.Outcome.DIFFERENT, Replay.Outcome.UNTRUSTED);
  }

  @Test
  void aBackupMovesEverythingToTheOtherKindOfDatabaseAndBack() throws IOException {
    Revision revision =
        store
            .records()
            .submit(judged(Fixtures.document("boiler"), "carb"), "tester", "")
            .revision();
    store.reviews().comment(revision, null, "Seen\non two lines", "reviewer");
    store.accounts().add("qa", Role.REVIEWER, PASSWORD, "admin");
    String token = store.tokens().create("qa", "", "admin");
    String head = Backup.write(store, folder.resolve("one.zip"));
    assertThatThrownBy(() -> Backup.write(store, folder.resolve("one.zip")))
        .hasMessageContaining("exists already");
    assertThatThrownBy(() -> Backup.restore(folder.resolve("one.zip"), store))
        .hasMessageContaining("holds records");

    try (Store other =
        new Store(
            store.database().shared()
                ? Database.in(folder.resolve("other"))
                : Database.at(Postgres.newDatabase()))) {
      Path forged = Files.copy(folder.resolve("one.zip"), folder.resolve("forged.zip"));
      try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(forged)) {
        Files.writeString(
            zip.getPath("comments.jsonl"),
            Files.readString(zip.getPath("comments.jsonl")).replace("Seen", "Fine"));
      }
      assertThatThrownBy(() -> Backup.restore(forged, other))
          .hasMessageContaining("does not check out");

      assertThat(Backup.restore(folder.resolve("one.zip"), other).head()).isEqualTo(head);
      assertThat(other.listing().find(Search.ALL).tests()).containsExactly(revision);
      assertThat(other.reviews().comments(revision)).isEqualTo(store.reviews().comments(revision));
      assertThat(other.trends().analyzers()).isEqualTo(store.trends().analyzers());
      assertThat(other.tokens().holderOf(token)).contains(new Account("qa", Role.REVIEWER, true));
      assertThat(
              other
                  .records()
                  .submit(bare("t", "Plant", null, "carb"), "tester", "")
                  .revision()
                  .id())
          .isEqualTo(2);
    }
  }

  @Test
  void anAmendmentIsDataAndIsPublishedOnlyOntoTheRulesItWasDraftedAgainst() {
    RuleBook rules = Fixtures.VALIDATOR.rules();
    Function<String, Amendments.Draft> draft =
        path ->
            store
                .amendments()
                .draft(
                    "carb",
                    LocalDate.parse("2026-06-01"),
                    "Why",
                    rules,
                    Map.of(path, "text"),
                    "agency");
    Stream.of("logic/core.drl", "amendments/x/y.drl", "amendments/../logic/core.yaml")
        .forEach(
            path ->
                assertThatThrownBy(() -> draft.apply(path))
                    .hasMessageContaining("catalogue files only"));
    long one = draft.apply("amendments/x/1.yaml").id();
    long two = draft.apply("amendments/x/2.yaml").id();
    assertThat(store.amendments().published().files()).isEmpty();

    assertThatThrownBy(() -> store.amendments().publish(one, "other rules", 0, "agency"))
        .isInstanceOf(ConflictException.class);
    assertThat(store.amendments().publish(one, rules.sha256(), 0, "agency").published().by())
        .isEqualTo("agency");
    assertThatThrownBy(() -> store.amendments().publish(two, rules.sha256(), 0, "agency"))
        .hasMessageContaining("have changed");
    assertThat(store.amendments().published().files()).containsOnlyKeys("amendments/x/1.yaml");
  }

  @Test
  void signInsAreThrottledAndAccessCanBeEnded() {
    store.accounts().add("QA", Role.REVIEWER, PASSWORD, "admin");
    assertThatThrownBy(() -> store.accounts().add("new", Role.REVIEWER, "short", "admin"))
        .isInstanceOf(RefusedException.class);
    String session = store.sessions().signIn("qa", PASSWORD, "here").orElseThrow();
    String token = store.tokens().create("qa", "bridge", "admin");
    for (int i = 0; i < 5; i++) {
      assertThat(store.sessions().signIn("qa", "wrong", "address " + i)).isEmpty();
    }
    assertThatThrownBy(() -> store.sessions().signIn("qa", PASSWORD, "here"))
        .isInstanceOf(ThrottledException.class);
    assertThat(later(Duration.ofMinutes(6)).signIn("qa", PASSWORD, "here")).isPresent();
    assertThat(later(Duration.ofHours(11)).holderOf(session)).isPresent();
    assertThat(later(Duration.ofHours(13)).holderOf(session)).isEmpty();

    store.tokens().revoke(store.tokens().list().get(0).id(), "admin");
    assertThat(store.tokens().holderOf(token)).isEmpty();
    store.accounts().disable("qa", "admin");
    assertThat(store.sessions().holderOf(session)).isEmpty();
    assertThat(store.sessions().signIn("qa", PASSWORD, "here")).isEmpty();
    assertThat(store.accounts().any()).isTrue();
  }

  void execute(String command) {
    store.database().change(sql -> sql.execute(command));
  }

  private Sessions later(Duration by) {
    return new Sessions(store.database(), store.accounts(), Clock.offset(Clock.systemUTC(), by));
  }

  private List<String> found(String facility) {
    return found(new Search(facility, null, null, null, null, null, null, Search.PAGE));
  }

  private List<String> found(Search search) {
    return store.listing().find(search).tests().stream().map(Revision::test).toList();
  }
}
