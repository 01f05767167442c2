package org.fluecheck.bridge.recorder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.DayDocument;
import org.fluecheck.bridge.day.MarkedRun;
import org.fluecheck.bridge.driver.Balance;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.jspecify.annotations.Nullable;

/** Reads the commands that enter a manual reading. */
final class ReadingWords {
  /** What the bridge measures or relies on, which nobody may type over. */
  private static final Pattern MEASURED_IN_TEST =
      Pattern.compile(
          "/(runs|logs|format|extensions)(/.*)?|/analyzers(/[^/]*(/(gas|unit|range|calibrations|biasChecks|adjustments)(/.*)?)?)?");

  private static final Pattern MEASURED_IN_RUN =
      Pattern.compile("/(id|start|end)(/.*)?|/instrumental(/(readings|purge|pointTimes)(/.*)?)?");
  private static final Pattern TRAIN_LEAK = Pattern.compile("(?i)(before|after) (.+) at (.+)");
  private static final Pattern WEIGHING =
      Pattern.compile("(?i)(?:(condensate|silica) (initial|final)|check)(?: (.+))?");
  private static final List<String> METER_FIELDS =
      List.of("point", "duration", "meterReading", "meterTemperature", "exitTemperature", "vacuum");
  private static final List<String> ORSAT_FIELDS = List.of("co2", "o2", "co");

  private final Day day;
  private final String typed;
  private final @Nullable String named;

  /** Takes the run that the operator named, if any. */
  ReadingWords(Day day, String typed, @Nullable String named) {
    this.day = day;
    this.typed = typed;
    this.named = named;
  }

  Mark set(String rest) {
    String[] parts = rest.split(" ", 2);
    Operator.require(
        parts.length == 2, "Type a field and its value, such as: set flow 12150 dscfm");
    boolean ofTest = parts[0].startsWith("/");
    String pointer = ofTest ? parts[0] : "/" + parts[0];
    Operator.require(
        !(ofTest ? MEASURED_IN_TEST : MEASURED_IN_RUN).matcher(pointer).matches(),
        "That comes from the plan or the recording, and cannot be typed. A run's own fields have no slash in front.");
    JsonNode value =
        parts[1].equals("now")
            ? TextNode.valueOf(DayDocument.written(day.now()))
            : SourceText.yaml(parts[1]).tree();
    Operator.require(
        !value.isNull() && !value.isMissingNode(),
        "Give a value. To take a reading back, type \"undo\".");
    return one(ofTest ? null : behind(), pointer, value);
  }

  Mark leak(String rest) {
    Matcher train = TRAIN_LEAK.matcher(rest);
    if (train.matches()) {
      String when = train.group(1).toLowerCase(Locale.ROOT);
      Operator.require(
          when.equals("before")
              || day.marks().stream()
                  .map(Day::markOf)
                  .filter(mark -> behind().equals(mark.run()))
                  .flatMap(mark -> mark.values().stream())
                  .noneMatch(value -> value.pointer().equals("/moisture/leakChecks/after")),
          "Run "
              + behind()
              + " has its leak check after sampling, and a repeat does not replace it. Correct a slip with \"undo\" or \"set\".");
      return one(
          when.equals("before") ? ahead() : behind(),
          "/moisture/leakChecks/" + when,
          object().put("rate", train.group(2)).put("vacuum", train.group(3)));
    }
    Operator.require(
        rest.matches("(?i)pass|fail"),
        "Type \"leak pass\" or \"leak fail\" for the analyzers' sampling system, or for the moisture train: leak after 0.004 cfm at 15 inHg");
    boolean passed = rest.equalsIgnoreCase("pass");
    boolean failedBefore =
        !DayDocument.of(day).at("/sampleSystem/leakCheck/passed").asBoolean(true);
    Operator.require(
        !passed || !failedBefore || day.countingRuns().isEmpty(),
        "Runs were made with the leak check failed. Void them before recording a pass.");
    return one(null, "/sampleSystem/leakCheck/passed", BooleanNode.valueOf(passed));
  }

  Mark meter(String rest) {
    if (rest.toLowerCase(Locale.ROOT).startsWith("start ")) {
      return one(
          ahead(), "/moisture/meterStart", TextNode.valueOf(rest.substring("start ".length())));
    }
    String[] cells = rest.split(" ?, ?", -1);
    Operator.require(
        cells.length == METER_FIELDS.size(),
        "Type \"meter start 512.34 ft3\", or the point, time, reading, meter and exit temperatures and vacuum: meter A1, 5 min, 514.85 ft3, 70 F, 55 F, 4 inHg");
    ObjectNode point = object();
    for (int i = 0; i < cells.length; i++) {
      point.put(METER_FIELDS.get(i), cells[i]);
    }
    return one(behind(), "/moisture/points/-", point);
  }

  Mark orsat(List<String> words) {
    Operator.require(
        (words.size() == 2 || words.size() == 3)
            && words.stream().allMatch(word -> word.matches("\\d{1,3}(\\.\\d{1,6})?")),
        "Type the percent of CO2, O2 and, if measured, CO: orsat 9.6 4.1 0.0");
    ObjectNode analysis = object();
    for (int i = 0; i < words.size(); i++) {
      analysis.put(ORSAT_FIELDS.get(i), new BigDecimal(words.get(i)));
    }
    // A bag is often analyzed while the next run is under way.
    String run =
        named != null
            ? named
            : day.runs().stream()
                .filter(each -> each.end() != null)
                .map(MarkedRun::id)
                .reduce((first, second) -> second)
                .orElseGet(this::behind);
    return Mark.reading(
        typed,
        run,
        List.of(
            new Mark.Value("/gasAnalysis/analyses/-", analysis),
            new Mark.Value(
                "/gasAnalysis/analyzedAt", TextNode.valueOf(DayDocument.written(day.now())))));
  }

  Mark weigh(String rest) {
    Matcher parts = WEIGHING.matcher(rest.toLowerCase(Locale.ROOT));
    Operator.require(
        parts.matches(),
        "Type \"weigh condensate initial\", \"weigh silica final\" or \"weigh check\"; add the weight if no balance is connected.");
    String what = parts.group(1);
    String pointer =
        what == null
            ? "balanceCheck/measured"
            : (what.equals("silica") ? "silicaGel/" : "condensate/") + parts.group(2);
    String weight = parts.group(3) != null ? rest.substring(parts.start(3)) : fromBalance();
    return one(
        "final".equals(parts.group(2)) ? behind() : ahead(),
        "/moisture/" + pointer,
        TextNode.valueOf(weight));
  }

  Mark voidRun(String rest) {
    String[] parts = rest.split(" ", 2);
    Operator.require(
        parts.length == 2 && day.hasRun(parts[0]),
        "Type a run that has started and the reason, such as: void 2 boiler tripped");
    return one(parts[0], "/void", TextNode.valueOf(parts[1]));
  }

  private String fromBalance() {
    Instrument balance =
        day.plan().instruments().stream()
            .filter(instrument -> instrument.protocol() == Instrument.Protocol.MT_SICS)
            .findFirst()
            .orElseThrow(
                () ->
                    new RefusedException(
                        "The plan has no balance. Type the weight, such as: "
                            + typed
                            + " 1250.0 g"));
    try {
      return Balance.weigh(balance).toString();
    } catch (IOException | LinkageError e) {
      throw new RefusedException("No weight was recorded: " + Drivers.reason(e) + ".");
    }
  }

  /** The run for a reading taken before a run: the one under way, else the next. */
  private String ahead() {
    return named != null ? named : day.openRun().map(MarkedRun::id).orElseGet(day::nextRun);
  }

  /** The run for a reading taken in or after a run: the last that started, else the first. */
  private String behind() {
    return named != null ? named : day.lastRun().map(MarkedRun::id).orElseGet(day::nextRun);
  }

  private Mark one(@Nullable String run, String pointer, JsonNode value) {
    return Mark.reading(typed, run, List.of(new Mark.Value(pointer, value)));
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
