package org.fluecheck.bridge.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.DayDocument;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.jspecify.annotations.Nullable;

/**
 * The day as it would be if the run under way, or the next, ended now and its closing check read
 * like the last one. Rules judge checks through the runs that rely on them, so this is how a
 * calibration is judged before there is a run. It is never exported, and gives no verdict.
 */
final class LookAhead {
  private static final Pattern GROWING =
      Pattern.compile("/runs/\\d+/(end|instrumental.*|\\w+/points.*)");

  private final ObjectNode document;
  private final @Nullable String run;
  private final boolean started;
  private final String pointer;
  private final Set<String> supposed = new HashSet<>();

  LookAhead(Day day) {
    started = day.openRun().isPresent();
    boolean more = day.countingRuns().size() < day.plan().plannedRuns() || checkedSinceLastRun(day);
    run = started ? day.openRun().orElseThrow().id() : more ? day.nextRun() : null;
    document = DayDocument.of(day, started || run == null ? List.of() : List.of(run));
    JsonNode runs = document.get("runs");
    pointer = "/runs/" + (runs.size() - 1) + "/";
    for (JsonNode each : runs) {
      if (each.has("end")
          && each.get("gasAnalysis") instanceof ObjectNode bag
          && awaitsAnalysis(bag)) {
        bag.put("analyzedAt", DayDocument.written(day.now()));
      }
    }
    if (run != null) {
      finish(day, (ObjectNode) runs.get(runs.size() - 1));
    }
  }

  /** A calibration after the last planned run means that the crew is going to repeat one. */
  private static boolean checkedSinceLastRun(Day day) {
    return day.phases().stream()
        .anyMatch(
            phase ->
                !phase.atProbe()
                    && day.runs().stream().allMatch(run -> run.start().isBefore(phase.start())));
  }

  private static boolean awaitsAnalysis(ObjectNode bag) {
    return !bag.has("analyzedAt") || bag.has("analyses");
  }

  private void finish(Day day, ObjectNode block) {
    if (!started) {
      block.put("start", DayDocument.written(day.now().plusSeconds(1)));
      day.tracks()
          .forEach(
              track ->
                  block.withObject("/instrumental/readings").putObject(track.gas().spelling()));
    }
    if (started && block.get("instrumental") instanceof ObjectNode sampled) {
      // The traverse is not over.
      sampled.remove("points");
    }
    block.put("end", DayDocument.written(day.now().plusSeconds(2)));
    for (int i = 0; i < day.tracks().size(); i++) {
      if (document.at("/analyzers/" + i + "/biasChecks") instanceof ArrayNode checks) {
        supposed.add("/analyzers/" + i + "/biasChecks/" + checks.size() + "/");
        checks.add(
            ((ObjectNode) checks.get(checks.size() - 1))
                .deepCopy()
                .put("time", DayDocument.written(day.now().plusSeconds(3))));
      }
    }
  }

  ObjectNode document() {
    return document;
  }

  /** The run under way or the next; null when all are done. */
  @Nullable String run() {
    return run;
  }

  String where() {
    return (started ? "run " : "before run ") + run;
  }

  /** The findings that hold already, whatever the rest of the run brings. */
  List<Finding> due(Report report) {
    List<Finding> due =
        report.findings().stream()
            .filter(
                finding ->
                    run != null
                        && (finding.run() == null
                            ? finding.affects().contains(run)
                            : finding.run().equals(run)))
            .filter(finding -> finding.status().needsAttention() && isDue(finding))
            .toList();
    // The supposed check repeats the last one's faults, and only drift is news.
    return due.stream()
        .filter(
            finding ->
                !restsOnSupposed(finding)
                    || (finding.status() != Status.MISSING
                        && due.stream()
                            .noneMatch(
                                other ->
                                    !restsOnSupposed(other)
                                        && other.rule().equals(finding.rule())
                                        && Objects.equals(other.subject(), finding.subject()))))
        .toList();
  }

  private boolean isDue(Finding finding) {
    if (finding.status() == Status.MISSING) {
      return !finding.inputs().isEmpty()
          && finding.inputs().stream().noneMatch(input -> input.startsWith("/runs"));
    }
    boolean growing = finding.inputs().stream().anyMatch(input -> GROWING.matcher(input).matches());
    // The run's end is only supposed, so of what rests on it only time unchecked is a fact.
    if (finding.inputs().stream()
        .anyMatch(input -> input.endsWith("/end") && input.startsWith(pointer))) {
      return started && finding.rule().equals(Countdowns.BIAS_INTERVAL);
    }
    // Too little of something may yet be made up; too much cannot be undone.
    return !growing || (started && finding.limit() != null && finding.limit().min() == null);
  }

  private boolean restsOnSupposed(Finding finding) {
    return finding.inputs().stream()
        .anyMatch(input -> supposed.stream().anyMatch(input::startsWith));
  }
}
