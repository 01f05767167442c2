package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.bridge.day.DayDocument;
import org.fluecheck.bridge.driver.Driver;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.bridge.journal.Journal;
import org.fluecheck.bridge.journal.JournalEntry;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.bridge.live.LiveStatus;
import org.fluecheck.bridge.plan.Plan;
import org.fluecheck.bridge.plan.PlanFile;
import org.fluecheck.bridge.recorder.Operator;
import org.fluecheck.bridge.simulate.SteppedClock;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Gas;
import org.fluecheck.schema.SourceText;

/** A day with one NOx analyzer of range 100 ppm, whose samples and clock the test supplies. */
final class Bench implements Closeable {
  static final LocalDateTime START = LocalDateTime.of(2026, 3, 10, 7, 0);
  static final String UNREACHED =
      "{name: nox, protocol: c-link, id: 42, serial: {port: unused}, channels: [{gas: NOx}]}";

  final SteppedClock clock = new SteppedClock(START);
  final PlanFile plan;
  final Journal journal;
  final Operator operator;

  Bench(Path folder) {
    this(folder, UNREACHED);
  }

  Bench(Path folder, String instruments) {
    plan = PlanFile.of(SourceText.yaml(plan(instruments)), folder);
    journal = Journal.open(folder.resolve("day.journal"), plan.tree(), clock.forJournal(), true);
    operator = new Operator(journal);
  }

  static String plan(String instruments) {
    return """
        interval: 10 s
        instruments: [%s]
        cylinders:
          NOx: {zero: {certified: 0}, mid: {certified: 50}, high: {certified: 90}}
        test:
          id: bench
          regulator: carb
          notes: Synthetic.
          source: {stack: {shape: circular, diameter: 48 in}}
          analyzers: [{gas: NOx, unit: ppm, range: 100, converterEfficiency: 96 %%, interference: 0.4}]
        eachRun: {instrumental: {points: 12}}
        """
        .formatted(instruments);
  }

  /** Opens the driver of an instrument, written as a plan would. */
  static Driver driver(String instrument, Path folder) throws IOException {
    SourceText text = SourceText.yaml("{instruments: [" + instrument + "], test: {}}");
    return Drivers.of(new PlanFile(text.bind(Plan.class), text.tree(), folder))
        .values()
        .iterator()
        .next()
        .open();
  }

  static List<String> described(Driver driver) throws IOException {
    return driver.poll().stream().map(Sample::describe).toList();
  }

  /** Waits for what another thread or process does; the bound only ends a test that would hang. */
  static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(tries).as("tries").isLessThan(6000);
      Thread.sleep(50);
    }
  }

  Bench type(String... commands) {
    Stream.of(commands).forEach(operator::enter);
    return this;
  }

  /** One sample for each 10 s. */
  Bench reads(double... values) {
    for (double value : values) {
      journal.add(
          List.of(Sample.of(Gas.NOX, BigDecimal.valueOf(value), Analyzer.ReadingUnit.PPM, "")));
      clock.pass(Duration.ofSeconds(10));
    }
    return this;
  }

  Bench holds(double value, int minutes) {
    return reads(DoubleStream.generate(() -> value).limit(minutes * 6L).toArray());
  }

  Bench calibrate() {
    return type("leak pass", "cal zero")
        .holds(0.1, 1)
        .type("cal high")
        .holds(90, 1)
        .type("cal mid")
        .holds(50.2, 1);
  }

  Bench biasCheck(double upscale) {
    return type("bias zero")
        .holds(0.2, 1)
        .type("bias mid")
        .reads(0.2, 30)
        .holds(upscale, 1)
        .type("sample")
        .holds(40, 1);
  }

  JsonNode document() {
    return DayDocument.of(operator.day());
  }

  LiveStatus status() {
    return new LiveJudge(Fixtures.VALIDATOR, null).status(operator.day());
  }

  List<JournalEntry.Event> events() {
    return journal.entries().stream().map(JournalEntry::event).filter(Objects::nonNull).toList();
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }
}
