package org.fluecheck.calculate.gas;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fluecheck.quantity.Decimals;

/** Three of a list of replicates, by their places in it, in order. */
record Triple(List<Integer> places, BigDecimal sum, BigDecimal lowest, BigDecimal highest) {
  static final int SIZE = 3;

  /**
   * Of the triples that agree, the one complete earliest, then the tightest, then the earliest: the
   * analyst stops as soon as three agree, so later analyses cannot move the result.
   *
   * <p>Only values within reach of the newest are paired with it. Those are always few, or three of
   * them would already have agreed.
   *
   * @param reach no triple with a greater spread agrees
   */
  static Optional<Triple> firstAgreeing(
      List<BigDecimal> values, BigDecimal reach, Predicate<Triple> agrees) {
    return IntStream.range(SIZE - 1, values.size())
        .mapToObj(last -> tightest(endingAt(last, values, reach).filter(agrees)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The triple with the least spread, whose values are neighbours in size. There must be three. */
  static Triple closest(List<BigDecimal> values) {
    List<Integer> bySize =
        IntStream.range(0, values.size())
            .boxed()
            .sorted(Comparator.comparing(values::get))
            .toList();
    return tightest(
            IntStream.rangeClosed(SIZE, values.size())
                .mapToObj(
                    end -> at(bySize.subList(end - SIZE, end).stream().sorted().toList(), values)))
        .orElseThrow();
  }

  BigDecimal spread() {
    return highest.subtract(lowest);
  }

  BigDecimal mean() {
    return Decimals.divide(sum, BigDecimal.valueOf(SIZE));
  }

  /** How far the farthest of the three lies from their mean. */
  BigDecimal deviation() {
    BigDecimal mean = mean();
    return highest.subtract(mean).max(mean.subtract(lowest));
  }

  <T> List<T> of(List<T> items) {
    return places.stream().map(items::get).toList();
  }

  private static Triple at(List<Integer> places, List<BigDecimal> values) {
    List<BigDecimal> three = places.stream().map(values::get).toList();
    return new Triple(
        places,
        three.stream().reduce(BigDecimal.ZERO, BigDecimal::add),
        Collections.min(three),
        Collections.max(three));
  }

  private static Optional<Triple> tightest(Stream<Triple> triples) {
    return triples.reduce((best, next) -> next.spread().compareTo(best.spread()) < 0 ? next : best);
  }

  private static Stream<Triple> endingAt(int last, List<BigDecimal> values, BigDecimal reach) {
    List<Integer> near =
        IntStream.range(0, last)
            .filter(i -> values.get(i).subtract(values.get(last)).abs().compareTo(reach) <= 0)
            .boxed()
            .toList();
    return near.stream()
        .flatMap(
            first ->
                near.stream()
                    .filter(second -> second > first)
                    .map(second -> at(List.of(first, second, last), values)));
  }
}
