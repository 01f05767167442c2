package org.fluecheck.bridge.recorder;

import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.DayDocument;
import org.fluecheck.bridge.day.Phase;
import org.fluecheck.bridge.journal.Journal;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Takes commands from the terminal or from test software, and says what has changed. */
public final class Operator {
  /** The commands, for the terminal. */
  public static final String HELP =
      """
      cal zero|mid|high [GAS...]    gas straight to the analyzers; type it, then turn the valve
      bias zero|mid|high [GAS...]   gas in at the probe; levels may mix: bias mid NOx zero O2
      sample                        back on stack gas
      run start [ID], run stop      a run
      point [NAME]                  the probe is at a traverse point; mark the first one too
      adjust [GAS...|system]        an analyzer or the sampling system is being adjusted
      leak pass|fail                the sampling system's leak check
      leak before|after RATE at VACUUM                 the moisture train's
      meter start 512.34 ft3                           the dry gas meter, and at each point:
      meter A1, 5 min, 514.85 ft3, 70 F, 55 F, 4 inHg  (meter temperature, then exit)
      weigh condensate|silica initial|final [WEIGHT]   from the balance unless typed
      weigh check [WEIGHT]                             the balance's check weight
      orsat CO2 O2 [CO]             one analysis, in percent
      set FIELD VALUE               any other field of the run, or /FIELD of the test
      for RUN ...                   a reading for another run: for 1 orsat 9.6 4.1
      void RUN REASON, note TEXT, undo, status, help, quit
      """;

  private static final List<String> READINGS = List.of("set", "leak", "meter", "orsat", "weigh");
  private static final List<String> OTHERS =
      List.of(
          "cal", "bias", "sample", "run", "point", "adjust", "void", "note", "undo", "status",
          "help", "quit");
  private static final int LONGEST_COMMAND = 8000;

  private final Journal journal;

  public Operator(Journal journal) {
    this.journal = journal;
  }

  /** The day up to now. */
  public Day day() {
    synchronized (journal) {
      LocalDateTime now = journal.now();
      return new Day(journal.entries(), now);
    }
  }

  /**
   * Journals a command, and says what was recorded.
   *
   * @throws RefusedException if it is not understood or cannot be true; nothing is then recorded
   */
  public synchronized String enter(String line) {
    require(line.length() <= LONGEST_COMMAND, "The command is too long.");
    Day day = day();
    String typed = Plain.line(line).strip().replaceAll(" +", " ");
    Mark mark = read(day, typed, typed, null);
    Day after = day.with(mark);
    // Runs that have not started are checked too, so that a slip is met while it is fresh.
    DocumentReader.bind(
        DayDocument.of(
            after,
            mark.run() == null || after.hasRun(mark.run()) ? List.of() : List.of(mark.run())));
    try {
      journal.add(mark);
    } catch (UncheckedIOException e) {
      throw new RefusedException("The journal cannot be written: " + e.getMessage() + ".");
    }
    return receipt(day, after, mark);
  }

  private static Mark read(Day day, String typed, String command, @Nullable String run) {
    List<String> all = List.of(command.split(" ", -1));
    String verb = all.get(0).toLowerCase(Locale.ROOT);
    List<String> words = all.subList(1, all.size());
    String rest = String.join(" ", words);
    require(
        run == null || READINGS.contains(verb),
        "After \"for " + run + "\" comes one of " + String.join(", ", READINGS) + ".");
    require(
        words.isEmpty() || !List.of("sample", "undo").contains(verb),
        "Type \"" + verb + "\" by itself.");
    PhaseWords phases = new PhaseWords(day, typed);
    ReadingWords readings = new ReadingWords(day, typed, run);
    return switch (verb) {
      case "cal" -> phases.gas(Mark.Kind.CALIBRATION_GAS, words);
      case "bias" -> phases.gas(Mark.Kind.BIAS_GAS, words);
      case "sample" -> Mark.of(Mark.Kind.STACK_GAS, typed, null, null);
      case "run" -> phases.run(words);
      case "point" -> phases.point(rest);
      case "adjust" -> phases.adjust(words);
      case "set" -> readings.set(rest);
      case "leak" -> readings.leak(rest);
      case "meter" -> readings.meter(rest);
      case "orsat" -> readings.orsat(words);
      case "weigh" -> readings.weigh(rest);
      case "void" -> readings.voidRun(rest);
      case "note" -> Mark.of(Mark.Kind.NOTE, typed, null, null);
      case "undo" -> {
        require(!day.marks().isEmpty(), "There is nothing to take back.");
        yield Mark.of(Mark.Kind.UNDO, typed, null, null);
      }
      case "for" -> {
        require(words.size() > 1, "Type a run and a reading, such as: for 1 orsat 9.6 4.1");
        yield read(day, typed, String.join(" ", words.subList(1, words.size())), words.get(0));
      }
      default ->
          throw new RefusedException(
              "\""
                  + verb
                  + "\" is not a command."
                  + Spelling.suggestion(
                      verb, Stream.concat(READINGS.stream(), OTHERS.stream()).toList())
                  + " Type \"help\" for the list.");
    };
  }

  private static String receipt(Day before, Day after, Mark mark) {
    String run =
        mark.run() == null
            ? ""
            : "Run " + mark.run() + (after.hasRun(mark.run()) ? ": " : " (not started): ");
    String what =
        switch (mark.kind()) {
          case READING ->
              mark.values().stream()
                  .map(
                      value -> value.pointer().substring(1).replace("/-", "") + " " + value.value())
                  .collect(Collectors.joining(", "));
          case UNDO ->
              "took back \""
                  + Day.markOf(before.marks().get(before.marks().size() - 1)).typed()
                  + "\"";
          case POINT -> "point " + mark.text();
          default -> mark.typed();
        };
    boolean leftGas =
        before.gasOn().isPresent()
            && mark.kind() != Mark.Kind.UNDO
            && !before.gasOn().map(Phase::entry).equals(after.gasOn().map(Phase::entry));
    List<String> unsettled = leftGas ? LiveJudge.unsettled(before) : List.of();
    return run
        + what
        + (unsettled.isEmpty()
            ? ""
            : ". No response was recorded for "
                + String.join(", ", unsettled)
                + " to \""
                + before.gasOn().orElseThrow().mark().typed()
                + "\": it was not stable. Give that gas again.");
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new RefusedException(otherwise);
    }
  }
}
