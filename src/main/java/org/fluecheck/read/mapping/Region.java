package org.fluecheck.read.mapping;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.sheet.Grid;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that one part of a mapping covers, searched by label. */
final class Region {
  private final Grid grid;
  private final MappedSheet sheet;
  private int first;
  private int end = Integer.MAX_VALUE;

  /** A cell's row and column, from 0. */
  record Spot(int row, int column) {}

  /**
   * Takes the rows between two labels.
   *
   * @throws IllegalArgumentException if one is not found
   */
  Region(MappedSheet sheet, @Nullable String below, @Nullable String until) {
    this.sheet = sheet;
    grid = sheet.grid();
    if (below != null) {
      first = only(below).row() + 1;
    }
    if (until != null) {
      end = all(until).get(0).row();
    }
  }

  /** The one cell with this label. */
  Spot only(String label) {
    return single(label, all(label));
  }

  /** The first row that has all these headings, with the column of each. */
  Map<String, Spot> headings(Set<String> labels) {
    Set<Integer> rows =
        new TreeSet<>(all(labels.iterator().next()).stream().map(Spot::row).toList());
    labels.forEach(
        label -> rows.retainAll(all(label).stream().map(Spot::row).collect(Collectors.toSet())));
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "No one row has all the headings " + String.join(", ", labels) + ".");
    }
    int row = rows.iterator().next();
    return labels.stream()
        .collect(
            Collectors.toMap(
                label -> label,
                label ->
                    single(label, all(label).stream().filter(spot -> spot.row() == row).toList())));
  }

  /** The rows under this one that are not blank. */
  NavigableMap<Integer, List<Cell>> rowsUnder(int row) {
    return grid.rows().subMap(row, false, end, false);
  }

  private Spot single(String label, List<Spot> spots) {
    if (spots.size() > 1) {
      throw new IllegalArgumentException(
          "\""
              + label
              + "\" stands in "
              + spots.stream()
                  .limit(3)
                  .map(spot -> grid.reference(spot.row(), spot.column()))
                  .collect(Collectors.joining(" and "))
              + ". Narrow the part with \"below\" and \"until\", or name the cell.");
    }
    return spots.get(0);
  }

  /** The cells with exactly this label, else those that add a unit to it. */
  private List<Spot> all(String label) {
    List<Spot> spots =
        sheet.find(label).stream().filter(spot -> spot.row() >= first && spot.row() < end).toList();
    if (spots.isEmpty()) {
      throw new IllegalArgumentException("The mapping's label \"" + label + "\" is not found.");
    }
    List<Spot> exact =
        spots.stream()
            .filter(
                spot ->
                    Label.of(grid.cell(spot.row(), spot.column()))
                        .whole()
                        .equals(Label.plain(label)))
            .toList();
    return exact.isEmpty() ? spots : exact;
  }
}
