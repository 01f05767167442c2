package org.fluecheck.rules.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.fluecheck.facts.Bounds;
import org.fluecheck.facts.Measure;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.rules.catalogue.Criterion;
import org.jspecify.annotations.Nullable;

/** A fact: one measure beside what one check holds it to. DRL says whether it is met. */
public final class Comparison {
  /** How a comparison stands. */
  public enum Standing {
    /** No rule has spoken, or nothing set the measure. */
    UNDECIDED,
    MET,
    BREACHED,
    /** A field that the measure needs was not recorded. */
    ABSENT,
    /** The recorded data give the measure no value. */
    UNDEFINED
  }

  private final Criterion criterion;
  private final @Nullable Measure measure;
  private final @Nullable Bounds bounds;
  private final @Nullable BigDecimal value;
  private @Nullable String shown;
  private Standing standing = Standing.UNDECIDED;

  Comparison(Criterion criterion, @Nullable Measure measure) {
    this.criterion = criterion;
    this.measure = measure;
    if (measure != null && measure.term().isKnown() && measure.type().dimension() != null) {
      bounds = criterion.bounds(measure.unit());
      value = Decimals.settle(measure.unit().convert(measure.term().require(), bounds.unit()));
    } else {
      bounds = null;
      value = null;
    }
    if (measure != null && !measure.term().isKnown()) {
      standing = measure.term().isAbsent() ? Standing.ABSENT : Standing.UNDEFINED;
    }
  }

  /** The number in its limits' unit; null for a choice. */
  public @Nullable BigDecimal value() {
    return value;
  }

  public @Nullable BigDecimal min() {
    return bounds == null || bounds.lowerExclusive() ? null : bounds.lower();
  }

  public @Nullable BigDecimal above() {
    return bounds == null || !bounds.lowerExclusive() ? null : bounds.lower();
  }

  public @Nullable BigDecimal max() {
    return bounds == null || bounds.upperExclusive() ? null : bounds.upper();
  }

  public @Nullable BigDecimal below() {
    return bounds == null || !bounds.upperExclusive() ? null : bounds.upper();
  }

  /** The choice, flag or text; null for a number. */
  public @Nullable String choice() {
    return measure == null ? null : measure.choice();
  }

  /** The choices allowed; empty if any is. */
  public List<String> allowed() {
    return criterion.check().is();
  }

  public Standing standing() {
    return standing;
  }

  /** For DRL. A breach stands even if another rule finds the check met. */
  public void met() {
    if (standing == Standing.UNDECIDED) {
      standing = Standing.MET;
    }
  }

  /** For DRL. */
  public void breached() {
    standing = Standing.BREACHED;
  }

  Criterion criterion() {
    return criterion;
  }

  @Nullable Measure measure() {
    return measure;
  }

  @Nullable Bounds bounds() {
    return bounds;
  }

  /** The number as messages write it, with its unit. */
  String shown() {
    if (shown == null) {
      Bounds limits = Objects.requireNonNull(bounds);
      shown = limits.unit().after(Sentences.number(Objects.requireNonNull(value), limits));
    }
    return shown;
  }

  boolean hasValue() {
    return measure != null && measure.term().isKnown();
  }
}
