package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** A pitot tube, and what its coefficient rests on. */
public record Pitot(
    @Field(value = "pitot type", note = "Type S, if not given.") @Nullable Design type,
    @Field(value = "pitot coefficient Cp", sign = Sign.POSITIVE) @Nullable BigDecimal coefficient,
    @Field("the face openings were aligned before and after use") @Nullable Boolean aligned,
    @Field("the assembly is free of interference") @Nullable Boolean interferenceFree,
    @Field(value = "external tubing diameter", of = Dimension.LENGTH, sign = Sign.POSITIVE)
        @Nullable Quantity tubingDiameter,
    @Field(value = "base-to-opening distance of side A", of = Dimension.LENGTH)
        @Nullable Quantity openingA,
    @Field(value = "base-to-opening distance of side B", of = Dimension.LENGTH)
        @Nullable Quantity openingB,
    @Field(value = "calibration coefficients of side A", sign = Sign.POSITIVE)
        List<BigDecimal> calibrationA,
    @Field(value = "calibration coefficients of side B", sign = Sign.POSITIVE)
        List<BigDecimal> calibrationB) {
  /** The two kinds of pitot tube. */
  public enum Design {
    TYPE_S,
    STANDARD
  }
}
