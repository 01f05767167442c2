package org.fluecheck.read.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fluecheck.read.cell.Cell;
import org.jspecify.annotations.Nullable;

/** Knows a row of averages or totals that has no label, which would count as one more reading. */
final class ColumnSums {
  private final Map<Integer, BigDecimal> sums = new HashMap<>();
  private final Set<Integer> varying = new HashSet<>();
  private List<Cell> first = List.of();
  private int rows;

  void add(List<Cell> row, Collection<Integer> columns) {
    first = rows++ == 0 ? row : first;
    for (int column : columns) {
      Cell cell = Cell.at(row, column);
      if (cell.isNumeric()) {
        sums.merge(column, new BigDecimal(cell.text()), BigDecimal::add);
        if (!cell.equals(Cell.at(first, column))) {
          varying.add(column);
        }
      }
    }
  }

  /** Whether each cell holds its column's mean or total, and one of them to more than chance. */
  boolean areIn(List<Cell> row, Collection<Integer> columns) {
    List<Integer> filled = columns.stream().filter(i -> !Cell.at(row, i).isBlank()).toList();
    return filled.stream().allMatch(i -> sumsUp(row.get(i), sums.get(i)))
        && filled.stream()
            .anyMatch(
                i ->
                    varying.contains(i)
                        && row.get(i).text().length() > Cell.at(first, i).text().length());
  }

  private boolean sumsUp(Cell cell, @Nullable BigDecimal sum) {
    if (sum == null || !cell.isNumeric()) {
      return false;
    }
    BigDecimal value = new BigDecimal(cell.text());
    return value.compareTo(sum) == 0
        || value.compareTo(
                sum.divide(BigDecimal.valueOf(rows), value.scale(), RoundingMode.HALF_UP))
            == 0;
  }
}
