package org.fluecheck.document;

import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** What sets the exhaust apart from that of a fuel burned in air. */
public record SourceProcess(
    @Field("the process removes CO2 or O2 other than by combustion")
        @Nullable Boolean removesCo2OrO2,
    @Field(value = "the process adds CO2", note = "As a cement or lime kiln does.")
        @Nullable Boolean addsCo2,
    @Field("the combustion air is enriched with oxygen") @Nullable Boolean oxygenEnriched,
    @Field(
            value = "the fuel varies too much to have a fuel factor",
            note = "As some waste mixtures do.")
        @Nullable Boolean variableFuel,
    @Field(
            value = "the fuel holds appreciable N2",
            note = "As coke oven and blast furnace gases do.")
        @Nullable Boolean nitrogenRichFuel,
    @Field("scrubber ahead of the sampling site") @Nullable Scrubber scrubber,
    @Field("gases other than CO2, O2, CO and N2 affect the analysis") @Nullable Boolean otherGases,
    @Field("the exhaust holds ammonia") @Nullable Boolean ammonia) {

  /** What the exhaust is scrubbed with. */
  public enum Scrubber {
    NONE,
    LIME_OR_LIMESTONE,
    WATER_OR_BASIC_SLURRY
  }
}
