package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The most of one gas that a permit or rule allows, and what it asks of the runs that show it. */
public record PermitLimit(
    @Field("gas limited") Gas gas,
    @Field(
            value = "limit",
            note =
                "Such as \"9 ppm at 3 % O2\", \"3.5 lb/hr\" or \"0.036 lb/MMBtu\"; or a number, with unit and basis beside it.")
        String value,
    @Field(
            value = "unit of the limit",
            note = "ppm, %, mg/dscm, lb/hr, lb/MMBtu or the like, if the value has none.")
        @Nullable String unit,
    @Field(
            value = "basis of the limit",
            note =
                "The level that a concentration is corrected to, such as \"3 % O2\" or \"12 % CO2\".")
        @Nullable String basis,
    @Field(value = "permit condition", note = "Where the limit is written.")
        @Nullable String condition,
    @Field(
            value = "measurement to judge",
            note =
                "If not given: the analyzer, else the bag sample, else (for a limit in %) the gas analysis.")
        @Nullable Technique measuredBy,
    @Field(value = "shortest run allowed", of = Dimension.DURATION, sign = Sign.POSITIVE)
        @Nullable Quantity minRunLength,
    @Field(
            value = "lowest load allowed",
            of = {Dimension.PERCENTAGE, Dimension.POWER, Dimension.MASS_RATE},
            sign = Sign.POSITIVE,
            note = "In the unit of each run's load.")
        @Nullable Quantity minLoad)
    implements Consistent {

  /** The limit as one quantity and its correction. */
  public Allowance allowance() {
    return Allowance.parse(value, unit, basis);
  }

  @Override
  public void check(Contradictions found) {
    try {
      if (allowance().correction() != null && gas.isDiluent()) {
        found.at(
            "/gas", gas.spelling() + " is a diluent, and is not itself corrected for dilution.");
      }
    } catch (IllegalArgumentException e) {
      found.at("/value", String.valueOf(e.getMessage()));
    }
  }
}
