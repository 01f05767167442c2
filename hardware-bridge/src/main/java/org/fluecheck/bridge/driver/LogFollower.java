package org.fluecheck.bridge.driver;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Unit;
import org.fluecheck.read.log.LogParser;
import org.fluecheck.read.log.LogRow;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Follows a growing logger file. A row counts at the time it appears, since the logger's clock is
 * not the bridge's; so rows that were there before are passed over.
 */
final class LogFollower implements Driver {
  private static final int LONGEST_LINE = 1 << 16;

  private final Instrument instrument;
  private final Path file;
  private final @Nullable Object identity;
  private final LogParser parser;
  private final InputStream stream;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private long position;
  private @Nullable LogRow newest;
  private @Nullable String fault;

  private LogFollower(Instrument instrument, Log log, Path file) throws IOException {
    this.instrument = instrument;
    this.file = file;
    identity = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    parser =
        new LogParser(
            log,
            instrument.channels().stream()
                .map(Instrument.Channel::gas)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Gas.class))),
            LocalDate.EPOCH);
    stream = new BufferedInputStream(Files.newInputStream(file));
    try {
      readOn();
    } catch (IOException e) {
      stream.close();
      throw e;
    }
  }

  static Opener opener(Instrument instrument, Path folder) {
    Log log = Objects.requireNonNull(instrument.log());
    if (instrument.channels().stream().anyMatch(channel -> channel.read() != null)) {
      throw new RefusedException("Name a column under the log's \"columns\", not under \"read\".");
    }
    Path file = folder.resolve(log.file());
    return () -> new LogFollower(instrument, log, file);
  }

  @Override
  public List<Sample> poll() throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    if (now.size() < position || !Objects.equals(now.fileKey(), identity)) {
      throw new IOException("the file was replaced");
    }
    LogRow before = newest;
    fault = null;
    readOn();
    boolean fresh =
        newest != null
            && (before == null
                || !newest.time().equals(before.time())
                || newest.line() != before.line());
    return fresh || fault != null ? probe() : List.of();
  }

  @Override
  public List<Sample> probe() throws IOException {
    LogRow row = newest;
    if (row == null || fault != null) {
      throw new ProtocolException(fault != null ? fault : "the file has no row of readings yet");
    }
    return instrument.channels().stream().map(channel -> sample(row, channel)).toList();
  }

  /** Takes each line whose end has been written. */
  private void readOn() throws IOException {
    for (int next; (next = stream.read()) >= 0; ) {
      position++;
      if (next == '\n' || next == '\r') {
        take();
      } else if (line.size() < LONGEST_LINE) {
        line.write(next);
      } else {
        throw new ProtocolException("garbled: a line has no end");
      }
    }
  }

  private void take() {
    if (line.size() == 0) {
      return;
    }
    try {
      Optional<LogRow> row = parser.accept(TextDecoder.decode(line.toByteArray()));
      if (row.isPresent()) {
        newest = row.get();
        fault = null;
      }
    } catch (IllegalArgumentException | RefusedException e) {
      fault = e.getMessage();
    }
    line.reset();
  }

  private static Sample sample(LogRow row, Instrument.Channel channel) {
    LogRow.Value cell =
        row.values().stream()
            .filter(value -> value.column().gas() == channel.gas())
            .findFirst()
            .orElse(null);
    if (cell == null) {
      return Sample.invalid(channel.gas(), "no column; name one under the log's \"columns\"", "");
    }
    String raw = row.time() + " " + cell.column().heading() + " " + cell.text();
    Unit unit =
        cell.column().unit() != null
            ? cell.column().unit()
            : channel.unit() == null ? null : channel.unit().unit();
    if (cell.number() == null || unit == null) {
      return Sample.invalid(
          channel.gas(), unit == null ? "no unit; give the channel one" : "marked invalid", raw);
    }
    return Sample.stated(channel, cell.number(), unit.symbol(), raw);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
