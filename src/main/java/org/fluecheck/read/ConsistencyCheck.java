package org.fluecheck.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fluecheck.document.Consistent;
import org.fluecheck.document.StackTest;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.Faults;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Shape;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;
import org.jspecify.annotations.Nullable;

/** Walks a bound document and gathers what cannot be true in it. */
final class ConsistencyCheck {
  /** Of any list but a series of readings. Blocks hold their costlier lists to less. */
  private static final int MOST_ITEMS = 2000;

  /**
   * Of all those lists together: each item is some arithmetic, and is kept until the report is
   * made.
   */
  private static final int MOST_ITEMS_IN_ALL = 30_000;

  /** Text is quoted in findings, and an id in a great many of them. */
  private static final int LONGEST_TEXT = 10_000;

  private static final int LONGEST_ID = 200;

  private final Faults errors;
  private final List<String> localTimes = new ArrayList<>();
  private final List<String> offsetTimes = new ArrayList<>();

  private int items;

  private ConsistencyCheck(Faults errors) {
    this.errors = errors;
  }

  static void of(StackTest test, Faults errors) {
    ConsistencyCheck check = new ConsistencyCheck(errors);
    check.visit(test, "");
    check.refuseMixedClocks();
    if (check.items > MOST_ITEMS_IN_ALL) {
      errors.add(
          new InputError(
              "",
              "The document's lists have "
                  + check.items
                  + " items in all, series of readings apart; the limit is "
                  + MOST_ITEMS_IN_ALL
                  + ". Split the test into several documents."));
    }
  }

  private void visit(Object value, String pointer) {
    if (value instanceof Moment moment) {
      (moment.offset() == null ? localTimes : offsetTimes).add(pointer);
    } else if (value instanceof String text) {
      int most = pointer.endsWith("/id") ? LONGEST_ID : LONGEST_TEXT;
      if (text.length() > most) {
        errors.add(
            new InputError(
                pointer,
                "The text has " + text.length() + " characters; the limit is " + most + "."));
      }
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        if (holdsMore(list.get(i))) {
          visit(list.get(i), pointer + "/" + i);
        }
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, item) ->
              visit(
                  item,
                  Binder.child(
                      pointer,
                      key instanceof Enum<?> constant ? Spelling.of(constant) : key.toString())));
    } else if (value instanceof Record block && holdsMore(block)) {
      visitBlock(block, pointer);
    }
  }

  private void visitBlock(Record block, String pointer) {
    Set<String> faulted = new HashSet<>();
    if (block instanceof Consistent consistent) {
      consistent.check(
          (path, message) -> {
            faulted.add(path);
            errors.add(new InputError(pointer + path, message));
          });
    }
    for (Property property : Shape.of(block.getClass()).properties()) {
      Object value = property.valueIn(block);
      int size = value instanceof List<?> list && !isSeries(property) ? list.size() : 0;
      if (size > MOST_ITEMS) {
        String path = "/" + property.name();
        if (!faulted.contains(path)) {
          errors.add(
              new InputError(
                  pointer + path,
                  "The list has " + size + " items; the limit is " + MOST_ITEMS + "."));
        }
      } else if (value != null && holdsMore(value)) {
        items += size;
        visit(value, property.inline() ? pointer : pointer + "/" + property.name());
      }
    }
  }

  private static boolean isSeries(Property property) {
    return property.type() instanceof ValueType.ListOf list && list.allowsGaps();
  }

  private static boolean holdsMore(@Nullable Object value) {
    return (value instanceof Record && !(value instanceof Quantity) && !(value instanceof Printed))
        || value instanceof String
        || value instanceof List
        || value instanceof Map;
  }

  /** Blames the kind of time that there are fewer of. */
  private void refuseMixedClocks() {
    boolean mostlyLocal = localTimes.size() >= offsetTimes.size();
    for (String pointer : mostlyLocal ? offsetTimes : localTimes) {
      String fault =
          mostlyLocal
              ? "This time has an offset, but " + localTimes.get(0) + " has none."
              : "This time has no offset, but " + offsetTimes.get(0) + " has one.";
      errors.add(new InputError(pointer, fault + " Give every time an offset, or none."));
    }
  }
}
