package org.fluecheck.document;

import java.util.List;
import java.util.Map;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** What the analyzers read during one run. */
public record Instrumental(
    @Field(value = "number of sampling points", sign = Sign.POSITIVE) @Nullable Integer points,
    @Field(value = "time at each point", of = Dimension.DURATION, sign = Sign.POSITIVE)
        List<Quantity> pointTimes,
    @Field(value = "purge before recording", of = Dimension.DURATION) @Nullable Quantity purge,
    @Field(value = "run length that the regulation requires", of = Dimension.DURATION)
        @Nullable Quantity requiredLength,
    @Field(
            value = "analyses at the bypass vent",
            note = "By Orsat or Fyrite during the run, to check the O2 or CO2 analyzer.")
        List<GasComposition> ventAnalyses,
    @Field("readings") Map<Gas, Reading> readings)
    implements Consistent {
  @Override
  public void check(Contradictions found) {
    Lists.refuseOver(Stack.MAX_POINTS, pointTimes, "/pointTimes", found);
    Lists.refuseOver(GasAnalysis.MAX_ANALYSES, ventAnalyses, "/ventAnalyses", found);
    if (points != null && pointTimes.size() > points) {
      found.at(
          "/pointTimes", "There are " + pointTimes.size() + " times for " + points + " points.");
    }
  }
}
