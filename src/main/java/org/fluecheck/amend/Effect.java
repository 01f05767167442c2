package org.fluecheck.amend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** What a change of rules does to one test. */
public record Effect(
    @Field("test id") @Nullable String test,
    @Field("regulator id") String regulator,
    @Field("verdict under the old rules") Verdict before,
    @Field("verdict under the new rules") Verdict after,
    @Field("runs whose verdict changes") List<Shift> runs,
    @Field("findings whose status changes, or that come or go") List<Shift> findings,
    @Field("permit limits whose standing changes") List<Shift> limits,
    @Field("rounded results that change") List<Shift> results) {

  private static final String NONE = "none";

  /** One thing that comes out differently. */
  public record Shift(
      @Field("what it is") String what,
      @Field("under the old rules; none if it was not there") String before,
      @Field("under the new rules; none if it is gone") String after,
      @Field("the finding's message") @Nullable String message) {

    public String sentence() {
      return what + ": " + before + " -> " + after + (message == null ? "" : ". " + message);
    }
  }

  private record State(String word, @Nullable String message) {}

  /** Compares two reports on one document. */
  public static Effect between(Report before, Report after) {
    return new Effect(
        after.test(),
        after.regulator(),
        before.verdict(),
        after.verdict(),
        shifts(
            before.runs(),
            after.runs(),
            run -> "run " + run.id(),
            run -> new State(Spelling.of(run.verdict()), null)),
        shifts(
            before.findings(),
            after.findings(),
            Effect::nameOf,
            finding -> new State(Spelling.of(finding.status()), finding.message())),
        shifts(
            before.compliance(),
            after.compliance(),
            Compliance::title,
            limit -> new State(Spelling.of(limit.status()), limit.message())),
        shifts(
            before.results(),
            after.results(),
            result -> nameOf(result.name(), result.run(), result.subject(), result.unit()),
            result -> new State(result.rounded().toPlainString(), null)));
  }

  /** Whether anything comes out differently. */
  public boolean changes() {
    return before != after || !shifts().isEmpty();
  }

  /** Runs, findings, limits and results together. */
  public List<Shift> shifts() {
    return Stream.of(runs, findings, limits, results).flatMap(List::stream).toList();
  }

  private static String nameOf(Finding finding) {
    return nameOf(finding.rule(), finding.run(), finding.subject(), finding.part());
  }

  private static String nameOf(
      String name, @Nullable String run, @Nullable String subject, @Nullable String part) {
    return Stream.of(name, run == null ? null : "run " + run, subject, part)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  private static <T> List<Shift> shifts(
      List<T> before, List<T> after, Function<T, String> name, Function<T, State> state) {
    Map<String, State> old = byName(before, name, state);
    List<Shift> shifts = new ArrayList<>();
    byName(after, name, state)
        .forEach(
            (what, now) -> {
              State was = Objects.requireNonNullElse(old.remove(what), new State(NONE, null));
              if (!was.word().equals(now.word())) {
                shifts.add(new Shift(what, was.word(), now.word(), now.message()));
              }
            });
    old.forEach((what, was) -> shifts.add(new Shift(what, was.word(), NONE, null)));
    return shifts;
  }

  /** Things that share a name are told apart by their order. */
  private static <T> Map<String, State> byName(
      List<T> items, Function<T, String> name, Function<T, State> state) {
    Map<String, Integer> seen = new HashMap<>();
    Map<String, State> states = new LinkedHashMap<>();
    for (T item : items) {
      String what = name.apply(item);
      int count = seen.merge(what, 1, Integer::sum);
      states.put(count == 1 ? what : what + " (" + count + ")", state.apply(item));
    }
    return states;
  }
}
