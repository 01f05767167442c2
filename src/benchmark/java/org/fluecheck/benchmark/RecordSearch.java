package org.fluecheck.benchmark;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.fluecheck.Validator;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Json;
import org.fluecheck.store.Database;
import org.fluecheck.store.Judged;
import org.fluecheck.store.NamedFile;
import org.fluecheck.store.Search;
import org.fluecheck.store.Store;
import org.fluecheck.store.Upload;

/** Listing and searching the records in SQLite, at 1,000 stored tests and at 100,000. */
final class RecordSearch {
  private static final LocalDate FIRST_DAY = LocalDate.parse("2024-01-01");
  private static final List<Search> SEARCHES =
      List.of(
          Search.ALL,
          new Search("plant 7", null, null, null, null, null, null, Search.PAGE),
          new Search(
              "",
              FIRST_DAY,
              FIRST_DAY.plusDays(90),
              "epa",
              Verdict.INCOMPLETE,
              null,
              null,
              Search.PAGE),
          new Search("absent", null, null, null, Verdict.VALID, null, null, Search.PAGE));

  private RecordSearch() {}

  static List<Row> run(Path scratch) {
    Validator validator = Validator.builtIn();
    try (Store store = new Store(Database.in(scratch))) {
      IntStream.range(0, 1000).forEach(i -> store(i, store, validator));
      double few = millis(store);
      IntStream.range(1000, 100_000).forEach(i -> store(i, store, validator));
      return List.of(
          Row.ratio(
              "Record list and search at 100,000 tests, against 1,000",
              millis(store),
              few,
              "ms",
              2));
    }
  }

  private static double millis(Store store) {
    return Row.medianMillis(1000, () -> SEARCHES.forEach(store.listing()::find));
  }

  /** Documents with no runs, since what is searched is the same and they are quick to store. */
  private static void store(int number, Store store, Validator validator) {
    ObjectNode document =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", "test-" + number)
            .put("date", FIRST_DAY.plusDays(number * 7L % 1000).toString());
    document.putObject("source").put("facility", "Plant " + number % 20);
    Upload upload =
        new Upload(
            List.of(new NamedFile(NamedFile.Kind.DOCUMENT, "test.json", Json.compact(document))));
    store
        .records()
        .submit(Judged.of(upload, validator, number % 3 == 0 ? "carb" : "epa"), "benchmark", "");
  }
}
