package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The last audit of the Orsat or Fyrite and its operator, against two known mixtures. */
public record GasAudit(
    @Field(
            value = "number of test series since the audit",
            sign = Sign.POSITIVE,
            note = "Counting this one.")
        @Nullable Integer seriesSince,
    @Field("mixture low in O2") @Nullable Mixture lowOxygen,
    @Field("mixture high in O2") @Nullable Mixture highOxygen) {

  /** A cylinder as it is certified, in percent by volume, and its analyses in order. */
  public record Mixture(
      @Field("certified CO2") @Nullable BigDecimal co2,
      @Field("certified O2") @Nullable BigDecimal o2,
      @Field("the mixture is traceable to NIST") @Nullable Boolean traceable,
      @Field("audit analyses") List<GasComposition> analyses)
      implements Consistent {

    @Override
    public void check(Contradictions found) {
      Lists.refuseOver(GasAnalysis.MAX_ANALYSES, analyses, "/analyses", found);
      GasComposition.refuseOverWhole(
          Stream.of(co2, o2).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add),
          found);
    }
  }
}
