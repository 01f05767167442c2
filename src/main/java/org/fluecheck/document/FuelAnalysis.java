package org.fluecheck.document;

import java.util.stream.Stream;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** A laboratory's ultimate analysis of a fuel, by weight, all on one basis: as fired or dry. */
public record FuelAnalysis(
    @Field(value = "carbon in the fuel", of = Dimension.PERCENTAGE) @Nullable Quantity carbon,
    @Field(value = "hydrogen in the fuel", of = Dimension.PERCENTAGE) @Nullable Quantity hydrogen,
    @Field(value = "sulfur in the fuel", of = Dimension.PERCENTAGE) @Nullable Quantity sulfur,
    @Field(value = "nitrogen in the fuel", of = Dimension.PERCENTAGE) @Nullable Quantity nitrogen,
    @Field(value = "oxygen in the fuel", of = Dimension.PERCENTAGE) @Nullable Quantity oxygen,
    @Field(
            value = "gross heating value",
            of = Dimension.HEAT_PER_MASS,
            sign = Sign.POSITIVE,
            note = "The higher heating value, on the same basis as the elements.")
        @Nullable Quantity heatingValue,
    @Field(
            value = "Fd factor",
            of = Dimension.F_FACTOR,
            sign = Sign.POSITIVE,
            note = "As the laboratory gives it. Used only where the elements are not all given.")
        @Nullable Quantity fd,
    @Field(
            value = "Fc factor",
            of = Dimension.F_FACTOR,
            sign = Sign.POSITIVE,
            note = "As the laboratory gives it. Used only where carbon is not given.")
        @Nullable Quantity fc)
    implements Consistent {

  @Override
  public void check(Contradictions found) {
    Shares.of(Stream.of(carbon, hydrogen, sulfur, nitrogen, oxygen))
        .refuseOverWhole("", "The elements", found);
  }
}
