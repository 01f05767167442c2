package org.fluecheck.rules.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fluecheck.calculate.permit.LimitedEmission;
import org.fluecheck.document.PermitLimit;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Terms;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A fact: one permit limit on its way to a standing. DRL picks its runs, then judges their mean.
 */
public final class LimitTrial {
  private static final int MARGIN_DIGITS = 3;

  private final LimitedEmission emission;
  private final PermitLimit limit;
  private final Set<String> included = new HashSet<>();
  private final Set<String> obstacles = new TreeSet<>();
  private final Set<String> remarks = new TreeSet<>();
  private Compliance.@Nullable Standing standing;

  /**
   * A fact: one run that is not void, under one limit.
   *
   * @param lacks why it has no value, in words; null if it has one
   * @param value null if it has none
   * @param max the limit, in the unit of {@code value}
   * @param load null unless it is recorded in the unit of {@code minLoad}
   */
  public record TrialRun(
      LimitTrial trial,
      String id,
      Verdict verdict,
      @Nullable String lacks,
      @Nullable BigDecimal value,
      BigDecimal max,
      @Nullable Quantity length,
      @Nullable Quantity minLength,
      @Nullable Quantity load,
      @Nullable Quantity minLoad) {}

  /** A fact: the test's verdict, and whether the document says that its runs are not all. */
  public record TestStanding(Verdict verdict, boolean partial) {}

  /**
   * A fact: the mean of the runs that DRL included, in the limit's unit.
   *
   * @param value null if it included none
   */
  public record Mean(
      LimitTrial trial, @Nullable BigDecimal value, BigDecimal max, boolean hindered) {}

  LimitTrial(LimitedEmission emission) {
    this.emission = emission;
    this.limit = Objects.requireNonNull(emission.limit().value());
  }

  /** For DRL: takes a run into the mean. */
  public void include(String run) {
    included.add(run);
  }

  /** For DRL: says why the test cannot show compliance, in a sentence. */
  public void hinder(String because) {
    obstacles.add(because);
  }

  /** For DRL: says what a reader should know, in a sentence. */
  public void remark(String words) {
    remarks.add(words);
  }

  /** For DRL: gives a standing. Of several, the worst stands. */
  public void give(Compliance.Standing found) {
    if (standing == null || found.compareTo(standing) > 0) {
      standing = found;
    }
  }

  boolean isDecided() {
    return standing != null;
  }

  List<TrialRun> runs(Function<String, Verdict> verdicts) {
    return emission.runs().stream()
        .map(
            run ->
                new TrialRun(
                    this,
                    run.id(),
                    verdicts.apply(run.id()),
                    lacks(run.value()),
                    reported(run.value().value()),
                    limit.allowance().max().value(),
                    run.length(),
                    limit.minRunLength(),
                    run.load(),
                    limit.minLoad()))
        .toList();
  }

  Mean mean() {
    return new Mean(
        this,
        meanTerm().map(Term::value).map(Decimals::settle).orElse(null),
        limit.allowance().max().value(),
        !obstacles.isEmpty());
  }

  Compliance writeUp() {
    Quantity max = limit.allowance().max();
    BigDecimal mean = mean().value();
    BigDecimal margin = mean == null ? null : max.value().subtract(mean);
    BigDecimal percent =
        margin == null ? null : Decimals.divide(margin.movePointRight(2), max.value());
    Set<String> inputs = new LinkedHashSet<>(List.of(emission.limit().pointer()));
    meanTerm().ifPresent(term -> term.addInputsTo(inputs));
    List<String> runs = inMean().map(LimitedEmission.InRun::id).toList();
    List<String> sentences = new ArrayList<>();
    String working = null;
    if (mean == null || margin == null || percent == null) {
      sentences.add("No valid run gives a value.");
    } else {
      String shown =
          max.unit()
              .after(
                  Sentences.number(mean, new Bounds(null, false, max.value(), false, max.unit())));
      sentences.add(
          (runs.size() == 1
                  ? "Run " + runs.get(0) + " gives "
                  : "The mean of runs " + String.join(", ", runs) + " is ")
              + shown
              + ", "
              + marginInWords(margin, percent, max.unit())
              + ".");
      working = meanTerm().orElseThrow().working() + " = " + shown;
    }
    sentences.addAll(obstacles);
    sentences.addAll(remarks);
    return new Compliance(
        limit.gas().spelling(),
        limit.allowance().toString(),
        limit.condition(),
        Objects.requireNonNullElse(standing, Compliance.Standing.UNDETERMINED),
        emission.result(),
        max.value(),
        max.unit().symbol(),
        reported(mean),
        reported(margin),
        reported(percent),
        runs,
        String.join(" ", sentences),
        working,
        List.copyOf(inputs));
  }

  private Stream<LimitedEmission.InRun> inMean() {
    return emission.runs().stream().filter(run -> included.contains(run.id()));
  }

  private Optional<Term> meanTerm() {
    List<Term> values = inMean().map(LimitedEmission.InRun::value).toList();
    return values.isEmpty() ? Optional.empty() : Optional.of(Terms.mean(values));
  }

  private static String marginInWords(BigDecimal margin, BigDecimal percent, Unit unit) {
    return margin.signum() == 0
        ? "exactly the limit"
        : unit.after(Decimals.show(margin.abs(), MARGIN_DIGITS))
            + " ("
            + Decimals.show(percent.abs(), MARGIN_DIGITS)
            + " %) "
            + (margin.signum() > 0 ? "under" : "over")
            + " the limit";
  }

  private static @Nullable String lacks(Term value) {
    if (!value.isAbsent()) {
      return value.isKnown() ? null : value.undefinedBecause().orElse("its inputs give none");
    }
    Set<String> labels = new LinkedHashSet<>();
    value.addAbsentLabelsTo(labels);
    return "not recorded: " + String.join(", ", labels);
  }

  private static @Nullable BigDecimal reported(@Nullable BigDecimal value) {
    return value == null ? null : Decimals.reported(value);
  }
}
