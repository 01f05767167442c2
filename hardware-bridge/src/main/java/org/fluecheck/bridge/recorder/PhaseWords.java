package org.fluecheck.bridge.recorder;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.MarkedRun;
import org.fluecheck.bridge.day.Track;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.bridge.plan.GasLevel;
import org.fluecheck.document.Gas;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/** Reads the commands that say what the crew is doing. */
final class PhaseWords {
  private final Day day;
  private final String typed;

  PhaseWords(Day day, String typed) {
    this.day = day;
    this.typed = typed;
  }

  /** Reads {@code mid}, {@code mid NOx CO} or {@code mid NOx zero O2}. */
  Mark gas(Mark.Kind kind, List<String> words) {
    Map<Gas, GasLevel> levels = new EnumMap<>(Gas.class);
    Operator.require(
        !words.isEmpty() && level(words.get(0)).isPresent(),
        "Say which gas is on: zero, mid or high.");
    for (int from = 0, to = 1; from < words.size(); from = to++) {
      while (to < words.size() && level(words.get(to)).isEmpty()) {
        to++;
      }
      GasLevel level = level(words.get(from)).orElseThrow();
      Operator.require(
          level != GasLevel.LOW || kind != Mark.Kind.BIAS_GAS,
          "A bias check takes zero, mid or high gas.");
      for (Gas gas : gases(words.subList(from + 1, to))) {
        Operator.require(
            day.plan().cylindersOf(gas).containsKey(level),
            "The plan has no "
                + Spelling.of(level)
                + " gas for "
                + gas.spelling()
                + ". Name the analyzers that it is for.");
        Operator.require(levels.put(gas, level) == null, gas.spelling() + " is given two gases.");
      }
    }
    return new Mark(kind, typed, null, levels, List.of(), null, List.of());
  }

  Mark run(List<String> words) {
    String verb = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    Optional<MarkedRun> open = day.openRun();
    if (verb.equals("stop") && words.size() == 1) {
      Operator.require(open.isPresent(), "No run is under way.");
      return Mark.of(Mark.Kind.RUN_STOP, typed, open.orElseThrow().id(), null);
    }
    Operator.require(
        verb.equals("start") && words.size() <= 2,
        "Type \"run start\", with or without an id, or \"run stop\".");
    Operator.require(open.isEmpty(), "A run is under way. Type \"run stop\" first.");
    Operator.require(
        day.gasOn().isEmpty(),
        "Calibration gas is still on. Go back to stack gas, type \"sample\" and let the line purge.");
    String id = words.size() == 2 ? words.get(1) : day.nextRun();
    Operator.require(!day.hasRun(id), "There is a run " + id + " already.");
    return Mark.of(Mark.Kind.RUN_START, typed, id, null);
  }

  Mark point(String name) {
    MarkedRun run = day.openRun().orElseThrow(() -> new RefusedException("No run is under way."));
    return Mark.of(
        Mark.Kind.POINT,
        typed,
        run.id(),
        name.isEmpty() ? String.valueOf(run.points().size() + 1) : name);
  }

  Mark adjust(List<String> words) {
    boolean system = words.size() == 1 && words.get(0).equalsIgnoreCase("system");
    return new Mark(
        system ? Mark.Kind.SYSTEM_ADJUSTED : Mark.Kind.ANALYZER_ADJUSTED,
        typed,
        null,
        Map.of(),
        gases(system ? List.of() : words),
        null,
        List.of());
  }

  /** The gases named, or all of them if none is. */
  private List<Gas> gases(List<String> words) {
    List<Gas> known = day.tracks().stream().map(Track::gas).toList();
    return words.isEmpty()
        ? known
        : words.stream()
            .map(
                word ->
                    known.stream()
                        .filter(gas -> gas.spelling().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new RefusedException(
                                    "There is no analyzer for \""
                                        + word
                                        + "\". The plan has "
                                        + known.stream()
                                            .map(Gas::spelling)
                                            .collect(Collectors.joining(", "))
                                        + ".")))
            .toList();
  }

  private static Optional<GasLevel> level(String word) {
    return Stream.of(GasLevel.values())
        .filter(level -> level.name().equalsIgnoreCase(word))
        .findFirst();
  }
}
