package org.fluecheck.amend;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.fluecheck.Validator;
import org.fluecheck.read.Submission;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** Replays tests under old and new rules. It is safe for many threads. */
public record Impact(Validator before, Validator after) {

  /** How many tests were replayed, and how they came out. */
  public record Tally(
      @Field("tests replayed") int tests,
      @Field("tests whose verdict is worse") int worse,
      @Field("tests whose verdict is better") int better,
      @Field("tests that keep their verdict, but differ within") int within) {

    public static final Tally NONE = new Tally(0, 0, 0, 0);

    public Tally with(Effect effect) {
      int shift = effect.after().compareTo(effect.before());
      return new Tally(
          tests + 1,
          worse + (shift > 0 ? 1 : 0),
          better + (shift < 0 ? 1 : 0),
          within + (shift == 0 && effect.changes() ? 1 : 0));
    }

    public String sentence() {
      return "Tests replayed: "
          + tests
          + ". Verdict worse: "
          + worse
          + "; better: "
          + better
          + "; the same, but with other changes: "
          + within
          + "; no change: "
          + (tests - worse - better - within)
          + ".";
    }
  }

  /** What a draft does to tests on their own dates: nothing, to those dated before it. */
  public static Impact of(Validator inService, DraftAmendment draft) {
    return new Impact(inService, inService.with(draft.book()));
  }

  /** Judges every test as if it were made on one day, which shows what past tests would meet. */
  public Impact asOf(LocalDate date) {
    return new Impact(before.with(before.rules().asOf(date)), after.with(after.rules().asOf(date)));
  }

  /**
   * Judges one test both ways.
   *
   * @param regulator overrides the document's
   * @throws RefusedException if either set of rules lacks the regulator
   */
  public Effect on(Submission submission, @Nullable String regulator) {
    return Effect.between(
        before.validate(submission, regulator), after.validate(submission, regulator));
  }

  /** Judges each test under its document's regulator, one at a time as the stream is read. */
  public Stream<Effect> on(Stream<Submission> submissions) {
    return submissions.map(submission -> on(submission, null));
  }
}
