package org.fluecheck.bridge.day;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.journal.Mark;
import org.fluecheck.cases.Edits;
import org.fluecheck.document.StackTest;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Writes a day as a test document. The same journal always gives the same document. */
public final class DayDocument {
  private DayDocument() {}

  /** The document of the runs that have started. One that has not been stopped has no end. */
  public static ObjectNode of(Day day) {
    return of(day, List.of());
  }

  /** The document with runs that have not started as well, as far as anything is known of them. */
  public static ObjectNode of(Day day, List<String> coming) {
    ObjectNode test = JsonNodeFactory.instance.objectNode().put("format", StackTest.FORMAT);
    test.setAll((ObjectNode) day.plan().test().deepCopy());
    if (!test.has("date")) {
      test.put(
          "date",
          day.runs().stream()
              .map(MarkedRun::start)
              .findFirst()
              .orElse(day.now())
              .toLocalDate()
              .toString());
    }
    enter(day, null, test);
    Map<Track, Duration> responseTimes = new LinkedHashMap<>();
    for (Track track : day.tracks()) {
      AnalyzerChecks checks = new AnalyzerChecks(day, track);
      checks.writeInto((ObjectNode) test.get("analyzers").get(responseTimes.size()));
      responseTimes.put(track, checks.responseTime());
    }
    ArrayNode runs = test.putArray("runs");
    for (MarkedRun run : day.runs()) {
      ObjectNode block = runs.addObject().put("id", run.id()).put("start", written(run.start()));
      if (run.end() != null) {
        block.put("end", written(run.end()));
      }
      enterRun(day, run.id(), block);
      if (!responseTimes.isEmpty()) {
        new RunReadings(day, run)
            .writeInto(block.withObjectProperty("instrumental"), responseTimes);
      }
    }
    coming.forEach(id -> enterRun(day, id, runs.addObject().put("id", id)));
    account(day, test);
    return test;
  }

  private static void enterRun(Day day, String id, ObjectNode block) {
    if (day.planOf(id).eachRun() instanceof ObjectNode shared) {
      block.setAll(shared.deepCopy());
    }
    enter(day, id, block);
  }

  /** Sets the manual readings of a run, or else of the test. */
  private static void enter(Day day, @Nullable String run, ObjectNode block) {
    day.marks().stream()
        .map(Day::markOf)
        .filter(mark -> Objects.equals(mark.run(), run))
        .flatMap(mark -> mark.values().stream())
        .forEach(value -> set(block, value));
  }

  private static void set(ObjectNode block, Mark.Value value) {
    try {
      JsonPointer owner = JsonPointer.compile(value.pointer()).head();
      if (value.pointer().endsWith("/-") && block.at(owner).isMissingNode()) {
        Edits.set(block, owner.toString(), block.arrayNode());
      }
      Edits.set(block, value.pointer(), value.value());
    } catch (IllegalArgumentException e) {
      throw new RefusedException(String.valueOf(e.getMessage()));
    }
  }

  /** Lists every mark and event, so that a reviewer sees what was corrected or taken back. */
  private static void account(Day day, ObjectNode test) {
    JournalEntry first = day.entries().get(0);
    boolean simulated = Objects.requireNonNull(first.opening()).simulated();
    if (simulated) {
      test.put(
          "notes", "Simulated: these readings come from simulated instruments, not from a stack.");
    }
    ObjectNode trace =
        traceOf(test)
            .put("simulated", simulated)
            .put("journalFormat", first.opening().format())
            .put("journalBegun", first.at().toString());
    Set<Integer> standing = day.marks().stream().map(JournalEntry::n).collect(Collectors.toSet());
    for (JournalEntry entry : day.entries()) {
      Mark mark = entry.mark();
      if (entry.event() != null) {
        cite(entry, trace.withArray("events"))
            .put("kind", Spelling.of(entry.event().kind()))
            .put("text", entry.event().text());
      } else if (mark != null) {
        ObjectNode line = cite(entry, trace.withArray("marks")).put("typed", mark.typed());
        if (mark.run() != null) {
          line.put("run", mark.run());
        }
        if (mark.kind() != Mark.Kind.UNDO && !standing.contains(entry.n())) {
          line.put("undone", true);
        }
      }
    }
  }

  private static ObjectNode cite(JournalEntry entry, ArrayNode list) {
    return list.addObject().put("entry", entry.n()).put("time", written(entry.time()));
  }

  /** The place in a block for where its values came from. What the plan put there is kept. */
  static ObjectNode traceOf(ObjectNode block) {
    JsonNode own = block.path("extensions");
    if (!own.isObject() && !own.isMissingNode()) {
      block.putObject("extensions").set("plan", own);
    }
    ObjectNode extensions = block.withObjectProperty("extensions");
    return extensions.get("bridge") instanceof ObjectNode trace
        ? trace
        : extensions.putObject("bridge");
  }

  /** A time as the document gives it: local, to the second. */
  public static String written(LocalDateTime time) {
    return new Moment(time.truncatedTo(ChronoUnit.SECONDS), null).toString();
  }
}
