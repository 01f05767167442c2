package org.fluecheck.read.log;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Moment;
import org.fluecheck.read.Attachment;
import org.fluecheck.read.FileKinds;
import org.fluecheck.read.ReadSettings;
import org.fluecheck.read.cell.AmbiguousException;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.read.sheet.Spreadsheets;
import org.fluecheck.schema.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * One log, streamed from start to end. It is read twice if a late row settles how to read an early
 * one.
 */
final class LogFile {
  private static final int MOST_STEPS_COUNTED = 10_000;

  private static final int MOST_WORKBOOK_BYTES = 48 << 20;

  private final Attachment file;
  private final Log log;
  private final Set<Gas> gases;
  private final @Nullable LocalDate day;
  private final DateReader dates;
  private final NumberReader numbers;
  private final SortedMap<Long, Integer> steps = new TreeMap<>();
  private LogTable table;
  private @Nullable String ambiguity;
  private @Nullable Moment earliest;
  private @Nullable Moment latest;
  private @Nullable Moment previous;
  private String sha256 = "";

  LogFile(
      Attachment file, Log log, ReadSettings settings, Set<Gas> gases, @Nullable LocalDate day) {
    this.file = file;
    this.log = log;
    this.gases = gases;
    this.day = day;
    dates = new DateReader(log.dateOrder() != null ? log.dateOrder() : settings.dateOrder());
    numbers =
        new NumberReader(log.decimalMark() != null ? log.decimalMark() : settings.decimalMark());
    table = new LogTable(log, gases, day, dates, numbers);
  }

  /**
   * Hands over every row.
   *
   * @param restart called when the rows so far are to be forgotten
   * @throws IllegalArgumentException with a message for the user
   */
  void read(Consumer<LogRow> rows, Runnable restart) {
    pass(rows);
    if (ambiguity != null || numbers.misjudged()) {
      ambiguity = null;
      table = new LogTable(log, gases, day, dates, numbers);
      restart.run();
      pass(rows);
    }
    if (ambiguity != null) {
      throw new IllegalArgumentException(ambiguity);
    }
    if (!table.hasHeader()) {
      throw new IllegalArgumentException(
          "No row of headings names a gas. Name each gas's column under the log's \"columns\", such as {\"NOx\": \"Channel 1\"}.");
    }
    if (earliest == null) {
      throw new IllegalArgumentException(
          "No row has both a time and a reading under a gas's heading.");
    }
  }

  LogTable table() {
    return table;
  }

  String sha256() {
    return sha256;
  }

  /** The period that the rows cover, for a message. */
  String period() {
    return earliest == null || latest == null
        ? "no time"
        : earliest.clock() + " to " + latest.clock();
  }

  /** The median step between rows in microseconds, or zero if there is none. */
  long usualStep() {
    int left = (steps.values().stream().mapToInt(count -> count).sum() + 1) / 2;
    for (Map.Entry<Long, Integer> step : steps.entrySet()) {
      left -= step.getValue();
      if (left <= 0) {
        return step.getKey();
      }
    }
    return 0;
  }

  private void pass(Consumer<LogRow> rows) {
    MessageDigest digest = Sha256.digest();
    try (BufferedInputStream bytes =
        new BufferedInputStream(new DigestInputStream(file.content().open(), digest))) {
      bytes.mark(FileKinds.SIGNATURE_LENGTH);
      boolean workbook = FileKinds.isWorkbook(bytes.readNBytes(FileKinds.SIGNATURE_LENGTH));
      bytes.reset();
      if (workbook) {
        readSheets(bytes, rows);
      } else {
        LogParser parser = new LogParser(table);
        LogLines.each(
            bytes, text -> take(() -> "line " + parser.line(), () -> parser.accept(text), rows));
      }
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("There is no such file.", e);
    } catch (IOException e) {
      throw new IllegalArgumentException("The file cannot be read: " + e.getMessage(), e);
    }
    sha256 = HexFormat.of().formatHex(digest.digest());
  }

  private void readSheets(InputStream stream, Consumer<LogRow> rows) throws IOException {
    byte[] bytes = stream.readNBytes(MOST_WORKBOOK_BYTES + 1);
    if (bytes.length > MOST_WORKBOOK_BYTES) {
      throw new IllegalArgumentException(
          "A log that is a workbook may have "
              + (MOST_WORKBOOK_BYTES >> 20)
              + " MiB at most. Export it as CSV.");
    }
    Spreadsheets.read(
        bytes,
        Spreadsheets.Limits.LOG,
        (sheet, number, cells) ->
            take(
                () -> "row " + number + " of sheet \"" + sheet + "\"",
                () -> table.acceptFromSheet(sheet, number, cells),
                rows));
  }

  private void take(
      Supplier<String> place, Supplier<Optional<LogRow>> next, Consumer<LogRow> rows) {
    try {
      next.get().ifPresent(rows.andThen(row -> note(row.time())));
    } catch (AmbiguousException e) {
      ambiguity = ambiguity == null ? "At " + place.get() + ": " + e.getMessage() : ambiguity;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("At " + place.get() + ": " + e.getMessage(), e);
    }
  }

  private void note(Moment time) {
    earliest = earliest == null || time.isBefore(earliest) ? time : earliest;
    latest = latest == null || time.isAfter(latest) ? time : latest;
    long step =
        previous == null ? 0 : Math.abs(ChronoUnit.MICROS.between(previous.local(), time.local()));
    if (step > 0 && (steps.size() < MOST_STEPS_COUNTED || steps.containsKey(step))) {
      steps.merge(step, 1, Integer::sum);
    }
    previous = time;
  }
}
