package org.fluecheck.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** The data of one chart, with nothing about how it is drawn. */
public record Chart(
    @Field("title") String title,
    @Field("the horizontal axis") Axis x,
    @Field("what the vertical axis shows, with its unit") String y,
    @Field("points and lines") List<Series> series,
    @Field("ranges of y, such as a limit") @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Span> bands,
    @Field("ranges of x, such as a run") @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Span> windows) {

  /** The most points that a series holds. */
  public static final int MAX_POINTS = 600;

  /** The horizontal axis. */
  public record Axis(
      @Field("what it shows, with its unit; empty if the windows alone divide it") String label,
      @Field("for a time axis, the moment from which x counts seconds") @Nullable Moment origin) {}

  /** How a series is drawn. */
  public enum Mark {
    POINTS,
    LINE
  }

  /** A labelled range along one axis. */
  public record Span(
      @Field("label") String label,
      @Field(value = "lower end; absent if open", sign = Sign.ANY) @Nullable BigDecimal from,
      @Field(value = "upper end; absent if open", sign = Sign.ANY) @Nullable BigDecimal to) {}

  /** Values that belong together. Build one with {@link Plot}. */
  public record Series(
      @Field("label") String label,
      @Field("how it is drawn") Mark mark,
      @Field(value = "x of each point", sign = Sign.ANY) List<BigDecimal> x,
      @Field(value = "y of each point; null breaks a line", sign = Sign.ANY)
          List<@Nullable BigDecimal> y) {}
}
