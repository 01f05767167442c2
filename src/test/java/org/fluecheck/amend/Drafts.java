package org.fluecheck.amend;

import static org.fluecheck.Fixtures.VALIDATOR;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.fluecheck.read.Input;
import org.fluecheck.report.Report;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.RuleBook;

/** Drafts amendments for tests, and judges the walk-through's test under them. */
public final class Drafts {
  public static final RuleBook BUILT_IN = VALIDATOR.rules();

  private Drafts() {}

  public static DraftAmendment draft(
      RuleBook book, String regulator, String date, String... settings) {
    return DraftAmendment.of(book, proposal(regulator, date, settings)).orElseThrow();
  }

  public static Proposal proposal(String regulator, String date, String... settings) {
    return new Proposal(
        regulator,
        LocalDate.parse(date),
        "A test.",
        Stream.of(settings).map(Change::parse).toList());
  }

  /** A valid test of one run, with a drift of 2.8 % of range. */
  public static Input drifting(String date) {
    try {
      String text = Files.readString(Path.of("docs/walk-through/2026-06-01.yaml"));
      return new Input(
          "test.yaml", text.replace("2026-06-01", date).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Report judge(RuleBook book, String regulator, String date) {
    return VALIDATOR.with(book).validate(drifting(date), regulator);
  }

  public static Entry entry(
      RuleBook book, String regulator, String date, String method, String rule) {
    return book.ruleSet(regulator, LocalDate.parse(date))
        .edition(method)
        .orElseThrow()
        .catalogue()
        .rules()
        .get(rule);
  }
}
