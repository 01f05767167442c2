package org.fluecheck.calculate.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.fluecheck.Fixtures;
import org.fluecheck.document.GasAnalysis;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.Test;

class TripleTest {
  /** In tenths of a percent, against a search of every triple in whole numbers. */
  @Property(seed = "20260310")
  void theTripleIsTheOneThatASearchOfAllWouldPick(
      @ForAll @Size(min = 3, max = 12) List<@IntRange(min = 30, max = 55) Integer> tenths) {
    List<List<Integer>> all = new ArrayList<>();
    for (int a = 0; a < tenths.size(); a++) {
      for (int b = a + 1; b < tenths.size(); b++) {
        for (int c = b + 1; c < tenths.size(); c++) {
          all.add(List.of(a, b, c));
        }
      }
    }
    Optional<List<Integer>> expected =
        all.stream()
            .filter(
                places ->
                    spread(places, tenths)
                        <= (places.stream().mapToInt(tenths::get).sum() <= 120 ? 2 : 3))
            .sorted(
                Comparator.comparing((List<Integer> places) -> places.get(2))
                    .thenComparing(places -> spread(places, tenths)))
            .findFirst();
    List<BigDecimal> values = tenths.stream().map(BigDecimal::valueOf).toList();

    assertThat(
            Triple.firstAgreeing(
                    values,
                    BigDecimal.valueOf(3),
                    triple ->
                        triple.spread().intValue() <= (triple.mean().doubleValue() <= 40 ? 2 : 3))
                .map(Triple::places))
        .isEqualTo(expected);
    assertThat(Triple.closest(values).spread().intValue())
        .isEqualTo(all.stream().mapToInt(places -> spread(places, tenths)).min().orElseThrow());
  }

  @Test
  void manyAnalysesThatNeverAgreeCostFewComparisons() {
    List<BigDecimal> values =
        IntStream.range(0, GasAnalysis.MAX_ANALYSES)
            .mapToObj(i -> BigDecimal.valueOf(2L * i))
            .toList();
    List<Triple> tried = new ArrayList<>();

    assertThat(Triple.firstAgreeing(values, BigDecimal.valueOf(6), triple -> !tried.add(triple)))
        .isEmpty();
    assertThat(tried).hasSizeLessThan(3 * values.size());
  }

  @Test
  void moreAnalysesThanTheLimitAreRefused() {
    String analyses = Collections.nCopies(GasAnalysis.MAX_ANALYSES + 1, "{co2: 13}").toString();
    JsonNode document =
        Fixtures.set(Fixtures.document("coal"), "/runs/0/gasAnalysis/analyses", analyses);

    assertThatThrownBy(() -> Fixtures.validate(document, "carb"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("the limit is " + GasAnalysis.MAX_ANALYSES);
  }

  private static int spread(List<Integer> places, List<Integer> tenths) {
    List<Integer> three = places.stream().map(tenths::get).toList();
    return Collections.max(three) - Collections.min(three);
  }
}
