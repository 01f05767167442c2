package org.fluecheck.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.fluecheck.Fixtures;
import org.fluecheck.Validator;
import org.fluecheck.read.Submission;
import org.fluecheck.render.html.HtmlReport;
import org.fluecheck.report.Report;
import org.fluecheck.report.Verdict;
import org.fluecheck.rules.RuleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A synthetic data folder as the first format wrote it. Never write it again: when this fails, a
 * migration or a reader must be mended.
 */
class FirstFormatTest {
  private static final String HEAD =
      "5178b79e99aa945829ea86dba14fc0fd562d5854054b501bcd17734514a1ef86";

  @TempDir Path folder;

  @Test
  void opensWithEverythingInItAndTakesMore() throws IOException {
    Files.copy(
        Path.of("src/test/resources/org/fluecheck/store/format-1", Database.FILE),
        folder.resolve(Database.FILE));
    try (Store store = new Store(Database.in(folder))) {
      assertThat(Integrity.of(store, HEAD).faults()).isEmpty();
      List<Revision> revisions = store.records().revisions(1);
      assertThat(revisions)
          .extracting(Revision::verdict, Revision::standing)
          .containsExactly(
              tuple(Verdict.INVALID, Standing.REJECTED), tuple(Verdict.VALID, Standing.ACCEPTED));
      assertThat(
              store
                  .listing()
                  .find(new Search("steam", null, null, null, null, null, null, 1))
                  .tests())
          .containsExactly(revisions.get(1));
      assertThat(store.sessions().signIn("qa", "synthetic fixture password", "here")).isPresent();

      Report report = store.records().report(revisions.get(0));
      assertThat(
              report
                  .findings()
                  .get(store.reviews().comments(revisions.get(0)).get(0).finding())
                  .rule())
          .isEqualTo("analyzer.drift");
      assertThat(HtmlReport.fragment(report, "")).contains("3.6 % of range");

      Validator amended =
          Fixtures.VALIDATOR.with(RuleFiles.builtIn().with(store.amendments().published().files()));
      Submission boiler = store.records().upload(revisions.get(1)).read();
      assertThat(
              amended
                  .with(amended.rules().asOf(LocalDate.parse("2026-06-01")))
                  .validate(boiler, null)
                  .verdict())
          .isEqualTo(Verdict.INVALID);

      store.records().submit(Specimens.bare("new", "Plant", null, "carb"), "qa", "");
      assertThat(Integrity.of(store, HEAD).faults()).isEmpty();
    }
  }
}
