package org.fluecheck.document;

import java.util.Set;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** One sampling run, with whichever measurements were made during it. */
public record Run(
    @Field("run id") String id,
    @Field("run start") @Nullable Moment start,
    @Field("run end") @Nullable Moment end,
    @Field(
            value = "reason the run is void",
            name = "void",
            note =
                "A void run is judged and shown, but is left out of the verdict, the run count and the means.")
        @Nullable String voided,
    @Field(value = "stack flow", of = Dimension.STANDARD_FLOW, sign = Sign.POSITIVE)
        @Nullable Quantity flow,
    @Field(
            value = "load",
            of = {Dimension.PERCENTAGE, Dimension.POWER, Dimension.MASS_RATE},
            note = "In the unit of the permit limit's lowest load.")
        @Nullable Quantity load,
    @Field("fuel use") @Nullable FuelUse fuelUse,
    @Field("analyzer readings") @Nullable Instrumental instrumental,
    @Field("gas analysis") @Nullable GasAnalysis gasAnalysis,
    @Field("moisture train") @Nullable Moisture moisture,
    @Field("velocity traverse") @Nullable Velocity velocity,
    @Field("CO bag sample") @Nullable BagSample bagSample)
    implements Consistent {

  private static final Set<String> DENIALS =
      Set.of("no", "n", "false", "none", "n/a", "na", "-", "0");

  @Override
  public void check(Contradictions found) {
    if (voided != null && DENIALS.contains(Spelling.plain(voided))) {
      found.at(
          "/void",
          "Any text here voids the run. Give the reason, or leave the field out if the run counts.");
    }
    Lists.refuseReversed(start, end, "The run", found);
    if (gasAnalysis != null) {
      gasAnalysis.checkWithin(this, (path, message) -> found.at("/gasAnalysis" + path, message));
    }
  }
}
