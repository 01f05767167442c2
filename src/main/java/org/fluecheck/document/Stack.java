package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The duct at the sampling site. */
public record Stack(
    @Field("stack shape") @Nullable CrossSection shape,
    @Field(value = "stack diameter", of = Dimension.LENGTH, sign = Sign.POSITIVE)
        @Nullable Quantity diameter,
    @Field(value = "stack width", of = Dimension.LENGTH, sign = Sign.POSITIVE)
        @Nullable Quantity width,
    @Field(value = "stack depth", of = Dimension.LENGTH, sign = Sign.POSITIVE)
        @Nullable Quantity depth)
    implements Consistent {

  /** The most points in one traverse. */
  public static final int MAX_POINTS = 500;

  /** The shape of the duct. */
  public enum CrossSection {
    CIRCULAR,
    RECTANGULAR
  }

  @Override
  public void check(Contradictions found) {
    if (shape == CrossSection.CIRCULAR && (width != null || depth != null)) {
      found.at("/shape", "A circular stack has a diameter, not a width and a depth.");
    }
    if (shape == CrossSection.RECTANGULAR && diameter != null) {
      found.at(
          "/diameter",
          "A rectangular stack has a width and a depth; its equivalent diameter is calculated.");
    }
  }
}
