package org.fluecheck.rules.catalogue;

import java.util.List;
import org.fluecheck.facts.MeasureType;

/**
 * A check whose measures have been looked up.
 *
 * @param selectors the choices that the check is made for
 * @param attests whether this is the flag that stands in for the other checks' readings
 */
public record Criterion(
    String name, MeasureType measure, Check check, List<Selector> selectors, boolean attests) {
  /** A measure and the choices of it that a check is made for. */
  public record Selector(MeasureType measure, List<String> choices) {}
}
