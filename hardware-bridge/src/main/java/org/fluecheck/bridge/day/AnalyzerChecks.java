package org.fluecheck.bridge.day;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.bridge.plan.GasLevel;
import org.fluecheck.bridge.plan.Plan;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Gathers one analyzer's gas phases into calibrations and bias checks. */
final class AnalyzerChecks {
  private final Day day;
  private final Track track;
  private final List<Step> steps;

  /** One gas given to this analyzer, and its response if that settled. */
  private record Step(Phase phase, GasLevel level, @Nullable Plateau plateau) {
    /** The field of a check that it fills. */
    String slot() {
      return phase.atProbe() && level != GasLevel.ZERO ? "upscale" : Spelling.of(level);
    }
  }

  AnalyzerChecks(Day day, Track track) {
    this.day = day;
    this.track = track;
    steps =
        day.phases().stream()
            .filter(phase -> phase.mark().levels().containsKey(track.gas()))
            .map(
                phase ->
                    new Step(
                        phase,
                        Objects.requireNonNull(phase.mark().levels().get(track.gas())),
                        Plateau.of(track, phase, day.now()).orElse(null)))
            .toList();
  }

  /** Adds the checks, adjustments and response time to the analyzer's block. */
  void writeInto(ObjectNode analyzer) {
    List<Step> previous = List.of();
    for (List<Step> check : checks()) {
      if (!check.get(0).phase().atProbe()) {
        calibration(check, analyzer.withArray("calibrations").addObject());
      } else if (!onlyReturnsToZero(check, previous)) {
        biasCheck(check, analyzer.withArray("biasChecks").addObject());
      }
      previous = check;
    }
    for (JournalEntry entry : adjustments()) {
      analyzer
          .withArray("adjustments")
          .addObject()
          .put("time", DayDocument.written(Day.timeOf(entry)))
          .put(
              "of",
              Day.markOf(entry).kind() == Mark.Kind.SYSTEM_ADJUSTED
                  ? "sampling-system"
                  : "analyzer");
    }
    Quantity stated = statedResponse(analyzer);
    measuredResponses().entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(longest -> longest.getValue().compareTo(Plan.duration(stated, 0)) > 0)
        .ifPresent(
            longest -> {
              analyzer.put("responseTime", longest.getValue().toSeconds() + " s");
              DayDocument.traceOf(analyzer).put("responseTimeFromMark", longest.getKey());
            });
  }

  private static @Nullable Quantity statedResponse(ObjectNode analyzer) {
    try {
      return analyzer.hasNonNull("responseTime")
          ? Quantity.parse(analyzer.get("responseTime").asText(), Dimension.DURATION)
          : null;
    } catch (IllegalArgumentException e) {
      throw new RefusedException(String.valueOf(e.getMessage()));
    }
  }

  /** The longest of the stated and the measured response times; zero if there is none. */
  Duration responseTime() {
    return Stream.concat(
            measuredResponses().values().stream(),
            Stream.of(Plan.duration(track.analyzer().responseTime(), 0)))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** By mark, the steps between two gases at the probe, up to the first run that follows one. */
  private Map<Integer, Duration> measuredResponses() {
    Map<Integer, Duration> times = new LinkedHashMap<>();
    for (int i = 1; i < steps.size(); i++) {
      Step before = steps.get(i - 1);
      Step step = steps.get(i);
      if (!times.isEmpty() && runBoundaryBetween(before, step)) {
        break;
      }
      if (before.phase().atProbe()
          && step.phase().atProbe()
          && step.phase().start().equals(before.phase().end())
          && before.plateau() != null
          && step.plateau() != null) {
        step.plateau()
            .responseTime(track, step.phase(), before.plateau())
            .ifPresent(time -> times.put(step.phase().entry(), time));
      }
    }
    return times;
  }

  /** A gas that is given again starts a new check, so that no response is ever overwritten. */
  private List<List<Step>> checks() {
    List<List<Step>> checks = new ArrayList<>();
    List<Step> check = new ArrayList<>();
    for (Step step : steps) {
      if (check.isEmpty()
          || !sameSitting(check.get(check.size() - 1), step)
          || check.stream()
              .anyMatch(other -> other.slot().equals(step.slot()) && other.plateau() != null)) {
        check = new ArrayList<>();
        checks.add(check);
      }
      check.removeIf(other -> other.slot().equals(step.slot()));
      check.add(step);
    }
    return checks;
  }

  private boolean sameSitting(Step earlier, Step later) {
    return earlier.phase().atProbe() == later.phase().atProbe()
        && !runBoundaryBetween(earlier, later)
        && adjustments().stream()
            .noneMatch(
                entry -> entry.n() > earlier.phase().entry() && entry.n() < later.phase().entry());
  }

  private boolean runBoundaryBetween(Step earlier, Step later) {
    return day.runs().stream()
        .flatMap(run -> Stream.concat(Stream.of(run.start()), Stream.ofNullable(run.end())))
        .anyMatch(
            time -> time.isAfter(earlier.phase().start()) && !time.isAfter(later.phase().start()));
  }

  /** Zero gas after a whole check, which reads as it did before, only times the way down. */
  private boolean onlyReturnsToZero(List<Step> check, List<Step> previous) {
    Step step = check.get(0);
    Plateau again = step.plateau();
    return check.size() == 1
        && step.level() == GasLevel.ZERO
        && again != null
        && previous.size() == 2
        && step.phase().start().equals(previous.get(1).phase().end())
        && sameSitting(previous.get(1), step)
        && previous.stream()
            .anyMatch(
                first ->
                    first.level() == GasLevel.ZERO
                        && first.plateau() != null
                        && first
                                .plateau()
                                .value()
                                .subtract(again.value())
                                .abs()
                                .compareTo(track.ofRange(step.phase().plan().settlingSpread()))
                            <= 0);
  }

  private List<JournalEntry> adjustments() {
    return day.marks().stream()
        .filter(entry -> Day.markOf(entry).gases().contains(track.gas()))
        .toList();
  }

  private void calibration(List<Step> check, ObjectNode block) {
    block.put("time", DayDocument.written(check.get(0).phase().start()));
    for (Step step : check) {
      ObjectNode gas = block.putObject(step.slot());
      if (step.phase().plan().cylindersOf(track.gas()).get(step.level())
          instanceof ObjectNode cylinder) {
        gas.setAll(cylinder.deepCopy());
      }
      respond(step, gas, "response");
    }
  }

  private void biasCheck(List<Step> check, ObjectNode block) {
    block.put("time", DayDocument.written(check.get(0).phase().start()));
    for (Step step : check) {
      if (step.level() != GasLevel.ZERO) {
        block.put("level", Spelling.of(step.level()));
      }
      respond(step, block, step.slot());
    }
  }

  private static void respond(Step step, ObjectNode block, String field) {
    Plateau plateau = step.plateau();
    if (plateau != null) {
      block.put(field, plateau.value());
    }
    ObjectNode trace =
        DayDocument.traceOf(block).putObject(field).put("mark", step.phase().entry());
    trace.setAll(plateau != null ? plateau.cite() : trace.objectNode().put("unsettled", true));
  }
}
