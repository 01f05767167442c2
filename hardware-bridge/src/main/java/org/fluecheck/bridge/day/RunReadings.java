package org.fluecheck.bridge.day;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.bridge.journal.JournalEntry;

/** Writes what the analyzers read in one run, and where the probe was. */
final class RunReadings {
  private static final long SHORTEST_INTERVAL = 10;
  private static final long MINUTE = 60;

  /** A run left open over a wrong clock must not fill the memory. */
  private static final int MOST_INTERVALS = 100_000;

  /** Calibration gas is taken to linger for this many response times. */
  private static final int FLUSHES = 2;

  private final Day day;
  private final MarkedRun run;
  private final LocalDateTime end;

  RunReadings(Day day, MarkedRun run) {
    this.day = day;
    this.run = run;
    end = run.endOr(day.now());
  }

  void writeInto(ObjectNode instrumental, Map<Track, Duration> responseTimes) {
    points(instrumental);
    purge().ifPresent(time -> instrumental.put("purge", time.toSeconds() + " s"));
    ObjectNode readings = instrumental.putObject("readings");
    responseTimes.forEach(
        (track, response) ->
            series(
                track,
                Collections.max(
                    List.of(response.multipliedBy(FLUSHES), day.plan().settlingDelay())),
                readings.putObject(track.gas().spelling())));
  }

  /** The time on stack gas before the run. */
  private Optional<Duration> purge() {
    return day.phases().stream()
        .map(Phase::end)
        .filter(time -> time != null && !time.isAfter(run.start()))
        .max(Comparator.naturalOrder())
        .map(time -> Duration.between(time, run.start()));
  }

  private void series(Track track, Duration flush, ObjectNode reading) {
    // Two polls to an interval, so that a late poll leaves no gap; but a value for each minute.
    long pace = track.pace().plusMillis(999).toSeconds();
    long interval = Math.max(pace, Math.min(MINUTE, Math.max(SHORTEST_INTERVAL, 2 * pace)));
    reading.put("interval", interval + " s");
    ArrayNode values = reading.putArray("values");
    List<Track.Point> used = new ArrayList<>();
    ArrayNode firstEntries = values.arrayNode();
    for (LocalDateTime from = run.start();
        from.isBefore(end) && values.size() < MOST_INTERVALS;
        from = from.plusSeconds(interval)) {
      List<Track.Point> points =
          track.between(from, Collections.min(List.of(from.plusSeconds(interval), end))).stream()
              .filter(point -> point.fromProbe() && isStackGas(point.time(), flush))
              .toList();
      if (points.isEmpty() && Duration.between(from, end).compareTo(track.pace()) <= 0) {
        // The run ends before the next poll is due, which is no gap: the last poll stands for it.
        points =
            track.between(Collections.max(List.of(run.start(), from.minus(track.pace()))), end);
        points =
            points.stream().allMatch(point -> point.fromProbe() && isStackGas(point.time(), flush))
                ? points
                : List.of();
      }
      if (points.isEmpty() && run.end() == null && from.plusSeconds(interval).isAfter(end)) {
        break;
      }
      values.add(points.isEmpty() ? null : Track.mean(points));
      firstEntries.add(points.isEmpty() ? null : Integer.valueOf(points.get(0).entry()));
      used.addAll(points);
    }
    DayDocument.traceOf(reading)
        .<ObjectNode>setAll(Track.cite(used.stream().distinct().toList()))
        .set("firstEntryOfEachValue", firstEntries);
  }

  private boolean isStackGas(LocalDateTime time, Duration flush) {
    return day.phases().stream()
        .noneMatch(
            phase -> !time.isBefore(phase.start()) && time.isBefore(phase.endOr(end).plus(flush)));
  }

  private void points(ObjectNode instrumental) {
    List<JournalEntry> marks =
        run.points().stream().filter(mark -> !Day.timeOf(mark).isAfter(end)).toList();
    Map<String, Duration> times = new LinkedHashMap<>();
    for (int i = 0; i < marks.size(); i++) {
      LocalDateTime from = i == 0 ? run.start() : Day.timeOf(marks.get(i));
      LocalDateTime to = i + 1 < marks.size() ? Day.timeOf(marks.get(i + 1)) : end;
      times.merge(
          String.valueOf(Day.markOf(marks.get(i)).text()), onStackGas(from, to), Duration::plus);
    }
    times.values().removeIf(Duration::isZero);
    if (times.isEmpty()) {
      return;
    }
    instrumental.put("points", times.size()).remove("pointTimes");
    if (run.end() != null) {
      // Nobody types on the second. Times that differ only so much all count as the shortest.
      Duration shortest = Collections.min(times.values());
      boolean equal =
          Collections.max(times.values()).minus(shortest).compareTo(day.plan().pointSlack()) <= 0;
      ObjectNode marked = DayDocument.traceOf(instrumental).putObject("secondsAtPoint");
      times.forEach(
          (point, time) -> {
            instrumental.withArray("pointTimes").add((equal ? shortest : time).toSeconds() + " s");
            marked.put(point, time.toSeconds());
          });
    }
  }

  private Duration onStackGas(LocalDateTime from, LocalDateTime to) {
    Duration time = Duration.between(from, to);
    for (Phase phase : day.phases()) {
      Duration overlap =
          Duration.between(
              Collections.max(List.of(from, phase.start())),
              Collections.min(List.of(to, phase.endOr(to))));
      time = overlap.isNegative() ? time : time.minus(overlap);
    }
    return time;
  }
}
