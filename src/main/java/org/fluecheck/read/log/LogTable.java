package org.fluecheck.read.log;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.NumberReader;
import org.jspecify.annotations.Nullable;

/** Turns a log's rows of cells into readings: finds the header, then reads each row under it. */
final class LogTable {
  private static final int MOST_COLUMNS = 2000;

  private static final int MOST_FLAGS = 8;
  private static final Pattern DENIAL = Pattern.compile("(?i)false|no|n|0");

  private final Log log;
  private final Set<Gas> gases;
  private final DateReader dates;
  private final NumberReader numbers;
  private final Markers markers;
  private final @Nullable LocalDate day;
  private final Map<Gas, String> doubts = new EnumMap<>(Gas.class);
  private final Set<Gas> found = EnumSet.noneOf(Gas.class);
  private final Set<String> strangeFlags = new LinkedHashSet<>();
  private List<LogColumn> columns = List.of();
  private List<Integer> statusColumns = List.of();
  private @Nullable Header header;
  private @Nullable LogClock clock;
  private @Nullable String sheet;
  private boolean headed;
  private boolean campbell;
  private boolean thermo;

  LogTable(
      Log log, Set<Gas> gases, @Nullable LocalDate day, DateReader dates, NumberReader numbers) {
    this.log = log;
    this.gases = gases;
    this.day = log.date() != null ? log.date() : day;
    this.dates = dates;
    this.numbers = numbers;
    markers = new Markers(log.invalid());
  }

  /** The gases that have a column. */
  Set<Gas> found() {
    return found;
  }

  /** For gases with no column, the headings that were passed over. */
  Map<Gas, String> doubts() {
    return doubts;
  }

  /** What status columns say that is known neither as good nor as bad. */
  Set<String> strangeFlags() {
    return strangeFlags;
  }

  /** The headings of the columns that were not read. */
  String otherHeadings() {
    return header == null ? "" : header.others(columns);
  }

  boolean hasHeader() {
    return headed;
  }

  /** Takes a workbook's row of any kind. Each sheet needs its own headings. */
  Optional<LogRow> acceptFromSheet(String name, int line, List<Cell> cells) {
    if (!name.equals(sheet)) {
      sheet = name;
      header = null;
      clock = null;
    }
    // A sheet leaves out blank cells at a row's end; the row is not cut short for that.
    List<Cell> row = new ArrayList<>(cells);
    row.addAll(
        Collections.nCopies(
            header == null ? 0 : Math.max(0, header.width() - row.size()), Cell.BLANK));
    Optional<LogRow> data = data(line, row);
    if (data.isEmpty() && !qualify(row)) {
      offerHeader(row);
    }
    return data;
  }

  /** Takes a row of units under the header, and says whether it was one. */
  boolean qualify(List<Cell> row) {
    campbell |= Cell.at(row, 0).text().equals("TOA5");
    return header != null && clock == null && header.qualifyWith(row);
  }

  /** How much a row looks like a header. */
  int score(List<Cell> row) {
    return row.size() < 2 || row.size() > MOST_COLUMNS ? 0 : new Header(row, log).score();
  }

  /** Takes the row as the header if it is a better one, or starts a new table, and says so. */
  boolean offerHeader(List<Cell> row) {
    if (score(row) == 0) {
      return false;
    }
    Header offered = new Header(row, log);
    if (header != null && clock != null) {
      boolean sameTime =
          !header.text(clock.column()).isEmpty()
              && header.isCalled(clock.column(), Cell.at(row, clock.column()).text());
      if (!sameTime && !(offered.namesTime() && offered.score() > 3)) {
        return false;
      }
    } else if (header != null && offered.score() < header.score()) {
      return false;
    }
    startTable(row);
    return true;
  }

  /** Takes the row as the header, whatever it holds. */
  void startTable(List<Cell> row) {
    header = new Header(row, log);
    headed |= header.score() > 0;
    clock = null;
    thermo =
        row.stream()
            .limit(3)
            .map(Cell::text)
            .collect(Collectors.joining(" "))
            .equalsIgnoreCase("time date flags");
    if (thermo) {
      dates.presume(Log.DateOrder.MONTH_FIRST);
    }
  }

  /** Reads the row if it is one of data. */
  Optional<LogRow> data(int line, List<Cell> row) {
    if (header == null) {
      return Optional.empty();
    }
    if (clock == null) {
      clock = holdsReading(header, row) ? LogClock.of(header, row, log, dates, day) : null;
      if (clock == null) {
        return Optional.empty();
      }
      chooseColumns(header, header.heading(clock.column()));
    }
    Moment time = clock.timeOf(row);
    if (time == null) {
      return Optional.empty();
    }
    if (sheet == null
        && row.stream()
            .skip(header.width())
            .anyMatch(cell -> NumberReader.resembles(cell.text()))) {
      throw new IllegalArgumentException(
          "The row has "
              + row.size()
              + " values under "
              + header.width()
              + " headings, so they cannot be matched. If commas part the columns, decimal commas need quotes.");
    }
    // A row that was cut off may end in half a number, and one that lost a cell has shifted.
    boolean cut =
        row.size() < header.width()
            && (thermo || columns.stream().anyMatch(column -> column.index() >= row.size()));
    List<LogRow.Value> values = new ArrayList<>(columns.size());
    for (LogColumn column : columns) {
      String flag = cut ? "incomplete row" : flagOf(header, row, column.gas());
      values.add(
          flag != null
              ? new LogRow.Value(column, null, flag, true)
              : value(column, Cell.at(row, column.index())));
    }
    return Optional.of(new LogRow(line, time, values));
  }

  private boolean holdsReading(Header names, List<Cell> row) {
    return IntStream.range(0, names.width())
        .filter(names::mayHoldGas)
        .mapToObj(i -> Cell.at(row, i).text())
        .anyMatch(
            text ->
                !text.isEmpty()
                    && (Character.isDigit(text.charAt(0))
                        ? !text.matches(".*\\d[-:/]\\d.*")
                        : NumberReader.resembles(text) || markers.standsForNoValue(text)));
  }

  private void chooseColumns(Header names, Heading time) {
    List<LogColumn> chosen = new ArrayList<>();
    for (Gas gas : gases) {
      boolean alone =
          gases.stream().filter(other -> other.isDiluent() == gas.isDiluent()).count() == 1;
      OptionalInt index = names.columnOf(gas, alone);
      if (index.isPresent()) {
        chosen.add(column(names, index.getAsInt(), gas, time));
        found.add(gas);
      } else if (!names.doubtsAbout(gas).isEmpty()) {
        doubts.put(gas, names.doubtsAbout(gas));
      }
    }
    columns = chosen;
    statusColumns =
        IntStream.range(0, names.width())
            .filter(i -> names.heading(i).namesStatus())
            .boxed()
            .toList();
  }

  private LogColumn column(Header names, int index, Gas gas, Heading time) {
    Heading heading = names.heading(index);
    Analyzer.ReadingUnit set = log.units().get(gas);
    String called = "The column \"" + names.text(index) + "\"";
    if (set == null && heading.otherUnit() != null) {
      throw new IllegalArgumentException(
          called
              + " is not in ppm, ppb or %. If its heading is wrong, give the unit under the log's \"units\".");
    }
    if (set == null && heading.unit() == null && thermo) {
      throw new IllegalArgumentException(
          called
              + " has no unit: these records are in ppb or ppm as the analyzer was set. Give it under the log's \"units\", such as {\""
              + gas.spelling()
              + "\": \"ppb\"}.");
    }
    if (set != null && heading.plain() && heading.unit() != null && heading.unit() != set.unit()) {
      throw new IllegalArgumentException(
          called + " states another unit than the log's \"units\" (" + set.spelling() + ").");
    }
    boolean ends =
        (campbell && heading.words().contains("avg"))
            || time.words().contains("end")
            || time.words().contains("ending");
    Log.Stamp stamp =
        Objects.requireNonNullElse(log.stamp(), ends ? Log.Stamp.END : Log.Stamp.START);
    return new LogColumn(
        index, names.text(index), gas, set != null ? set.unit() : heading.unit(), stamp);
  }

  private @Nullable String flagOf(Header names, List<Cell> row, Gas gas) {
    for (int index : statusColumns) {
      Heading heading = names.heading(index);
      String status = Cell.at(row, index).text();
      boolean denied = heading.words().contains("valid") && DENIAL.matcher(status).matches();
      if (!heading.gases().isEmpty() && !heading.gases().contains(gas)) {
        continue;
      }
      if (denied || markers.voidsRow(status)) {
        return names.text(index) + " " + status;
      }
      boolean affirmed = heading.words().contains("valid") && status.equals("1");
      if (!thermo && !affirmed && strangeFlags.size() < MOST_FLAGS && !Markers.clearsRow(status)) {
        strangeFlags.add(Cell.at(row, index).quoted() + " under \"" + names.text(index) + "\"");
      }
    }
    return null;
  }

  private LogRow.Value value(LogColumn column, Cell cell) {
    String text = cell.text();
    if (cell.kind() == Cell.Kind.ERROR
        || (text.endsWith("37") && text.matches("[+-]?9[.,]90*E\\+?37"))) {
      return new LogRow.Value(column, null, text, true);
    }
    boolean percent = cell.kind() == Cell.Kind.PERCENT || text.endsWith("%");
    BigDecimal number =
        cell.isNumeric()
            ? Decimals.parse(text)
            : numbers.read(percent ? Cell.of(text.substring(0, text.length() - 1)).text() : text);
    if (number == null) {
      return new LogRow.Value(column, null, text, markers.standsForNoValue(text));
    }
    if (percent
        && column.unit() != Unit.PERCENT_BY_VOLUME
        && !(column.unit() == null && column.gas().isDiluent())) {
      return new LogRow.Value(column, null, text, false);
    }
    return new LogRow.Value(column, markers.isSentinel(number) ? null : number, text, true);
  }
}
