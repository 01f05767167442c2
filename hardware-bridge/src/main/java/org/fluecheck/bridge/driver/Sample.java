package org.fluecheck.bridge.driver;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One channel's answer to one poll. It is part of the journal's format.
 *
 * @param value absent if the sample is invalid
 * @param remark why it is not good, or an alarm that does not void it
 * @param raw what the instrument sent
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Sample(
    Gas gas,
    State state,
    @Nullable BigDecimal value,
    Analyzer.@Nullable ReadingUnit unit,
    @Nullable String remark,
    @Nullable String raw) {
  private static final int MOST_DECIMALS = 9;
  private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

  /** What a sample may be used for, from most to least. */
  public enum State {
    GOOD,
    /** The analyzer's own valves are on calibration gas: no use for a run or a bias check. */
    CALIBRATING,
    INVALID
  }

  /** A good sample, unless it is more than all of the gas. */
  public static Sample of(Gas gas, BigDecimal value, Analyzer.ReadingUnit unit, String raw) {
    if (unit.unit().convert(value.abs(), Unit.PERCENT_BY_VOLUME).compareTo(WHOLE) > 0) {
      return invalid(gas, "not a possible concentration", raw);
    }
    int decimals = Math.max(0, Math.min(MOST_DECIMALS, value.scale()));
    return new Sample(
        gas,
        State.GOOD,
        value.setScale(decimals, RoundingMode.HALF_UP),
        unit,
        null,
        printable(raw));
  }

  /** A sample whose unit the instrument states. The plan's unit, if any, must agree. */
  static Sample stated(Instrument.Channel channel, BigDecimal value, String unit, String raw) {
    for (Analyzer.ReadingUnit known : Analyzer.ReadingUnit.values()) {
      if (known.spelling().equalsIgnoreCase(unit)) {
        return channel.unit() == null || channel.unit() == known
            ? of(channel.gas(), value, known, raw)
            : invalid(channel.gas(), "in " + known.spelling() + ", not the plan's unit", raw);
      }
    }
    return invalid(channel.gas(), "the unit is not ppm, ppb or %", raw);
  }

  public static Sample invalid(Gas gas, String why, String raw) {
    return new Sample(gas, State.INVALID, null, null, why, printable(raw));
  }

  /** This sample under a status flag. A flag never makes a sample better. */
  Sample flagged(boolean raised, State as, String why) {
    if (!raised || as.compareTo(state) < 0) {
      return this;
    }
    boolean voided = as == State.INVALID;
    return new Sample(
        gas,
        as,
        voided ? null : value,
        voided ? null : unit,
        as == state && remark != null ? remark + ", " + why : why,
        raw);
  }

  /** The value with its unit and remark, for the operator. */
  public String describe() {
    String reading =
        value == null || unit == null ? "no value" : unit.unit().after(value.toPlainString());
    return remark == null ? reading : reading + " (" + remark + ")";
  }

  /** As {@link #describe()}, in another unit and to two decimals. */
  public String describe(Analyzer.ReadingUnit in) {
    BigDecimal shown =
        value == null || unit == null
            ? null
            : unit.unit().convert(value, in.unit()).setScale(2, RoundingMode.HALF_UP);
    return new Sample(gas, state, shown, in, remark, raw).describe();
  }

  private static @Nullable String printable(String raw) {
    return raw.isBlank() ? null : raw.strip().replaceAll("[^ -~]", "?");
  }
}
