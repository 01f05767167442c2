package org.fluecheck.read.log;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.document.Reading;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.read.Attachment;
import org.fluecheck.read.Attachments;
import org.fluecheck.read.ReadSettings;
import org.fluecheck.report.LoggedReading;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/** Reads a document's logs and writes what they hold into its runs' readings. */
public final class LogImport {
  private static final long MICROS_IN_A_MINUTE = 60_000_000;

  /** Gaps count too: a few rows in very long runs make very long series. */
  private static final int MOST_INTERVALS_IN_ALL = 5_000_000;

  private final StackTest test;
  private final ReadSettings settings;
  private final RunWindows runs;
  private final List<InputError> errors = new ArrayList<>();
  private final List<String> hashes = new ArrayList<>();
  private final List<LoggedReading> readings = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private final List<String> otherColumns = new ArrayList<>();
  private final Set<Gas> found = EnumSet.noneOf(Gas.class);
  private final Map<Gas, InputError> doubts = new EnumMap<>(Gas.class);
  private final IdentityHashMap<BigDecimal, JsonNode> nodes = new IdentityHashMap<>();

  private int intervals;

  private LogImport(StackTest test, ReadSettings settings) {
    this.test = test;
    this.settings = settings;
    runs = new RunWindows(test);
  }

  /**
   * Fills the tree that the test was bound from.
   *
   * @throws RefusedException with the first fault of each log
   */
  public static LogImport into(JsonNode tree, StackTest test, Attachments attachments) {
    LogImport logs = new LogImport(test, attachments.settings());
    logs.readAll(attachments);
    if (logs.errors.isEmpty()) {
      logs.runs
          .windows()
          .forEach(
              window ->
                  window.traces().forEach((gas, trace) -> logs.fill(tree, window, gas, trace)));
    }
    if (!logs.errors.isEmpty()) {
      throw new RefusedException(logs.errors);
    }
    return logs;
  }

  /** The hash of each log, in the order read. */
  public List<String> hashes() {
    return List.copyOf(hashes);
  }

  /** Where each series came from. */
  public List<LoggedReading> readings() {
    return List.copyOf(readings);
  }

  /** What the logs hold that was not understood, and may matter. */
  public List<String> unread() {
    return List.copyOf(unread);
  }

  private void readAll(Attachments attachments) {
    List<Attachment> unnamed = new ArrayList<>(attachments.logs());
    for (int i = 0; i < test.logs().size(); i++) {
      Log log = test.logs().get(i);
      try {
        Attachment file = attachments.find(log.file());
        unnamed.remove(file);
        read(file, log, "/logs/" + i);
      } catch (IllegalArgumentException e) {
        errors.add(new InputError("/logs/" + i + "/file", String.valueOf(e.getMessage())));
      }
    }
    unnamed.forEach(
        file -> read(file, Log.named(file.fileName().isBlank() ? "log" : file.fileName()), ""));
    for (Gas gas : runs.gases()) {
      if (found.contains(gas) || test.runs().stream().anyMatch(run -> hasReading(run, gas))) {
        continue;
      }
      if (doubts.containsKey(gas)) {
        errors.add(doubts.get(gas));
      } else if (!otherColumns.isEmpty()) {
        unread.add(
            String.join("; ", otherColumns)
                + ". No column is headed "
                + gas.spelling()
                + ": if one of these holds it, name it under the log's \"columns\".");
      }
    }
  }

  private void noteUnread(String name, LogTable table) {
    if (!table.otherHeadings().isEmpty()) {
      otherColumns.add("Log " + name + ": " + table.otherHeadings());
    }
    if (!table.strangeFlags().isEmpty()) {
      unread.add(
          "Log "
              + name
              + ": "
              + String.join(", ", table.strangeFlags())
              + ". Such rows count as valid; if they are not, list the word under the log's \"invalid\".");
    }
  }

  private void read(Attachment attachment, Log log, String pointer) {
    String name = attachment.fileName();
    try {
      refuseUnusable(log);
      LogFile file = new LogFile(attachment, log, settings, runs.gases(), runs.day());
      file.read(row -> runs.add(row, log), runs::restartFile);
      hashes.add(file.sha256());
      LogTable table = file.table();
      if (table.found().isEmpty()) {
        throw new IllegalArgumentException(
            table.doubts().isEmpty()
                ? "No column holds a gas that the document has an analyzer for. Name each gas's column under the log's \"columns\"."
                : table.doubts().entrySet().stream()
                    .limit(1)
                    .map(doubt -> doubt(doubt.getKey(), doubt.getValue()))
                    .collect(Collectors.joining()));
      }
      found.addAll(table.found());
      noteUnread(name, table);
      table
          .doubts()
          .forEach(
              (gas, headings) ->
                  doubts.put(
                      gas, new InputError(pointer, "Log " + name + ": " + doubt(gas, headings))));
      if (!runs.endFile(name, file.usualStep(), log)) {
        throw new IllegalArgumentException(
            "Its rows run from "
                + file.period()
                + ", and none falls within a run (the first starts at "
                + runs.windows().get(0).start().clock()
                + "). Check the dates, or give the log a \"dateOrder\" or a \"clockShift\".");
      }
    } catch (IllegalArgumentException e) {
      runs.restartFile();
      errors.add(new InputError(pointer, "Log " + name + ": " + e.getMessage()));
    }
  }

  private static String doubt(Gas gas, String headings) {
    return "It is not clear that "
        + headings
        + " holds the "
        + gas.spelling()
        + " analyzer's own readings. If so, name it under the log's \"columns\"; if not, under \"ignore\".";
  }

  private void refuseUnusable(Log log) {
    if (runs.gases().isEmpty() || runs.windows().isEmpty()) {
      throw new IllegalArgumentException(
          "A log can be read only for a document with an analyzer, and a run with a start and an end.");
    }
    for (Gas gas : log.columns().keySet()) {
      if (!runs.gases().contains(gas)) {
        throw new IllegalArgumentException(
            "A column is named for " + gas.spelling() + ", but the document has no such analyzer.");
      }
    }
  }

  private static boolean hasReading(Run run, Gas gas) {
    Reading reading = run.instrumental() == null ? null : run.instrumental().readings().get(gas);
    return reading != null && (reading.average() != null || !reading.values().isEmpty());
  }

  private void fill(JsonNode tree, RunWindows.Window window, Gas gas, Trace trace) {
    if (trace.isEmpty()) {
      return;
    }
    String pointer = "/runs/" + window.index() + "/instrumental/readings/" + gas.spelling();
    String subject =
        "Run " + window.run().id() + ", " + gas.spelling() + " in " + trace.files() + ": ";
    if (hasReading(window.run(), gas) && !settings.replaceReadings()) {
      errors.add(
          new InputError(
              pointer,
              subject
                  + "The document gives this reading too. Remove it, or let logs replace it (--replace-readings, or replaceReadings)."));
      return;
    }
    try {
      Trace.Series series = trace.series();
      intervals += series.values().size();
      if (intervals > MOST_INTERVALS_IN_ALL) {
        throw new RefusedException(
            "The runs have more than "
                + MOST_INTERVALS_IN_ALL
                + " logging intervals in all. Give the logs a longer \"interval\".");
      }
      String interval = interval(series.step());
      ObjectNode reading = readingIn((ObjectNode) tree.path("runs").path(window.index()), gas);
      reading.remove("average");
      ArrayNode values = reading.put("interval", interval).putArray("values");
      series
          .values()
          .forEach(
              value ->
                  values.add(
                      value == null
                          ? values.nullNode()
                          : nodes.computeIfAbsent(value, DecimalNode::valueOf)));
      int gaps = (int) series.values().stream().filter(Objects::isNull).count();
      readings.add(
          new LoggedReading(
              window.run().id(),
              gas.spelling(),
              trace.files(),
              trace.columns(),
              interval,
              values.size(),
              gaps,
              trace.markers()));
    } catch (IllegalArgumentException e) {
      errors.add(new InputError(pointer, subject + e.getMessage()));
    }
  }

  private static ObjectNode readingIn(ObjectNode run, Gas gas) {
    ObjectNode all = run.withObjectProperty("instrumental").withObjectProperty("readings");
    String key =
        all.propertyStream()
            .map(Map.Entry::getKey)
            .filter(name -> Spelling.plain(name).equals(Spelling.plain(gas.spelling())))
            .findFirst()
            .orElse(gas.spelling());
    return all.withObjectProperty(key);
  }

  private static String interval(long micros) {
    return micros % MICROS_IN_A_MINUTE == 0
        ? micros / MICROS_IN_A_MINUTE + " min"
        : BigDecimal.valueOf(micros, 6).stripTrailingZeros().toPlainString() + " s";
  }
}
