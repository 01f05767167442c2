package org.fluecheck.read.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fluecheck.document.Log;
import org.fluecheck.read.Draft;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.schema.InputError;
import org.jspecify.annotations.Nullable;

/** What has been found in a workbook so far. */
public final class Entries {
  static final int MOST_FAULTS = 200;
  private static final int MOST_NOTICES = 50;

  private final Slot root = new Slot(null, "", Fields.DOCUMENT);
  private final List<InputError> faults = new ArrayList<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private final CellValues values;

  private Entries(CellValues values) {
    this.values = values;
  }

  /** Has a reader find its cells: twice, if a late one shows how an early one is to be read. */
  public static Draft gather(
      Log.@Nullable DateOrder order, Log.@Nullable DecimalMark mark, Consumer<Entries> reader) {
    CellValues values = new CellValues(new DateReader(order), new NumberReader(mark));
    Entries entries = new Entries(values);
    reader.accept(entries);
    if (values.hadDoubts()) {
      entries = new Entries(values);
      reader.accept(entries);
    }
    values.stated().check(entries.root);
    TimesOfDay.settle(entries.root);
    return Assembly.of(entries.root, entries.faults, List.copyOf(entries.unread));
  }

  /** The document as a whole. */
  public Slot root() {
    return root;
  }

  /**
   * Fills a field from its cell.
   *
   * @param unit what the label or the unit's own cell says; empty if nothing does
   */
  public void put(Slot slot, Cell cell, String unit, String reference) {
    slot.standsAt(reference);
    try {
      if (!cell.isBlank()) {
        values.fill(slot, cell, unit, reference);
      }
    } catch (IllegalArgumentException e) {
      slot.refuse(String.valueOf(e.getMessage()), reference);
    }
  }

  /** Fills a field with a value as JSON has it. */
  public void put(Slot slot, JsonNode value, String reference) {
    slot.fill(value, reference);
  }

  /** Has the report say that something in the workbook was not read. */
  public void passOver(String notice) {
    unread.add(unread.size() < MOST_NOTICES ? notice : "Further cells, which are not listed.");
  }

  /** Reports a fault that belongs to no one field. */
  public void fault(@Nullable String reference, String message) {
    InputError fault = new InputError("", null, reference, message);
    if (faults.size() < MOST_FAULTS && !faults.contains(fault)) {
      faults.add(fault);
    }
  }
}
