package org.fluecheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.fluecheck.cases.Edits;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;

/** What must hold for every document, tried on the fixtures with values removed or changed. */
class ValidatorPropertiesTest {
  private static final String SEED = "20260310";

  /** Removing one of these removes a whole measurement, or a claim and not evidence. */
  private static final Pattern NO_EVIDENCE =
      Pattern.compile(
          "/runs/\\d+(/(instrumental|gasAnalysis|moisture|bagSample|velocity))?|/analyzers/\\d+|/runs/\\d+/instrumental/readings/\\w+|/regulator");

  /**
   * A recorded value that is worse the further it is moved in its direction, and the rule that it
   * bears on.
   */
  record Worsening(
      String example, String pointer, String unit, double from, double step, String rule) {}

  @Provide
  Arbitrary<String> examples() {
    return Arbitraries.of("boiler", "coal", "metric", "refinery", "full", "measured-flow");
  }

  @Provide
  Arbitrary<String> regulators() {
    return Arbitraries.of("carb", "epa");
  }

  @Provide
  Arbitrary<Worsening> worsenings() {
    return Arbitraries.of(
        new Worsening(
            "boiler",
            "/analyzers/0/calibrations/0/high/response",
            "",
            90,
            0.05,
            "analyzer.calibration-error"),
        new Worsening("boiler", "/analyzers/2/biasChecks/1/zero", "", 0.1, 0.01, "analyzer.bias"),
        new Worsening(
            "boiler", "/analyzers/0/biasChecks/3/upscale", "", 48.9, -0.05, "analyzer.drift"),
        new Worsening("boiler", "/analyzers/1/interference", "", 0, 0.05, "analyzer.interference"),
        new Worsening(
            "boiler", "/analyzers/0/converterEfficiency", "%", 95, -0.1, "analyzer.converter"),
        new Worsening(
            "boiler", "/runs/0/instrumental/readings/NOx/average", "", 60, 0.5, "analyzer.scale"),
        new Worsening("boiler", "/analyzers/0/responseTime", "s", 10, 5, "analyzer.dwell"),
        new Worsening(
            "coal",
            "/runs/0/moisture/leakChecks/after/rate",
            "cfm",
            0,
            0.0005,
            "moisture.leak-after"),
        new Worsening(
            "coal",
            "/runs/0/moisture/points/3/exitTemperature",
            "F",
            60,
            0.2,
            "moisture.exit-temperature"),
        new Worsening("coal", "/runs/0/gasAnalysis/volume", "L", 36, -0.2, "gas.volume"),
        new Worsening(
            "coal", "/runs/0/gasAnalysis/analyses/2/co2", "", 12.9, 0.01, "gas.replicates"),
        new Worsening(
            "refinery",
            "/colorimetry/manifoldLeakCheck/rise",
            "mmHg",
            0,
            0.02,
            "lab.manifold-leak"));
  }

  @Property(seed = SEED, tries = 400)
  void removingEvidenceNeverTurnsAnIncompleteTestValid(
      @ForAll("examples") String example,
      @ForAll("regulators") String regulator,
      @ForAll Random random) {
    JsonNode document = Fixtures.document(example);
    boolean wasIncomplete = false;
    for (int removed = 0; removed < 6; removed++) {
      List<String> evidence =
          pointers(document).stream().filter(NO_EVIDENCE.asMatchPredicate().negate()).toList();
      JsonNode less = document.deepCopy();
      String pointer = evidence.get(random.nextInt(evidence.size()));
      Edits.remove(less, pointer);
      Verdict verdict = judged(less, regulator).map(Report::verdict).orElse(null);
      if (verdict != null) {
        assertThat(wasIncomplete && verdict == Verdict.VALID)
            .as("valid once %s is removed from %s", pointer, document)
            .isFalse();
        wasIncomplete = verdict == Verdict.INCOMPLETE;
        document = less;
      }
    }
  }

  @Property(seed = SEED, tries = 600)
  void noRuleBreaksOrStaysSilentWhateverIsAbsentOrZero(
      @ForAll("examples") String example,
      @ForAll("regulators") String regulator,
      @ForAll Random random) {
    JsonNode document = Fixtures.document(example);
    for (int changed = 0; changed < 4; changed++) {
      List<String> pointers = pointers(document);
      // Short pointers are few, but remove the most.
      String pointer =
          Stream.generate(() -> pointers.get(random.nextInt(pointers.size())))
              .limit(1L + random.nextInt(6))
              .min(Comparator.comparing(String::length))
              .orElseThrow();
      JsonNode value = document.at(pointer);
      if (value.isNumber() && random.nextBoolean()) {
        Edits.set(document, pointer, IntNode.valueOf(0));
      } else if (value.asText().matches("[\\d.]+ .+") && random.nextBoolean()) {
        Edits.set(document, pointer, TextNode.valueOf(value.asText().replaceFirst("[\\d.]+", "0")));
      } else {
        Edits.remove(document, pointer);
      }
    }
    assertThat(
            judged(document, regulator).map(Report::findings).orElse(List.of()).stream()
                .filter(finding -> finding.status() == Status.ERROR)
                .map(finding -> finding.rule() + ": " + finding.message()))
        .as("%s", document)
        .isEmpty();
  }

  @Property(seed = SEED, tries = 300)
  void aWorseReadingNeverGivesABetterStatus(
      @ForAll("worsenings") Worsening reading,
      @ForAll("regulators") String regulator,
      @ForAll @IntRange(max = 100) int first,
      @ForAll @IntRange(max = 100) int second) {
    assertThat(statusAt(reading, Math.max(first, second), regulator))
        .isGreaterThanOrEqualTo(statusAt(reading, Math.min(first, second), regulator));
  }

  @Property(seed = SEED, tries = 30)
  void theOrderOfAnalyzersAndOfTheirChecksDoesNotMatter(
      @ForAll("regulators") String regulator, @ForAll Random random) {
    JsonNode document = Fixtures.tree(Path.of("fixtures/failing/drift.json"));
    List<String> before = outcomes(Fixtures.validate(document, regulator));
    shuffle((ArrayNode) document.get("analyzers"), random);
    document
        .get("analyzers")
        .forEach(analyzer -> shuffle((ArrayNode) analyzer.get("biasChecks"), random));
    assertThat(outcomes(Fixtures.validate(document, regulator))).isEqualTo(before);
  }

  @Property(seed = SEED)
  void theSameInputGivesTheSameBytes(
      @ForAll("examples") String example, @ForAll("regulators") String regulator) {
    JsonNode document = Fixtures.document(example);
    assertThat(Json.compact(Fixtures.validate(document, regulator)))
        .isEqualTo(Json.compact(Fixtures.validate(document, regulator)));
  }

  private static Status statusAt(Worsening reading, int steps, String regulator) {
    BigDecimal value =
        BigDecimal.valueOf(reading.step())
            .multiply(BigDecimal.valueOf(steps))
            .add(BigDecimal.valueOf(reading.from()));
    JsonNode document =
        Fixtures.set(
            Fixtures.document(reading.example()),
            reading.pointer(),
            value.toPlainString() + " " + reading.unit());
    return Fixtures.status(Fixtures.validate(document, regulator), reading.rule(), null, null);
  }

  private static Optional<Report> judged(JsonNode document, String regulator) {
    try {
      return Optional.of(Fixtures.validate(document, regulator));
    } catch (RefusedException e) {
      return Optional.empty();
    }
  }

  private static List<String> outcomes(Report report) {
    return Stream.concat(
            report.findings().stream()
                .map(
                    finding ->
                        finding.rule() + finding.run() + finding.status() + finding.message()),
            report.results().stream()
                .map(result -> result.name() + result.run() + result.subject() + result.value()))
        .toList();
  }

  private static void shuffle(ArrayNode list, Random random) {
    List<JsonNode> items = new ArrayList<>(list.valueStream().toList());
    Collections.shuffle(items, random);
    list.removeAll().addAll(items);
  }

  private static List<String> pointers(JsonNode document) {
    List<String> found = new ArrayList<>();
    gather(document, "", found);
    return found;
  }

  private static void gather(JsonNode node, String at, List<String> found) {
    List<String> children =
        node.isArray()
            ? IntStream.range(0, node.size()).mapToObj(String::valueOf).toList()
            : node.propertyStream().map(Map.Entry::getKey).toList();
    for (String child : children) {
      found.add(at + "/" + child);
      gather(node.at("/" + child), at + "/" + child, found);
    }
  }
}
