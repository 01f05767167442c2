package org.fluecheck.read.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.util.CellReference;
import org.fluecheck.quantity.Units;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.read.entry.Entries;
import org.fluecheck.read.entry.Fields;
import org.fluecheck.read.entry.Slot;
import org.fluecheck.read.mapping.Region.Spot;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Reads one part of a mapping from one sheet. In its address, {@code *} is what the sheet's name
 * matched, {@code {Label}} is the cell under that heading or beside that label, and {@code +} is a
 * new item of a list.
 */
final class PartReader {
  private final Mapping.Part part;
  private final Grid grid;
  private final String wildcard;
  private final Entries entries;
  private final Region region;
  private final List<String> address;
  private final Map<String, String> keysAbove = new HashMap<>();
  private Map<String, Spot> headings = Map.of();

  private int unitRow = -1;

  PartReader(Mapping.Part part, MappedSheet sheet, String wildcard, Entries entries) {
    this.part = part;
    this.wildcard = wildcard;
    this.entries = entries;
    grid = sheet.grid();
    region = new Region(sheet, part.below(), part.until());
    address = Fields.split(Objects.requireNonNullElse(part.at(), ""));
  }

  void read() {
    if (!part.isTable()) {
      readFields(-1);
      return;
    }
    List<String> columns =
        part.fields().values().stream()
            .map(Mapping.Origin::column)
            .filter(Objects::nonNull)
            .toList();
    Set<String> wanted = new LinkedHashSet<>(columns);
    address.stream().map(PartReader::labelIn).filter(Objects::nonNull).forEach(wanted::add);
    headings = region.headings(wanted);
    NavigableMap<Integer, List<Cell>> rows = region.rowsUnder(heading(columns.get(0)).row());
    if (!rows.isEmpty() && holdsUnits(rows.firstKey())) {
      unitRow = rows.firstKey();
      rows = region.rowsUnder(unitRow);
    }
    for (Map.Entry<Integer, List<Cell>> row : rows.entrySet()) {
      if (row.getValue().stream()
          .filter(cell -> !cell.isBlank())
          .limit(1)
          .anyMatch(cell -> Label.of(cell).isSummary())) {
        continue;
      }
      if (columns.stream()
          .anyMatch(column -> !Cell.at(row.getValue(), heading(column).column()).isBlank())) {
        readFields(row.getKey());
      } else {
        leaveGap(row.getKey());
      }
    }
  }

  /** Whether all that a row has under the headings is units, as (ppm) or °F. */
  private boolean holdsUnits(int row) {
    List<String> texts =
        headings.values().stream()
            .map(heading -> unitIn(grid.cell(row, heading.column())))
            .filter(text -> !text.isEmpty())
            .toList();
    return !texts.isEmpty()
        && texts.stream()
            .allMatch(text -> !NumberReader.resembles(text) && !Units.spelled(text).isEmpty());
  }

  private static String unitIn(Cell cell) {
    return cell.text().replaceAll("^[(\\[]|[)\\]]$", "");
  }

  /** A row with no values may still name the run for those below it, or be a gap in a series. */
  private void leaveGap(int row) {
    address.stream()
        .map(PartReader::labelIn)
        .filter(Objects::nonNull)
        .filter(label -> !grid.cell(row, heading(label).column()).isBlank())
        .forEach(label -> keysAbove.put(label, grid.cell(row, heading(label).column()).text()));
    if (part.fields().size() == 1
        && address.stream()
            .map(PartReader::labelIn)
            .filter(Objects::nonNull)
            .allMatch(keysAbove::containsKey)) {
      Slot block = follow(entries.root(), address, row);
      part.fields().keySet().forEach(field -> follow(block, Fields.split(field), row));
    }
  }

  private void readFields(int row) {
    Slot block = follow(entries.root(), address, row);
    part.fields()
        .forEach(
            (field, origin) -> {
              try {
                readField(follow(block, Fields.split(field), row), origin, row);
              } catch (IllegalArgumentException e) {
                entries.fault(null, "Sheet \"" + grid.name() + "\": " + e.getMessage());
              }
            });
  }

  private void readField(Slot slot, Mapping.Origin origin, int row) {
    JsonNode value = origin.value();
    if (value != null) {
      Cell cell =
          value.isNumber()
              ? new Cell(Cell.Kind.NUMBER, value.decimalValue().toString())
              : Cell.of(value.asText());
      entries.put(slot, cell, Objects.requireNonNullElse(origin.unit(), ""), "the mapping file");
      return;
    }
    Spot label =
        origin.column() != null
            ? heading(origin.column())
            : origin.label() != null ? region.only(origin.label()) : null;
    Spot spot;
    if (label == null) {
      CellReference cell =
          new CellReference(Objects.requireNonNull(origin.cell()).toUpperCase(Locale.ROOT));
      spot =
          grid.turned()
              ? new Spot(cell.getCol(), cell.getRow())
              : new Spot(cell.getRow(), cell.getCol());
    } else {
      spot =
          origin.column() != null
              ? new Spot(row, label.column())
              : new Spot(
                  label.row(),
                  Math.max(0, label.column() + Objects.requireNonNullElse(origin.offset(), 1)));
    }
    entries.put(
        slot,
        origin.translate(grid.cell(spot.row(), spot.column())),
        unitOf(slot, origin, label),
        grid.reference(spot.row(), spot.column()));
  }

  /** The unit in the label's brackets, which the mapping's own must not contradict. */
  private String unitOf(Slot slot, Mapping.Origin origin, @Nullable Spot label) {
    String stated = label == null ? "" : Label.of(grid.cell(label.row(), label.column())).unit();
    if (label != null && origin.column() != null && stated.isEmpty()) {
      stated = unitIn(grid.cell(unitRow, label.column()));
    }
    // A bare number's label may have other things in brackets, as "Zero (before)".
    if (!(slot.type() instanceof ValueType.Measured)
        && (slot.gas().isEmpty() || Units.spelled(stated).isEmpty())) {
      stated = "";
    }
    if (origin.unit() == null) {
      return stated;
    }
    if (label != null
        && !Units.spelled(stated).isEmpty()
        && Collections.disjoint(Units.spelled(stated), Units.spelled(origin.unit()))) {
      throw new IllegalArgumentException(
          grid.reference(label.row(), label.column())
              + " says "
              + stated
              + ", but the mapping says "
              + origin.unit()
              + ".");
    }
    return origin.unit();
  }

  private Slot follow(Slot from, List<String> keys, int row) {
    Slot slot = from;
    for (String key : keys) {
      String label = labelIn(key);
      if (isPlaceholder(key)) {
        slot = slot.child(fieldCalled(label == null ? wildcard : keyAt(label, row), slot.type()));
      } else {
        slot = key.equals("+") ? slot.nextItem() : slot.child(key);
      }
    }
    return slot;
  }

  /** Whether the workbook supplies this part of an address. */
  static boolean isPlaceholder(String key) {
    return key.equals("*") || labelIn(key) != null;
  }

  /** A workbook may call a field by its label, such as "Zero gas". */
  private static String fieldCalled(String text, ValueType owner) {
    Label label = Label.of(Cell.of(text));
    List<Property> fields = owner instanceof ValueType.Block block ? Fields.of(block) : List.of();
    return fields.stream()
        .filter(field -> label.is(field.name()) || label.is(field.label()))
        .map(Property::name)
        .findFirst()
        .orElse(text);
  }

  /** A blank key in a table repeats the one above, as a merged cell does. */
  private String keyAt(String label, int row) {
    Spot named = headings.containsKey(label) ? heading(label) : region.only(label);
    Spot spot =
        headings.containsKey(label)
            ? new Spot(row, named.column())
            : new Spot(named.row(), named.column() + 1);
    Cell cell = grid.cell(spot.row(), spot.column());
    String key = cell.isBlank() ? keysAbove.get(label) : cell.text();
    if (key == null || cell.kind() == Cell.Kind.ERROR) {
      throw new IllegalArgumentException(
          grid.reference(spot.row(), spot.column()) + " must give \"" + label + "\".");
    }
    keysAbove.put(label, key);
    return key;
  }

  private Spot heading(String label) {
    return Objects.requireNonNull(headings.get(label));
  }

  private static @Nullable String labelIn(String key) {
    return key.startsWith("{") && key.endsWith("}") ? key.substring(1, key.length() - 1) : null;
  }
}
