package org.fluecheck.rules.catalogue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.quantity.Unit;

/** A check whose measures have been looked up. */
public final class Criterion {
  private final String name;
  private final MeasureType measure;
  private final Check check;
  private final List<Selector> selectors;
  private final boolean attests;
  private final Map<Unit, Bounds> bounds = new ConcurrentHashMap<>(2);

  /** A measure and the choices of it that a check is made for. */
  public record Selector(MeasureType measure, List<String> choices) {}

  Criterion(
      String name, MeasureType measure, Check check, List<Selector> selectors, boolean attests) {
    this.name = name;
    this.measure = measure;
    this.check = check;
    this.selectors = selectors;
    this.attests = attests;
  }

  public String name() {
    return name;
  }

  public MeasureType measure() {
    return measure;
  }

  public Check check() {
    return check;
  }

  /** The choices that the check is made for. */
  public List<Selector> selectors() {
    return selectors;
  }

  /** Whether this is the flag that stands in for the other checks' readings. */
  public boolean attests() {
    return attests;
  }

  /** The limits for a value recorded in this unit. */
  public Bounds bounds(Unit recorded) {
    Bounds known = bounds.get(recorded);
    return known != null ? known : bounds.computeIfAbsent(recorded, check::bounds);
  }
}
