package org.fluecheck.read.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.document.Gas;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;
import org.jspecify.annotations.Nullable;

/** A place in a document that a workbook has a cell for, whether that is filled or not. */
public final class Slot {
  private static final int MOST_SLOTS = 250_000;
  private static final Pattern RUN_WORD = Pattern.compile("(?i)^run\\h*#?");

  private final @Nullable Slot parent;
  private final String key;
  private final ValueType type;
  private Map<String, Slot> children = Map.of();
  private Map<String, String> remarks = Map.of();
  private @Nullable JsonNode value;
  private @Nullable String reference;
  private @Nullable String fault;
  private @Nullable Duration timeOfDay;

  private int descendants;

  Slot(@Nullable Slot parent, String key, ValueType type) {
    for (Slot above = parent; above != null; above = above.parent) {
      if (++above.descendants > MOST_SLOTS) {
        throw new RefusedException(
            "The workbook has more than the limit of "
                + MOST_SLOTS
                + " fields, filled or blank. Remove unused rows, and hand in long series as CSV logs.");
      }
    }
    this.parent = parent;
    this.key = key;
    this.type = type;
  }

  /**
   * The field with this name, or the item with this id or number.
   *
   * @throws IllegalArgumentException if there can be none
   */
  public Slot child(String written) {
    ValueType keys =
        type instanceof ValueType.ListOf list
            ? Fields.identity(list.item()).map(Property::type).orElse(null)
            : type instanceof ValueType.MapOf map ? map.key() : null;
    String name =
        keys instanceof ValueType.Choice choice
            ? choice.find(written).map(Spelling::of).orElse(written)
            : written;
    if (children.isEmpty()) {
      children = new LinkedHashMap<>();
    }
    // One sheet says "1" and another "Run 1".
    Slot same = key.equals("runs") ? children.get(RUN_WORD.matcher(name).replaceFirst("")) : null;
    if (same != null && !children.containsKey(name)) {
      return same;
    }
    return children.computeIfAbsent(name, absent -> new Slot(this, name, Fields.below(type, name)));
  }

  /** A further item of this list, which no other row can name. */
  public Slot nextItem() {
    if (!(type instanceof ValueType.ListOf list) || Fields.identity(list.item()).isPresent()) {
      throw new IllegalArgumentException("\"" + key + "\" is no list of numbered items.");
    }
    return child("+" + children.size());
  }

  /** Keeps what a user's own row or column says, for the block's extensions. */
  public void remark(String label, String text) {
    if (remarks.isEmpty()) {
      remarks = new LinkedHashMap<>();
    }
    remarks.merge(label, text, (first, second) -> first + "; " + second);
  }

  public ValueType type() {
    return type;
  }

  /** Gives the slot its cell, unless it has one. */
  public void standsAt(String cell) {
    reference = reference == null ? cell : reference;
  }

  void fill(JsonNode node, String cell) {
    if (isFilled()) {
      refuse(
          "The value is given twice, here and in "
              + reference
              + ". Each row needs its own number, and each sheet its own run or gas.",
          cell);
    } else {
      value = node;
      reference = cell;
    }
  }

  void fill(Duration clock, String cell) {
    fill(NullNode.instance, cell);
    timeOfDay = fault == null ? clock : null;
  }

  /** Gives a time of day its date. */
  void settle(Moment moment) {
    value = TextNode.valueOf(moment.toString());
    timeOfDay = null;
  }

  void refuse(String message, @Nullable String cell) {
    value = null;
    timeOfDay = null;
    fault = message;
    reference = cell;
  }

  /** Whether this is an item of a series, which may be marked as a gap. */
  boolean marksGaps() {
    return parent != null && parent.type instanceof ValueType.ListOf list && list.allowsGaps();
  }

  boolean isFilled() {
    return value != null || fault != null;
  }

  /** Whether nothing is filled in, here or below. */
  boolean isEmpty() {
    return !isFilled() && children.values().stream().allMatch(Slot::isEmpty);
  }

  /** The gas of the analyzer in whose unit a bare number here is. */
  public Optional<String> gas() {
    if (parent == null || Fields.isShare(key)) {
      return Optional.empty();
    }
    boolean owner = parent.key.equals("analyzers") || parent.key.equals("readings");
    return owner && Stream.of(Gas.values()).anyMatch(gas -> gas.spelling().equals(key))
        ? Optional.of(key)
        : parent.gas();
  }

  /** Whether a bare number here is known to be percent by volume. */
  boolean holdsPercent() {
    boolean diluent = key.equals(Gas.O2.spelling()) || key.equals(Gas.CO2.spelling());
    return Fields.isShare(key) || diluent || (parent != null && parent.holdsPercent());
  }

  /** What stands below: numbered items by their numbers if all have one, else as they were met. */
  List<Slot> children() {
    List<Slot> all = new ArrayList<>(children.values());
    boolean numbered =
        type instanceof ValueType.ListOf list && Fields.identity(list.item()).isEmpty();
    if (numbered && all.stream().allMatch(item -> item.number() > 0 || item.isEmpty())) {
      all.removeIf(item -> item.number() == 0);
      all.sort(Comparator.comparingInt(Slot::number));
    }
    return all;
  }

  Optional<Slot> existing(String name) {
    return Optional.ofNullable(children.get(name));
  }

  /** The number of an item, or zero if it has none. */
  int number() {
    return !key.isEmpty() && key.length() < 8 && key.chars().allMatch(c -> c >= '0' && c <= '9')
        ? Integer.parseInt(key)
        : 0;
  }

  String key() {
    return key;
  }

  Map<String, String> remarks() {
    return remarks;
  }

  @Nullable JsonNode value() {
    return value;
  }

  @Nullable String reference() {
    return reference;
  }

  @Nullable String fault() {
    return fault;
  }

  @Nullable Duration timeOfDay() {
    return timeOfDay;
  }
}
