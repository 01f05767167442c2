package org.fluecheck.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fluecheck.document.Consistent;
import org.fluecheck.document.StackTest;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Shape;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Walks a bound document and gathers what cannot be true in it. */
final class ConsistencyCheck {
  private final List<InputError> errors = new ArrayList<>();
  private final List<String> localTimes = new ArrayList<>();
  private final List<String> offsetTimes = new ArrayList<>();

  private ConsistencyCheck() {}

  static List<InputError> of(StackTest test) {
    ConsistencyCheck check = new ConsistencyCheck();
    check.visit(test, "");
    check.refuseMixedClocks();
    return check.errors;
  }

  private void visit(Object value, String pointer) {
    if (value instanceof Moment moment) {
      (moment.offset() == null ? localTimes : offsetTimes).add(pointer);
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
    if (block instanceof Consistent consistent) {
      consistent.check((path, message) -> errors.add(new InputError(pointer + path, message)));
    }
    for (Property property : Shape.of(block.getClass()).properties()) {
      Object value = property.valueIn(block);
      if (value != null && holdsMore(value)) {
        visit(value, property.inline() ? pointer : pointer + "/" + property.name());
      }
    }
  }

  private static boolean holdsMore(@Nullable Object value) {
    return (value instanceof Record && !(value instanceof Quantity) && !(value instanceof Printed))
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
