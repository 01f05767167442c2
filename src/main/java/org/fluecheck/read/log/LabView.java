package org.fluecheck.read.log;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.read.cell.When;
import org.jspecify.annotations.Nullable;

/**
 * LabVIEW measurement files (.lvm), whose rows count seconds from their segment's date and time.
 */
final class LabView implements Dialect {
  private static final String SIGNATURE = "LabVIEW Measurement";

  private final LogTable table;
  private final Separator separator;
  private final Map<String, List<Cell>> fields = new HashMap<>();
  private List<Cell> names = List.of();
  private @Nullable LocalDateTime start;
  private long rows;

  LabView(LogTable table, String firstLine) {
    this.table = table;
    separator = firstLine.contains(",") ? Separator.COMMA : Separator.TAB;
  }

  static boolean recognises(String text) {
    return text.startsWith(SIGNATURE);
  }

  @Override
  public Optional<LogRow> accept(int line, String text) {
    List<Cell> cells = separator.split(text);
    String key = Cell.at(cells, 0).text();
    if (key.equals("X_Value")) {
      startSegment(cells);
    } else if (key.matches("Date|Time|X0|Delta_X|Y_Unit_Label|Decimal_Separator")) {
      fields.put(key, cells);
    } else if (start != null
        && (key.isEmpty() || NumberReader.resembles(key))
        && cells.stream().anyMatch(cell -> !cell.isBlank())) {
      return table.data(line, timed(start, cells));
    }
    return Optional.empty();
  }

  private void startSegment(List<Cell> cells) {
    When when =
        new DateReader(Log.DateOrder.YEAR_FIRST).read(field("Date", 1) + " " + field("Time", 1));
    if (when == null || when.day() == null) {
      throw new IllegalArgumentException(
          "The LabVIEW header gives no date and time for these rows.");
    }
    start = when.on(when.day()).local();
    rows = 0;
    names = cells;
    List<Cell> header = new ArrayList<>(List.of(Cell.of("time")));
    for (int i = 1; i < cells.size(); i++) {
      String name = cells.get(i).text();
      // LabVIEW labels a channel in volts until told otherwise, so a unit in its name comes first.
      String unit = field("Y_Unit_Label", i);
      boolean whole =
          Heading.of(name).unit() != null || unit.isEmpty() || name.endsWith("(" + unit + ")");
      header.add(Cell.of(whole ? name : name + " (" + unit + ")"));
    }
    table.startTable(header);
  }

  private List<Cell> timed(LocalDateTime from, List<Cell> cells) {
    Cell x = cells.get(0);
    BigDecimal seconds =
        x.isBlank()
            ? number(field("Delta_X", 1)).multiply(BigDecimal.valueOf(rows))
            : number(x.text()).subtract(number(field("X0", 1)));
    rows++;
    List<Cell> row =
        new ArrayList<>(
            List.of(
                new Cell(
                    Cell.Kind.TIME,
                    from.plusNanos(seconds.movePointRight(9).longValue()).toString())));
    for (int i = 1; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (Cell.at(names, i).text().equals("X_Value") && !cell.equals(x)) {
        throw new IllegalArgumentException(
            "The channels have different times. Save the file with one time column.");
      }
      boolean plain = cell.text().matches("[+-]?\\d+([.,]\\d+)?([eE][+-]?\\d+)?");
      row.add(plain ? new Cell(Cell.Kind.NUMBER, cell.text().replace(',', '.')) : cell);
    }
    return row;
  }

  private String field(String key, int index) {
    return Cell.at(fields.getOrDefault(key, List.of()), index).text();
  }

  private static BigDecimal number(String text) {
    return Decimals.parse(text.replace(',', '.'));
  }
}
