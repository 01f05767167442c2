package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** One of several fuels burned together. */
public record FuelShare(
    @Field("fuel") Fuel fuel,
    @Field(value = "share of the heat input", of = Dimension.PERCENTAGE) @Nullable Quantity share,
    @Field("fuel analysis") @Nullable FuelAnalysis analysis)
    implements Consistent {

  @Override
  public void check(Contradictions found) {
    if (fuel == Fuel.MIXED) {
      found.at("/fuel", "List each fuel of the mix by itself.");
    }
  }
}
