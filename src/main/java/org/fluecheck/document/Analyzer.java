package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.fluecheck.schema.Spelled;
import org.jspecify.annotations.Nullable;

/** A continuous analyzer and its timeline of checks. Bare concentrations are in its own unit. */
public record Analyzer(
    @Field("gas") Gas gas,
    @Field("analyzer unit") ReadingUnit unit,
    @Field(value = "range", sign = Sign.POSITIVE) @Nullable BigDecimal range,
    @Field(value = "system response time", of = Dimension.DURATION) @Nullable Quantity responseTime,
    @Field(value = "converter efficiency", of = Dimension.PERCENTAGE)
        @Nullable Quantity converterEfficiency,
    @Field(value = "summed interference response", sign = Sign.MAGNITUDE)
        @Nullable BigDecimal interference,
    @Field(
            value = "stratification readings",
            sign = Sign.ANY,
            note = "One for each point, at least three.")
        List<BigDecimal> stratification,
    @Field("calibrations") List<Calibration> calibrations,
    @Field("bias checks") List<BiasCheck> biasChecks) {

  /** The unit of an analyzer's range, gases and readings. */
  public enum ReadingUnit implements Spelled {
    PPM(Unit.PPM),
    PPB(Unit.PPB),
    PERCENT(Unit.PERCENT_BY_VOLUME);

    private final Unit unit;

    ReadingUnit(Unit unit) {
      this.unit = unit;
    }

    public Unit unit() {
      return unit;
    }

    @Override
    public String spelling() {
      return unit.symbol();
    }
  }
}
