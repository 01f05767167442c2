package org.fluecheck.document;

import java.math.BigDecimal;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** Where a gas sample was drawn, and how it was treated. */
public record GasHandling(
    @Field("the probe was at the centroid") @Nullable Boolean atCentroid,
    @Field(value = "distance from the probe to the nearest wall", of = Dimension.LENGTH)
        @Nullable Quantity wallDistance,
    @Field("the points were located by Method 1") @Nullable Boolean method1Points,
    @Field("the sampling line was purged") @Nullable Boolean purged,
    @Field("number of line volumes purged") @Nullable BigDecimal purgeExchanges,
    @Field("the bag was evacuated") @Nullable Boolean bagEvacuated,
    @Field("each grab sample was analyzed at once") @Nullable Boolean analyzedAtOnce,
    @Field("ammonia was removed before the analysis") @Nullable Boolean ammoniaRemoved,
    @Field("each absorption ended in two equal readings") @Nullable Boolean constantReadings,
    @Field("number of passes between readings") @Nullable Integer passes,
    @Field("greatest number of readings that an absorption took") @Nullable Integer mostReadings,
    @Field("the absorbing solution was then replaced") @Nullable Boolean solutionReplaced) {}
