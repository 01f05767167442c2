package org.fluecheck.schema;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * One field of a record.
 *
 * @param name its name in a file
 * @param label what users call it
 * @param required whether a file must give it; an absent list or map is empty
 */
public record Property(
    String name,
    String label,
    String note,
    ValueType type,
    Sign sign,
    boolean required,
    boolean inline,
    Method accessor) {
  /** This field's value in a record. */
  public @Nullable Object valueIn(Object record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + accessor, e);
    }
  }
}
