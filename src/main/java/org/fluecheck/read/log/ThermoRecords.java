package org.fluecheck.read.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.NumberReader;

/**
 * Thermo iSeries logged records (lrec): labelled, or bare under the names of {@code lrec layout}.
 */
final class ThermoRecords implements Dialect {
  private static final Pattern LABELLED =
      Pattern.compile("(?i)\\s*\\d\\d:\\d\\d(:\\d\\d)?\\s+\\d\\d-\\d\\d-\\d\\d\\s+flags\\s.*");
  private static final Pattern LAYOUT =
      Pattern.compile("(?i)flags(?:\\s++[a-z]\\w*+)++\\s*\\*?\\s*");

  private final LogTable table;
  private final Map<Integer, List<Cell>> layouts = new HashMap<>();
  private List<Cell> names = List.of();
  private boolean snapshot;

  ThermoRecords(LogTable table) {
    this.table = table;
  }

  static boolean recognises(String text) {
    return LABELLED.matcher(text).matches() || LAYOUT.matcher(text).matches();
  }

  @Override
  public Optional<LogRow> accept(int line, String text) {
    boolean live = snapshot;
    // The line after an erec command is a live snapshot, whose labels may hold spaces.
    snapshot = text.strip().equalsIgnoreCase("erec");
    List<Cell> cells = Separator.SPACES.split(text.replace("*", ""));
    if (LAYOUT.matcher(text).matches()) {
      name(cells);
      return Optional.empty();
    }
    if (!LABELLED.matcher(text).matches()) {
      // A capture may mix long and short records; a bare one has the names of its own length.
      // One that is shorter than the last names may have been cut off, and stays a gap.
      if (cells.size() - 2 > names.size()) {
        name(layouts.getOrDefault(cells.size() - 2, names));
      }
      return table.data(line, cells);
    }
    if (live || cells.size() % 2 != 0) {
      return Optional.empty();
    }
    List<Cell> labels = new ArrayList<>();
    List<Cell> values = new ArrayList<>(cells.subList(0, 2));
    for (int i = 2; i < cells.size(); i += 2) {
      labels.add(cells.get(i));
      values.add(cells.get(i + 1));
    }
    if (labels.stream().anyMatch(label -> NumberReader.resembles(label.text()))) {
      return Optional.empty();
    }
    name(labels);
    return table.data(line, values);
  }

  private void name(List<Cell> labels) {
    if (!labels.equals(names)) {
      names = labels;
      layouts.put(labels.size(), labels);
      table.startTable(
          Stream.concat(Stream.of(Cell.of("time"), Cell.of("date")), labels.stream()).toList());
    }
  }
}
