package org.fluecheck.read.log;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.read.sheet.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text log one line at a time: CSV and TSV, Campbell TOA5, Thermo lrec or LabVIEW. It holds
 * no rows. To follow a growing file, hand it each line once its line end has been written.
 */
public final class LogParser {
  private static final int ROWS_THAT_MAKE_A_LOG = 20;

  private final LogTable table;
  private Dialect dialect;
  private int line;

  /**
   * Starts at a file's first line.
   *
   * @param log the settings; {@link Log#named} has none
   * @param gases the gases whose columns are wanted
   * @param day the day of the first row, for a log that has times alone
   */
  public LogParser(Log log, Set<Gas> gases, @Nullable LocalDate day) {
    this(
        new LogTable(
            log, gases, day, new DateReader(log.dateOrder()), new NumberReader(log.decimalMark())));
  }

  LogParser(LogTable table) {
    this.table = table;
    dialect = new Delimited(table);
  }

  /**
   * Takes the next line, without its line end, and gives its readings if it is a row of data.
   *
   * @throws IllegalArgumentException with a message for the user; later lines can still be read
   */
  public Optional<LogRow> accept(String text) {
    line++;
    String bare = (text.startsWith("\uFEFF") ? text.substring(1) : text).replace('\u00A0', ' ');
    if (bare.isBlank()) {
      return Optional.empty();
    }
    if (dialect instanceof Delimited && LabView.recognises(bare)) {
      dialect = new LabView(table, bare);
    } else if (dialect instanceof Delimited && ThermoRecords.recognises(bare)) {
      dialect = new ThermoRecords(table);
    }
    return dialect.accept(line, bare);
  }

  /** Whether most of a sheet's rows are timed readings of a gas. */
  public static boolean recognises(Grid sheet) {
    LogTable table =
        new LogTable(
            Log.named("log"),
            EnumSet.allOf(Gas.class),
            LocalDate.EPOCH,
            new DateReader(null),
            new NumberReader(null));
    try {
      long timed =
          sheet.rows().values().stream()
              .filter(row -> table.acceptFromSheet(sheet.name(), 0, row).isPresent())
              .count();
      return timed >= Math.max(ROWS_THAT_MAKE_A_LOG, sheet.rows().size() / 2);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** The number of the last line taken, counted from 1. */
  public int line() {
    return line;
  }
}
