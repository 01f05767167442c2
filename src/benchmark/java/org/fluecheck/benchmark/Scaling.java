package org.fluecheck.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.Validator;
import org.fluecheck.read.Attachment;
import org.fluecheck.read.Attachments;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Input;
import org.fluecheck.read.ReadSettings;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.SourceText;

/** Ten times the runs, and ten times the rows of a log. */
final class Scaling {
  private static final LocalDateTime START = LocalDateTime.parse("2026-03-10T00:00:00");
  private static final int WEEK = 7 * 24 * 3600;
  private static final Pattern DAY = Pattern.compile("2026-03-1[01]");

  private Scaling() {}

  static List<Row> run(Path scratch) throws IOException {
    Validator validator = Validator.builtIn();
    Input few = days(9);
    Input many = days(90);
    Runnable small = () -> Json.compact(validator.validate(few, null));
    Row.medianMillis(100, small);
    double manyRuns = Row.medianMillis(9, () -> Json.compact(validator.validate(many, null)));
    double fewRuns = Row.medianMillis(45, small);
    double manyRows = logged(validator, WEEK, scratch);
    return List.of(
        Row.ratio("270 runs, against 27", manyRuns, fewRuns, "ms", 12),
        Row.ratio(
            "A week's log at 1 s, against a tenth of it",
            manyRows,
            logged(validator, WEEK / 10, scratch),
            "ms",
            12));
  }

  /** The full fixture's three runs and their checks, repeated on so many days. */
  private static Input days(int count) {
    ObjectNode document = Workload.full();
    List<ArrayNode> lists = new ArrayList<>(List.of((ArrayNode) document.get("runs")));
    Stream.of("calibrations", "biasChecks")
        .flatMap(name -> document.get("analyzers").findValues(name).stream())
        .forEach(list -> lists.add((ArrayNode) list));
    for (ArrayNode list : lists) {
      String first = list.toString();
      for (int day = 1; day < count; day++) {
        int later = day;
        String shifted =
            DAY.matcher(first)
                .replaceAll(date -> LocalDate.parse(date.group()).plusDays(later).toString());
        list.addAll(
            (ArrayNode)
                SourceText.json(shifted.replace("\"id\":\"", "\"id\":\"" + day + "-")).tree());
      }
    }
    return new Input("test.json", Json.compact(document));
  }

  private static double logged(Validator validator, int rows, Path scratch) throws IOException {
    Path log = scratch.resolve(rows + ".csv");
    Random random = new Random(rows);
    try (BufferedWriter out = Files.newBufferedWriter(log)) {
      out.write("Time,NOx [ppm],CO [ppm],O2 [%],CO2 [%]\n");
      for (int second = 0; second < rows; second++) {
        out.write(
            DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(START.plusSeconds(second))
                + ",42."
                + random.nextInt(10)
                + ",18."
                + random.nextInt(10)
                + ",4.1"
                + random.nextInt(10)
                + ",9.5"
                + random.nextInt(10)
                + "\n");
      }
    }
    ObjectNode document = Workload.full();
    document.findParents("readings").forEach(block -> ((ObjectNode) block).remove("readings"));
    Input input = new Input("test.json", Json.compact(document));
    Attachments logs = new Attachments(List.of(Attachment.of(log)), null, ReadSettings.NONE, null);
    return Row.medianMillis(3, () -> validator.validate(DocumentReader.read(input, logs), null));
  }
}
