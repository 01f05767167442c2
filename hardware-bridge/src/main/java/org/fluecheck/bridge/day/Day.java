package org.fluecheck.bridge.day;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.bridge.plan.Plan;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Binder;

/** What a journal says happened. Marks count to the second, as the document gives them. */
public final class Day {
  private final List<JournalEntry> entries;
  private final LocalDateTime now;
  private final NavigableMap<Integer, Plan> plans = new TreeMap<>();
  private final List<JournalEntry> marks = new ArrayList<>();
  private final List<Phase> phases = new ArrayList<>();
  private final List<MarkedRun> runs = new ArrayList<>();
  private final List<Track> tracks;

  /** The day up to a time, which is not before the last entry's. */
  public Day(List<JournalEntry> entries, LocalDateTime now) {
    this.entries = entries;
    this.now = now;
    for (JournalEntry entry : entries) {
      if (entry.opening() != null) {
        plans.put(entry.n(), Binder.bindOrRefuse(entry.opening().plan(), Plan.class));
      } else if (entry.mark() != null && entry.mark().kind() != Mark.Kind.UNDO) {
        marks.add(entry);
      } else if (entry.mark() != null && !marks.isEmpty()) {
        marks.remove(marks.size() - 1);
      }
    }
    marks.forEach(this::follow);
    Plan plan = plans.lastEntry().getValue();
    tracks =
        plan.analyzers().stream()
            .map(analyzer -> new Track(analyzer, plan.paceOf(analyzer.gas()), entries))
            .toList();
  }

  /** The day as far as a journal goes. */
  public static Day of(List<JournalEntry> entries) {
    return new Day(entries, entries.get(entries.size() - 1).time());
  }

  /** The day as it would be with one more mark, made now. */
  public Day with(Mark mark) {
    List<JournalEntry> more = new ArrayList<>(entries);
    more.add(
        new JournalEntry(entries.size() + 1, new Moment(now, null), null, List.of(), null, mark));
    return new Day(more, now);
  }

  private void follow(JournalEntry entry) {
    Mark mark = markOf(entry);
    LocalDateTime time = timeOf(entry);
    switch (mark.kind()) {
      case CALIBRATION_GAS, BIAS_GAS -> {
        endPhase(time);
        phases.add(new Phase(entry.n(), mark, time, null, plans.floorEntry(entry.n()).getValue()));
      }
      case STACK_GAS -> endPhase(time);
      // What an analyzer shows once it has been adjusted is no part of the check before.
      case ANALYZER_ADJUSTED, SYSTEM_ADJUSTED ->
          gasOn()
              .ifPresent(
                  phase -> {
                    endPhase(time);
                    phases.add(new Phase(entry.n(), mark, time, null, phase.plan()));
                  });
      case RUN_START ->
          runs.add(new MarkedRun(String.valueOf(mark.run()), time, null, new ArrayList<>()));
      case RUN_STOP ->
          openRun()
              .ifPresent(
                  run ->
                      runs.set(
                          runs.size() - 1,
                          new MarkedRun(run.id(), run.start(), leftStackGas(time), run.points())));
      case POINT -> openRun().ifPresent(run -> run.points().add(entry));
      default -> {}
    }
  }

  private void endPhase(LocalDateTime time) {
    gasOn()
        .ifPresent(
            phase ->
                phases.set(
                    phases.size() - 1,
                    new Phase(phase.entry(), phase.mark(), phase.start(), time, phase.plan())));
  }

  /** A run that is stopped while calibration gas flows had ended when that gas went on. */
  private LocalDateTime leftStackGas(LocalDateTime time) {
    LocalDateTime left = time;
    for (int i = phases.size() - 1;
        gasOn().isPresent() && i >= 0 && phases.get(i).endOr(time).equals(left);
        i--) {
      left = phases.get(i).start();
    }
    return left;
  }

  public static Mark markOf(JournalEntry entry) {
    return Objects.requireNonNull(entry.mark());
  }

  static LocalDateTime timeOf(JournalEntry mark) {
    return mark.time().truncatedTo(ChronoUnit.SECONDS);
  }

  public List<JournalEntry> entries() {
    return entries;
  }

  public LocalDateTime now() {
    return now;
  }

  public Plan plan() {
    return plans.lastEntry().getValue();
  }

  /** The plan as it stood when a run began, or else as it stands. */
  Plan planOf(String run) {
    return marks.stream()
        .filter(
            entry -> markOf(entry).kind() == Mark.Kind.RUN_START && run.equals(markOf(entry).run()))
        .map(entry -> plans.floorEntry(entry.n()).getValue())
        .findFirst()
        .orElse(plan());
  }

  /** The marks that were not taken back. */
  public List<JournalEntry> marks() {
    return marks;
  }

  public List<Phase> phases() {
    return phases;
  }

  public List<MarkedRun> runs() {
    return runs;
  }

  /** Each analyzer's samples, in the test's order. */
  public List<Track> tracks() {
    return tracks;
  }

  public Optional<Phase> gasOn() {
    return phases.stream().filter(phase -> phase.end() == null).findFirst();
  }

  public Optional<MarkedRun> openRun() {
    return runs.stream().filter(run -> run.end() == null).findFirst();
  }

  public Optional<MarkedRun> lastRun() {
    return runs.stream().reduce((first, second) -> second);
  }

  public boolean hasRun(String id) {
    return runs.stream().anyMatch(run -> run.id().equals(id));
  }

  /** The id that the next run gets unless the operator gives one. */
  public String nextRun() {
    return IntStream.iterate(runs.size() + 1, i -> i + 1)
        .mapToObj(String::valueOf)
        .filter(id -> !hasRun(id))
        .findFirst()
        .orElseThrow();
  }

  /** The runs that have started and are not void. */
  public List<MarkedRun> countingRuns() {
    Set<String> voided =
        marks.stream()
            .map(Day::markOf)
            .filter(
                mark -> mark.values().stream().anyMatch(value -> value.pointer().equals("/void")))
            .map(mark -> String.valueOf(mark.run()))
            .collect(Collectors.toSet());
    return runs.stream().filter(run -> !voided.contains(run.id())).toList();
  }
}
