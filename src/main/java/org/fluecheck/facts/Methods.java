package org.fluecheck.facts;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The methods that one regulator applies on one date. */
@FunctionalInterface
public interface Methods {
  /**
   * The method for a measurement, such as {@code moisture} or {@code analyzer/NOx}. What follows
   * the slash may pick a more particular method. Empty if the regulator names none.
   */
  Optional<Choice> forMeasurement(String measurement);

  /**
   * The method that a regulator names.
   *
   * @param text its edition for the date; null if none covers it
   * @param covers the dates that its editions cover, in words
   */
  record Choice(String method, @Nullable MethodText text, String covers) {}
}
