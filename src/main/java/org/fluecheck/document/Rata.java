package org.fluecheck.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.fluecheck.schema.Spelled;
import org.jspecify.annotations.Nullable;

/** A relative accuracy test audit of one installed monitor. Bare values are in its own unit. */
public record Rata(
    @Field("gas") Gas subject,
    @Field("audit unit") AuditUnit unit,
    @Field(
            value = "result that serves as the reference",
            note =
                "Such as concentration-at-3-o2. By default the dry concentration, mass rate or heat input rate that the unit calls for.")
        @Nullable String result,
    @Field(value = "emission standard", sign = Sign.POSITIVE) @Nullable BigDecimal standard,
    @Field(
            value = "monitor is for a low CO standard",
            note = "Picks the specification for standards under 200 ppm.")
        boolean lowRange,
    @Field(value = "load as a share of normal", of = Dimension.PERCENTAGE) @Nullable Quantity load,
    @Field("reference samples are grab samples") boolean grab,
    @Field(value = "monitor's response time", of = Dimension.DURATION)
        @Nullable Quantity responseTime,
    @Field("audit runs") List<Pair> runs,
    @Field("seven-day drift test") @Nullable DriftTest drift)
    implements Consistent {

  /** The unit of the reference and monitor values. */
  public enum AuditUnit implements Spelled {
    PPM(Unit.PPM),
    PERCENT(Unit.PERCENT_BY_VOLUME),
    POUND_PER_MMBTU(Unit.POUND_PER_MMBTU),
    NANOGRAM_PER_JOULE(Unit.NANOGRAM_PER_JOULE),
    POUND_PER_HOUR(Unit.POUND_PER_HOUR),
    KILOGRAM_PER_HOUR(Unit.KILOGRAM_PER_HOUR);

    private final Unit unit;

    AuditUnit(Unit unit) {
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

  /** The reference method and the monitor over one period. */
  public record Pair(
      @Field("run id") String id,
      @Field("run start") @Nullable Moment start,
      @Field("run end") @Nullable Moment end,
      @Field(
              value = "reference value",
              sign = Sign.ANY,
              note = "If absent, it and the times come from the document's run with this id.")
          @Nullable BigDecimal reference,
      @Field(value = "monitor value", sign = Sign.ANY) @Nullable BigDecimal monitor,
      @Field(value = "run is used", note = "True if not given.") @Nullable Boolean used)
      implements Consistent {

    /** Whether it enters the statistics. */
    public boolean counts() {
      return !Boolean.FALSE.equals(used);
    }

    @Override
    public void check(Contradictions found) {
      Lists.refuseReversed(start, end, "The run", found);
    }
  }

  /** The monitor's daily calibration checks, in ppm, or in percent for O2 and CO2. */
  public record DriftTest(
      @Field(value = "monitor's span value", sign = Sign.POSITIVE) @Nullable BigDecimal span,
      @Field("days of the drift test") List<Day> days)
      implements Consistent {
    @Override
    public void check(Contradictions found) {
      Lists.refuseRepeats(days, "/days", "date", Day::date, found);
    }
  }

  /** One day's check at two levels. */
  public record Day(
      @Field("day") @Nullable LocalDate date,
      @Field("low level") @Nullable Challenge low,
      @Field("high level") @Nullable Challenge high) {}

  /** A reference gas, cell or filter, and the monitor's response to it. */
  public record Challenge(
      @Field("reference value") @Nullable BigDecimal reference,
      @Field(value = "monitor's response", sign = Sign.ANY) @Nullable BigDecimal response) {}

  @Override
  public void check(Contradictions found) {
    Lists.refuseRepeats(runs, "/runs", "id", Pair::id, found);
    Lists.refuseOver(StackTest.MAX_RUNS, runs, "/runs", found);
    Lists.refuseOverlaps(runs, Pair::id, Pair::start, Pair::end, found);
    if (lowRange && subject != Gas.CO) {
      found.at("/lowRange", "Only a CO monitor has a low-range specification.");
    }
  }

  /** What tells this audit from another of the same gas. */
  public String basis() {
    return unit.spelling() + (result == null ? "" : ", " + result);
  }
}
