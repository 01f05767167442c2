package org.fluecheck.bridge.recorder;

import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.Phase;
import org.fluecheck.bridge.day.Plateau;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.bridge.live.LiveStatus;
import org.fluecheck.document.Gas;
import org.fluecheck.render.Plain;
import org.jspecify.annotations.Nullable;

/** Tells the operator, unasked and once, of each event, stable response, failure and deadline. */
public final class Announcer {
  private static final Duration REJUDGE = Duration.ofMinutes(1);
  private static final Duration NOTICE = Duration.ofMinutes(15);

  private final Operator operator;
  private final LiveJudge judge;
  private final Consumer<String> out;
  private final Map<Gas, String> remarks = new EnumMap<>(Gas.class);
  private Set<String> told = Set.of();
  private int entriesSeen;
  private int stablePhase;
  private Mark.@Nullable Kind lastMark;
  private LocalDateTime judged = LocalDateTime.MIN;

  /** Starts from the last opening, so that a resumed day does not tell its old events again. */
  public Announcer(Operator operator, LiveJudge judge, Consumer<String> out) {
    this.operator = operator;
    this.judge = judge;
    this.out = out;
    entriesSeen =
        operator.day().entries().stream()
            .filter(entry -> entry.opening() != null)
            .mapToInt(JournalEntry::n)
            .max()
            .orElse(0);
  }

  /** Looks at the day, and says what is new. */
  public synchronized void look() {
    Day day = tellEvents();
    boolean settled = tellStable(day);
    if (lastMark != null || settled || day.now().isAfter(judged.plus(REJUDGE))) {
      boolean whole = lastMark == Mark.Kind.STACK_GAS || lastMark == Mark.Kind.RUN_STOP;
      lastMark = null;
      judged = day.now();
      tell(judge.status(day), whole);
    }
  }

  /** Says what has befallen the instruments, and gives the day that it looked at. */
  public synchronized Day tellEvents() {
    Day day = operator.day();
    for (JournalEntry entry : day.entries().subList(entriesSeen, day.entries().size())) {
      tell(entry);
      lastMark = entry.mark() == null ? lastMark : entry.mark().kind();
    }
    entriesSeen = day.entries().size();
    return day;
  }

  private void tell(JournalEntry entry) {
    if (entry.event() != null) {
      say(entry.time(), entry.event().text());
    }
    for (Sample sample : entry.samples()) {
      String remark = Objects.requireNonNullElse(sample.remark(), "");
      if (!remark.equals(Objects.requireNonNullElse(remarks.put(sample.gas(), remark), ""))) {
        say(entry.time(), sample.gas().spelling() + " now reads " + sample.describe() + ".");
      }
    }
  }

  private boolean tellStable(Day day) {
    Phase phase = day.gasOn().orElse(null);
    if (phase == null || phase.mark().levels().isEmpty()) {
      return false;
    }
    boolean stable = LiveJudge.unsettled(day).isEmpty();
    if (stable == (stablePhase == phase.entry())) {
      return false;
    }
    stablePhase = stable ? phase.entry() : 0;
    say(
        day.now(),
        phase.mark().typed()
            + (stable
                ? " is stable: " + responses(day, phase)
                : " is no longer stable for " + String.join(", ", LiveJudge.unsettled(day)))
            + ".");
    return stable;
  }

  private static String responses(Day day, Phase phase) {
    return day.tracks().stream()
        .filter(track -> phase.mark().levels().containsKey(track.gas()))
        .flatMap(
            track ->
                Plateau.of(track, phase, day.now()).stream()
                    .map(
                        plateau ->
                            track.gas().spelling()
                                + " "
                                + track
                                    .analyzer()
                                    .unit()
                                    .unit()
                                    .after(
                                        plateau
                                            .value()
                                            .setScale(2, RoundingMode.HALF_UP)
                                            .toPlainString())))
        .collect(Collectors.joining(", "));
  }

  private void tell(LiveStatus status, boolean whole) {
    Set<String> known = new HashSet<>();
    List<LiveStatus.Item> fresh = new ArrayList<>();
    for (LiveStatus.Item item : status.problems()) {
      // A figure that moves with each sample is not news.
      String key =
          item.status() + item.where() + item.message().replaceAll("(?<![A-Z])[\\d.]+", "");
      if (known.add(key) && !told.contains(key)) {
        fresh.add(item);
      }
    }
    StringBuilder text = new StringBuilder(LiveStatus.describe(fresh));
    for (LiveStatus.Countdown countdown : status.countdowns()) {
      String key = countdown.what() + (countdown.secondsLeft() < 0);
      if (countdown.secondsLeft() <= NOTICE.toSeconds() && known.add(key) && !told.contains(key)) {
        text.append(Plain.hanging("  Clock    ", countdown.describe()));
      }
    }
    told = known;
    out.accept(whole ? status.describe() : text.toString());
  }

  /** Prints a line under its time of day. */
  public void say(LocalDateTime time, String text) {
    out.accept(Plain.hanging(DateTimeFormatter.ofPattern("HH:mm:ss  ").format(time), text));
  }
}
