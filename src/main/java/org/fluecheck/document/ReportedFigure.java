package org.fluecheck.document;

import java.util.Optional;
import org.fluecheck.quantity.Figure;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** A figure as the tester's report prints it, to be checked against the one recomputed. */
public record ReportedFigure(
    @Field(value = "result name", note = "Such as mass-rate or concentration-at-3-o2.") String name,
    @Field(value = "run id", note = "Left out for the test's mean.") @Nullable String run,
    @Field(value = "subject", note = "The gas, for a result that is about one.")
        @Nullable String subject,
    @Field(
            value = "reported figure",
            note = "With its unit and exactly the digits printed, such as \"0.0580 lb/MMBtu\".")
        String value,
    @Field(
            value = "tolerance",
            note =
                "In % of the recomputed value, or a quantity such as \"0.1 ppm\". Used where it is wider than the printed precision.")
        @Nullable String tolerance)
    implements Consistent {

  @Override
  public void check(Contradictions found) {
    read(value, "/value", found);
    if (tolerance != null
        && read(tolerance, "/tolerance", found)
            .filter(figure -> figure.value().signum() < 0)
            .isPresent()) {
      found.at("/tolerance", "A tolerance cannot be negative.");
    }
  }

  private static Optional<Figure> read(String text, String path, Contradictions found) {
    try {
      return Optional.of(Figure.parse(text));
    } catch (IllegalArgumentException e) {
      found.at(path, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
