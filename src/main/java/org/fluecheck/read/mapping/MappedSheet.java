package org.fluecheck.read.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.mapping.Region.Spot;
import org.fluecheck.read.sheet.Grid;
import org.jspecify.annotations.Nullable;

/** A sheet with an index of its labels, made once however many parts of a mapping search it. */
final class MappedSheet {
  private final Grid grid;
  private final Map<String, List<Spot>> labels = new HashMap<>();
  private @Nullable MappedSheet turned;
  private boolean indexed;

  MappedSheet(Grid grid) {
    this.grid = grid;
  }

  Grid grid() {
    return grid;
  }

  /** The sheet with its columns as rows. */
  MappedSheet turned() {
    if (turned == null) {
      turned = new MappedSheet(grid.turn());
    }
    return turned;
  }

  /** The cells that have this label, with or without a unit after it, from the top down. */
  List<Spot> find(String label) {
    if (!indexed) {
      grid.rows().forEach(this::index);
      indexed = true;
    }
    return labels.getOrDefault(Label.plain(label), List.of());
  }

  private void index(int row, List<Cell> cells) {
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column).kind() == Cell.Kind.TEXT && !cells.get(column).isBlank()) {
        Label label = Label.of(cells.get(column));
        Spot spot = new Spot(row, column);
        Stream.of(label.whole(), label.stem())
            .distinct()
            .forEach(text -> labels.computeIfAbsent(text, first -> new ArrayList<>(1)).add(spot));
      }
    }
  }
}
