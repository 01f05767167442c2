package org.fluecheck.bridge.journal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.document.Gas;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** A journal that is being written. Each entry is on the disk before its method returns. */
public final class Journal implements Closeable {
  // Not a FileChannel, which an interrupted writer would close for all the others.
  private final RandomAccessFile file;
  private final JournalClock clock;
  private final boolean simulated;
  private final List<JournalEntry> entries = new ArrayList<>();
  private ZoneOffset offset;

  private Journal(RandomAccessFile file, JournalClock clock, boolean simulated) {
    this.file = file;
    this.clock = clock;
    this.simulated = simulated;
    offset = clock.offset();
  }

  /**
   * Starts a journal, or resumes one.
   *
   * @param simulated a simulated day can be made again, so it is synced only when it is closed
   * @throws RefusedException if the file is in use, damaged, or of another test
   */
  public static Journal open(Path path, JsonNode plan, JournalClock clock, boolean simulated) {
    try {
      Journal journal = new Journal(new RandomAccessFile(path.toFile(), "rw"), clock, simulated);
      try {
        journal.begin(plan);
      } catch (IOException | RuntimeException e) {
        journal.file.close();
        throw e;
      }
      syncFolder(path);
      return journal;
    } catch (IOException | UncheckedIOException e) {
      throw new RefusedException("The journal cannot be written: " + Drivers.reason(e) + ".");
    }
  }

  /** Makes a new file's name durable too. Windows cannot open a folder, and has no need to. */
  private static void syncFolder(Path path) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel folder =
          FileChannel.open(Objects.requireNonNull(path.toAbsolutePath().getParent()))) {
        folder.force(true);
      }
    }
  }

  private void begin(JsonNode plan) throws IOException {
    if (!lock()) {
      throw new RefusedException("Another bridge is recording into this journal.");
    }
    JournalEntry.Opening opening = new JournalEntry.Opening(JournalText.FORMAT, simulated, plan);
    if (file.length() == 0) {
      write(opening, List.of(), null, null);
      return;
    }
    entries.addAll(JournalText.read(Channels.newInputStream(file.getChannel())));
    JournalEntry.Opening first = Objects.requireNonNull(entries.get(0).opening());
    if (first.simulated() != simulated
        || !Arrays.equals(
            Json.compact(first.plan().path("test")), Json.compact(plan.path("test")))) {
      throw new RefusedException(
          "The journal was begun for another \"test\" than the plan's. Restore the plan and correct the test with \"set\", or name a new --journal.");
    }
    offset = Objects.requireNonNullElse(entries.get(0).at().offset(), offset);
    LocalDateTime last = entries.get(entries.size() - 1).time();
    Optional<Duration> step = clock.resumeAfter(last.toInstant(offset));
    file.seek(file.length() - 1);
    boolean torn = file.read() != '\n';
    if (torn) {
      file.write('\n');
    }
    write(opening, List.of(), null, null);
    write(
        null,
        List.of(),
        new JournalEntry.Event(
            JournalEntry.Event.Kind.RESUMED,
            List.of(Gas.values()),
            "Recording resumed; it had stopped at "
                + last.truncatedTo(ChronoUnit.SECONDS)
                + (torn ? ", in the middle of an entry." : ".")),
        null);
    step.ifPresent(this::stepped);
  }

  private boolean lock() throws IOException {
    try {
      return file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** The present on the journal's clock. A step in the computer's clock is recorded on the way. */
  public synchronized LocalDateTime now() {
    clock.advance().ifPresent(this::stepped);
    return LocalDateTime.ofInstant(clock.time(), offset);
  }

  public synchronized void add(List<Sample> samples) {
    now();
    write(null, samples, null, null);
  }

  public synchronized void add(JournalEntry.Event event) {
    now();
    write(null, List.of(), event, null);
  }

  public synchronized void add(Mark mark) {
    now();
    write(null, List.of(), null, mark);
  }

  public synchronized List<JournalEntry> entries() {
    return List.copyOf(entries);
  }

  private void stepped(Duration step) {
    String text =
        step.isNegative()
            ? "The computer's clock went back "
                + step.abs().toSeconds()
                + " s; the journal's time runs on unbroken."
            : "The computer's clock jumped forward "
                + step.toSeconds()
                + " s, or it slept; that time is a gap.";
    write(
        null,
        List.of(),
        new JournalEntry.Event(
            JournalEntry.Event.Kind.CLOCK_STEP,
            step.isNegative() ? List.of() : List.of(Gas.values()),
            text),
        null);
  }

  private void write(
      JournalEntry.@Nullable Opening opening,
      List<Sample> samples,
      JournalEntry.@Nullable Event event,
      @Nullable Mark mark) {
    JournalEntry entry =
        new JournalEntry(
            entries.size() + 1,
            new Moment(LocalDateTime.ofInstant(clock.time(), offset), offset),
            opening,
            samples,
            event,
            mark);
    try {
      append(JournalText.line(entry));
    } catch (IOException e) {
      throw new UncheckedIOException(Drivers.reason(e), e);
    }
    entries.add(entry);
  }

  private void append(byte[] line) throws IOException {
    long end = file.length();
    try {
      file.seek(end);
      file.write(line);
      if (!simulated) {
        file.getFD().sync();
      }
    } catch (IOException e) {
      // Half a line on a full disk would lie amid the entries written once there is room.
      file.setLength(end);
      throw e;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (file) {
      file.getFD().sync();
    }
  }
}
