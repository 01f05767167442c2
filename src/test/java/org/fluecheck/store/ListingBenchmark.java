package org.fluecheck.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fluecheck.report.Verdict;

/**
 * Times the record list at 1,000 and at 100,000 stored tests, on SQLite and PostgreSQL. The rows
 * are synthetic: they share one report, which the list never reads.
 */
public final class ListingBenchmark {
  private static final int FEW = 1_000;
  private static final int MANY = 100_000;
  private static final int ROUNDS = 1_000;
  private static final List<String> KINDS =
      List.of("Steam Plant", "Refinery", "Cement Works", "Glass Works", "Power Station");

  private ListingBenchmark() {}

  public static void main(String... args) throws IOException {
    java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.OFF);
    Path folder = Files.createTempDirectory("fluecheck-listing");
    compare("SQLite", Database.in(folder.resolve("few")), Database.in(folder.resolve("many")));
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
    compare("PostgreSQL", Database.at(Postgres.newDatabase()), Database.at(Postgres.newDatabase()));
  }

  private static Map<String, Search> searches() {
    LocalDate from = LocalDate.parse("2023-01-01");
    Map<String, Search> searches = new LinkedHashMap<>();
    searches.put("first page", Search.ALL);
    searches.put(
        "a page in the middle",
        new Search("", null, null, null, null, null, "2023-06-01_500", Search.PAGE));
    searches.put(
        "a word of many facilities",
        new Search("works", null, null, null, null, null, null, Search.PAGE));
    searches.put(
        "a facility that is not there",
        new Search("nowhere", null, null, null, null, null, null, Search.PAGE));
    searches.put(
        "dates, regulator and verdict",
        new Search("", from, from.plusYears(2), "epa", Verdict.INVALID, null, null, Search.PAGE));
    searches.put(
        "facility, dates and verdict",
        new Search("refin", from, from.plusYears(3), null, Verdict.VALID, null, null, Search.PAGE));
    return searches;
  }

  private static void compare(String name, Database small, Database large) {
    try (Store few = filled(small, FEW);
        Store many = filled(large, MANY)) {
      searches()
          .forEach(
              (what, search) -> {
                long[] fewTimes = new long[ROUNDS];
                long[] manyTimes = new long[ROUNDS];
                // In turns, so that whatever else the machine does falls on both alike.
                for (int round = -ROUNDS; round < ROUNDS; round++) {
                  fewTimes[Math.max(round, 0)] = time(few, search);
                  manyTimes[Math.max(round, 0)] = time(many, search);
                }
                System.out.printf(
                    Locale.ROOT,
                    "%-11s %-30s %6.2f ms %6.2f ms  ratio %.2f  (rows %d, %d)%n",
                    name,
                    what,
                    median(fewTimes),
                    median(manyTimes),
                    median(manyTimes) / median(fewTimes),
                    few.listing().find(search).tests().size(),
                    many.listing().find(search).tests().size());
              });
    }
  }

  private static long time(Store store, Search search) {
    long start = System.nanoTime();
    store.listing().find(search);
    return System.nanoTime() - start;
  }

  private static double median(long[] nanos) {
    Arrays.sort(nanos);
    return nanos[nanos.length / 2] / 1e6;
  }

  private static Store filled(Database database, int tests) {
    Store store = new Store(database);
    String rules =
        store
            .records()
            .submit(Specimens.bare("first", "First", "2020-01-01", "carb"), "tester", "")
            .revision()
            .rulesSha256();
    Random random = new Random(1);
    database.change(
        sql -> {
          String blob = Blobs.put(sql, new byte[0]);
          for (long id = 2; id <= tests; id++) {
            int facility = random.nextInt(tests / 20);
            Revision test =
                new Revision(
                    id,
                    1,
                    "test-" + id,
                    "Site " + facility + " " + KINDS.get(facility % KINDS.size()),
                    "Unit 1",
                    LocalDate.parse("2020-01-01").plusDays(random.nextInt(2500)).toString(),
                    random.nextBoolean() ? "carb" : "epa",
                    Verdict.values()[random.nextInt(3)],
                    List.of(),
                    Standing.OPEN,
                    "",
                    new Stamp("tester", ""),
                    null,
                    rules);
            sql.insert("trail", id, "", "tester", Trail.Action.SUBMITTED, "", "", "");
            sql.insert(
                "revisions",
                id,
                id,
                1,
                "key-" + id,
                blob,
                blob,
                rules,
                test.test(),
                test.facility(),
                test.unit(),
                test.date(),
                test.regulator(),
                test.verdict(),
                "",
                "");
            Listing.add(sql, test);
          }
        });
    if (database.shared()) {
      // Autovacuum would have done so by the time that a desk held this many.
      database.change(sql -> sql.execute("ANALYZE"));
    }
    return store;
  }
}
