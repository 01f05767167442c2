package org.fluecheck.bridge.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** What the bridge is told before the day starts. */
public record Plan(
    @Field("plan format") @Nullable Integer format,
    @Field(value = "time between polls", of = Dimension.DURATION, sign = Sign.POSITIVE)
        @Nullable Quantity interval,
    @Field(value = "number of runs planned", sign = Sign.POSITIVE) @Nullable Integer runs,
    @Field("instruments") List<Instrument> instruments,
    @Field("calibration gases") Map<Gas, Map<GasLevel, JsonNode>> cylinders,
    @Field("how a stable response is found") @Nullable Settling settling,
    @Field(value = "difference between point times that is only typing", of = Dimension.DURATION)
        @Nullable Quantity pointTolerance,
    @Field("the start of the test document") JsonNode test,
    @Field("the start of each run in the document") @Nullable JsonNode eachRun) {

  /** The plan format that this program reads. */
  public static final int FORMAT = 1;

  /** When a response counts as stable. These are the recorder's settings, not a method's limits. */
  public record Settling(
      @Field(value = "time allowed for the gas to arrive", of = Dimension.DURATION)
          @Nullable Quantity delay,
      @Field(value = "time the response must hold", of = Dimension.DURATION, sign = Sign.POSITIVE)
          @Nullable Quantity window,
      @Field(value = "spread allowed, of the range", of = Dimension.PERCENTAGE)
          @Nullable Quantity spread) {}

  public Duration pollInterval() {
    return duration(interval, 2);
  }

  public int plannedRuns() {
    return runs == null ? 3 : runs;
  }

  public Duration settlingDelay() {
    return duration(settling == null ? null : settling.delay(), 30);
  }

  public Duration settlingWindow() {
    return duration(settling == null ? null : settling.window(), 30);
  }

  /** The spread of a stable response, as a fraction of the range. */
  public BigDecimal settlingSpread() {
    Quantity spread = settling == null ? null : settling.spread();
    return (spread == null ? new BigDecimal("0.5") : spread.in(Unit.PERCENT)).movePointLeft(2);
  }

  public Duration pointSlack() {
    return duration(pointTolerance, 15);
  }

  /** The analyzers as the test describes them, before any check. */
  public List<Analyzer> analyzers() {
    return DocumentReader.bind(test).analyzers();
  }

  /** The time between one gas's samples. */
  public Duration paceOf(Gas gas) {
    return instruments.stream()
        .filter(
            instrument -> instrument.channels().stream().anyMatch(channel -> channel.gas() == gas))
        .map(this::paceOf)
        .findFirst()
        .orElse(pollInterval());
  }

  /** The time between an instrument's samples: the polls', unless it sends at a slower pace. */
  public Duration paceOf(Instrument instrument) {
    Duration own = duration(instrument.every(), 0);
    return own.compareTo(pollInterval()) > 0 ? own : pollInterval();
  }

  public Map<GasLevel, JsonNode> cylindersOf(Gas gas) {
    return cylinders.getOrDefault(gas, Map.of());
  }

  /** A quantity of time, held to a year so that no setting can overflow a clock. */
  public static Duration duration(@Nullable Quantity time, int defaultSeconds) {
    return time == null
        ? Duration.ofSeconds(defaultSeconds)
        : Duration.ofMillis(
            time.in(Unit.SECOND)
                .movePointRight(3)
                .min(BigDecimal.valueOf(Duration.ofDays(365).toMillis()))
                .longValue());
  }
}
