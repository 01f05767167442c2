package org.fluecheck.facts;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A method reference to a record's accessor, such as {@code Moisture::meterFactor}; never a lambda.
 */
@FunctionalInterface
public interface Getter<T, R> extends Serializable {
  /** The field's value in a record. */
  @Nullable R from(T record);
}
