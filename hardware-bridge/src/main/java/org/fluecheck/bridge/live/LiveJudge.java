package org.fluecheck.bridge.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.Validator;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.DayDocument;
import org.fluecheck.bridge.day.MarkedRun;
import org.fluecheck.bridge.day.Plateau;
import org.fluecheck.document.Gas;
import org.fluecheck.read.Input;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Json;
import org.jspecify.annotations.Nullable;

/** Runs the rule sets on what is recorded so far. */
public final class LiveJudge {
  /** What these miss, a calibration or a bias check, is listed under that check's own rule. */
  private static final Set<String> ECHOES = Set.of("analyzer.check-times", "analyzer.drift");

  private final Validator validator;
  private final @Nullable String regulator;

  /** Judges under a regulator, or else under the plan's. */
  public LiveJudge(Validator validator, @Nullable String regulator) {
    this.validator = validator;
    this.regulator = regulator;
  }

  public Report report(JsonNode document) {
    return validator.validate(new Input("test.json", Json.compact(document)), regulator);
  }

  public LiveStatus status(Day day) {
    Report actual = report(DayDocument.of(day));
    LookAhead ahead = new LookAhead(day);
    Report supposed = report(ahead.document());
    Set<String> finished =
        day.countingRuns().stream()
            .filter(run -> run.end() != null)
            .map(MarkedRun::id)
            .collect(Collectors.toSet());
    Map<Finding, String> places = new LinkedHashMap<>();
    for (Finding finding : actual.findings()) {
      boolean counts =
          finding.run() != null
              ? finished.contains(finding.run())
              : finding.affects().isEmpty()
                  ? ahead.run() == null
                  : !Collections.disjoint(finding.affects(), finished);
      if (finding.status() == Status.ERROR || (counts && finding.status().needsAttention())) {
        places.put(finding, finding.run() == null ? "the test" : "run " + finding.run());
      }
    }
    ahead.due(supposed).stream()
        .filter(
            finding ->
                finding.run() != null
                    || places.keySet().stream()
                        .noneMatch(known -> known.message().equals(finding.message())))
        .toList()
        .forEach(finding -> places.put(finding, ahead.where()));
    return new LiveStatus(
        DayDocument.written(day.now()),
        doing(day),
        readings(day),
        actual.verdict(),
        actual.runs(),
        problems(places),
        owed(places),
        Countdowns.of(day, actual, ahead, supposed));
  }

  private static List<LiveStatus.Item> problems(Map<Finding, String> places) {
    return places.entrySet().stream()
        .filter(
            each ->
                each.getKey().status() != Status.MISSING && each.getKey().status() != Status.WAIVED)
        .map(
            each ->
                new LiveStatus.Item(
                    each.getKey().status(),
                    each.getKey().rule(),
                    each.getValue(),
                    each.getKey().message(),
                    each.getKey().remedy()))
        .sorted(Comparator.comparing(LiveStatus.Item::status).reversed())
        .toList();
  }

  /** One item for each rule and place, since one absent check is missed for every gas. */
  private static List<LiveStatus.Item> owed(Map<Finding, String> places) {
    Map<List<String>, List<Finding>> groups = new LinkedHashMap<>();
    places.forEach(
        (finding, where) -> {
          if (finding.status() == Status.MISSING && !ECHOES.contains(finding.rule())) {
            groups
                .computeIfAbsent(List.of(where, finding.rule()), key -> new ArrayList<>())
                .add(finding);
          }
        });
    List<LiveStatus.Item> owed = new ArrayList<>();
    groups.forEach(
        (key, findings) -> {
          Finding first = findings.get(0);
          String subjects =
              findings.stream()
                  .map(Finding::subject)
                  .filter(Objects::nonNull)
                  .distinct()
                  .collect(Collectors.joining(", "));
          boolean checks =
              findings.stream()
                  .flatMap(finding -> finding.inputs().stream())
                  .allMatch(input -> input.matches("/analyzers/\\d+/(calibrations|biasChecks).*"));
          String what = first.title() + (subjects.isEmpty() ? "" : " (" + subjects + ")");
          owed.add(
              new LiveStatus.Item(
                  Status.MISSING,
                  first.rule(),
                  key.get(0),
                  checks ? what : what + ". " + first.message(),
                  checks ? null : howToEnter(first)));
        });
    return owed;
  }

  /** The command that would enter an absent field. */
  private static @Nullable String howToEnter(Finding finding) {
    if (finding.inputs().size() != 1 || finding.inputs().get(0).matches("/runs|.*/readings/.*")) {
      return null;
    }
    String pointer = finding.inputs().get(0);
    return (pointer.startsWith("/runs/")
            ? "for " + finding.run() + " set " + pointer.replaceFirst("/runs/\\d+/", "")
            : "set " + pointer)
        + " VALUE";
  }

  private static Map<Gas, String> readings(Day day) {
    Map<Gas, String> readings = new LinkedHashMap<>();
    day.tracks().forEach(track -> readings.put(track.gas(), track.latest()));
    return readings;
  }

  private static String doing(Day day) {
    String gas =
        day.gasOn()
            .map(
                phase ->
                    phase.mark().typed()
                        + (unsettled(day).isEmpty()
                            ? "; stable"
                            : "; waiting for " + String.join(", ", unsettled(day))))
            .orElse("on stack gas");
    return day.openRun()
            .map(
                run ->
                    "run "
                        + run.id()
                        + ", minute "
                        + (Duration.between(run.start(), day.now()).toMinutes() + 1)
                        + ", ")
            .orElse("")
        + gas;
  }

  /** The analyzers that have no stable response yet to the gas that is on. */
  public static List<String> unsettled(Day day) {
    return day.gasOn().stream()
        .flatMap(
            phase ->
                day.tracks().stream()
                    .filter(
                        track ->
                            phase.mark().levels().containsKey(track.gas())
                                && Plateau.of(track, phase, day.now()).isEmpty()))
        .map(track -> track.gas().spelling())
        .toList();
  }
}
