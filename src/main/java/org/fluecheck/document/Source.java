package org.fluecheck.document;

import java.util.List;
import java.util.Objects;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** What was tested. */
public record Source(
    @Field("facility") @Nullable String facility,
    @Field("unit") @Nullable String unit,
    @Field("fuel") @Nullable Fuel fuel,
    @Field(
            value = "fuels burned together",
            note = "For a mixed fuel: each one with its share of the heat input.")
        List<FuelShare> fuels,
    @Field(value = "fuel analysis", note = "Gives the F factors, in place of the table's.")
        @Nullable FuelAnalysis fuelAnalysis,
    @Field("process") @Nullable SourceProcess process,
    @Field("stack") @Nullable Stack stack,
    @Field("sampling site") @Nullable Site site)
    implements Consistent {

  /** The most fuels in one mix. */
  public static final int MAX_FUELS = 20;

  @Override
  public void check(Contradictions found) {
    if (site != null && stack != null) {
      site.checkAgainst(stack, found);
    }
    if (fuels.isEmpty()) {
      return;
    }
    Lists.refuseOver(MAX_FUELS, fuels, "/fuels", found);
    if (fuel != null && fuel != Fuel.MIXED) {
      found.at("/fuel", "With a list of fuels, the fuel is \"mixed\" or is left out.");
    }
    if (fuelAnalysis != null) {
      found.at("/fuelAnalysis", "With a list of fuels, give each fuel its own analysis.");
    }
    Shares shares = Shares.of(fuels.stream().filter(Objects::nonNull).map(FuelShare::share));
    shares.refuseOverWhole("/fuels", "The shares", found);
    if (fuels.stream().allMatch(part -> part != null && part.share() != null)) {
      shares.refuseUnderWhole("/fuels", "The shares", found);
    }
  }
}
