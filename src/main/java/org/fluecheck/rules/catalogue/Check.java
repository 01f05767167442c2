package org.fluecheck.rules.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.facts.Bounds;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** One measure and what it is held to. With no limit and no choices, it only has to be recorded. */
public record Check(
    @Field("measure") @Nullable String measure,
    @Field("least value allowed") @Nullable Printed min,
    @Field("greatest value allowed") @Nullable Printed max,
    @Field("the value must be strictly above this") @Nullable Printed above,
    @Field("the value must be strictly below this") @Nullable Printed below,
    @Field("the choices allowed") List<String> is,
    @Field("made only in all of these situations") List<String> when,
    @Field("not made in any of these situations") List<String> unless,
    @Field(value = "made only where these measures have one of these choices", name = "for")
        Map<String, List<String>> only,
    @Field("the status when it is not met, if not the level's") @Nullable Status unmet,
    @Field("whether it is passed over when its measure is not recorded") boolean optional,
    @Field("the check that this one excuses when it is met; own for the entry's")
        @Nullable String insteadOf) {

  /** The name by which other checks refer to the one written directly in an entry. */
  public static final String OWN = "own";

  /** The limits that are given. */
  public List<Printed> limits() {
    return Stream.of(min, above, max, below).filter(Objects::nonNull).toList();
  }

  /**
   * The limits as printed for a value recorded in this unit.
   *
   * @throws IllegalArgumentException if a limit is of another dimension
   */
  public Bounds bounds(Unit recorded) {
    Printed lowest = min != null ? min : above;
    Printed highest = max != null ? max : below;
    Quantity lower = lowest == null ? null : lowest.forUnit(recorded);
    Quantity upper = highest == null ? null : highest.forUnit(recorded);
    Unit printed = upper != null ? upper.unit() : lower != null ? lower.unit() : recorded;
    // A limit of "3 %" on a value in "% of range" keeps the more telling unit.
    Unit unit = printed.dimension() == Dimension.PERCENTAGE ? recorded : printed;
    return new Bounds(
        lower == null ? null : lower.in(unit),
        above != null,
        upper == null ? null : upper.in(unit),
        below != null,
        unit);
  }
}
