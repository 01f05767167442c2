package org.fluecheck.bridge.simulate;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.journal.Journal;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.bridge.plan.GasLevel;
import org.fluecheck.bridge.plan.Plan;
import org.fluecheck.bridge.plan.PlanFile;
import org.fluecheck.bridge.recorder.Announcer;
import org.fluecheck.bridge.recorder.Operator;
import org.fluecheck.bridge.recorder.Station;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** A crew's three-run day, through the real drivers. Time passes when each poll is done. */
public final class DemoDay {
  private static final LocalDateTime START = LocalDateTime.of(2026, 3, 10, 7, 30);
  private static final int POINTS = 12;
  private static final int MINUTES_AT_POINT = 5;
  private static final int MINUTES_ON_GAS = 3;

  private final SimulatedRack rack;
  private final SteppedClock clock;
  private final Plan plan;
  private final List<Station> stations;
  private final Operator operator;
  private final Announcer announcer;
  private final @Nullable Fault fault;
  private BigDecimal meter = new BigDecimal("512.34");

  /** What goes wrong in run 2. */
  public enum Fault {
    /** The NOx analyzer loses response. */
    DRIFT,
    /** Air leaks into the sample line. */
    LEAK,
    /** The CO analyzer's cable is out for 25 minutes. */
    DROPOUT
  }

  private DemoDay(
      SimulatedRack rack,
      SteppedClock clock,
      PlanFile file,
      Journal journal,
      LiveJudge judge,
      Consumer<String> out,
      @Nullable Fault fault) {
    this.rack = rack;
    this.clock = clock;
    this.fault = fault;
    plan = file.plan();
    stations = Station.of(plan, Drivers.of(file), journal);
    operator = new Operator(journal);
    announcer = new Announcer(operator, judge, out);
  }

  /** Records the day into a new journal, and tells it as the operator would see it. */
  public static void record(Path path, @Nullable Fault fault, LiveJudge judge, Consumer<String> out)
      throws IOException {
    SteppedClock clock = new SteppedClock(START);
    try (SimulatedRack rack = new SimulatedRack()) {
      PlanFile file = planFor(rack);
      try (Journal journal = Journal.open(path, file.tree(), clock.forJournal(), true)) {
        DemoDay day = new DemoDay(rack, clock, file, journal, judge, out, fault);
        try {
          day.work();
        } finally {
          day.stations.forEach(Station::close);
        }
      }
    }
  }

  private static PlanFile planFor(SimulatedRack rack) throws IOException {
    try (InputStream stream =
        Objects.requireNonNull(
            DemoDay.class.getResourceAsStream("/org/fluecheck/bridge/demo-plan.yaml"))) {
      String text =
          Pattern.compile("SIMULATED-(\\w+)")
              .matcher(new String(stream.readAllBytes(), StandardCharsets.UTF_8))
              .replaceAll(name -> rack.port(name.group(1)).address());
      return PlanFile.of(SourceText.yaml(text), Path.of(""));
    }
  }

  private void work() {
    aloud("leak pass");
    gas("cal", GasLevel.ZERO, GasLevel.HIGH, GasLevel.MID);
    biasCheck();
    for (int run = 1; run <= plan.plannedRuns(); run++) {
      run(run == 2 ? fault : null, run);
      biasCheck();
    }
  }

  private void biasCheck() {
    gas("bias", GasLevel.ZERO, GasLevel.MID);
    rack.supplyStackGas();
    aloud("sample");
    announcer.look();
    pass(MINUTES_ON_GAS);
  }

  private void gas(String verb, GasLevel... levels) {
    for (GasLevel level : levels) {
      operator.enter(verb + " " + Spelling.of(level));
      rack.supply(plan, level, verb.equals("bias"));
      pass(MINUTES_ON_GAS);
      announcer.look();
    }
  }

  private void run(@Nullable Fault mishap, int number) {
    weigh("check", 500.1);
    weigh("condensate initial", 1250);
    weigh("silica initial", 200);
    operator.enter("leak before 0.004 cfm at 15 inHg");
    operator.enter("meter start " + meter + " ft3");
    aloud("run start");
    for (int point = 0; point < POINTS; point++) {
      String name = (point < POINTS / 2 ? "A" : "B") + (point % (POINTS / 2) + 1);
      operator.enter("point " + name);
      rack.loseNoxResponse(mishap == Fault.DRIFT ? 0.0065 : 0.0002);
      rack.port("co").plug(mishap != Fault.DROPOUT || point < 3 || point >= 8);
      if (mishap == Fault.LEAK && point == POINTS / 2) {
        rack.leak(0.04);
      }
      pass(MINUTES_AT_POINT);
      meter = meter.add(new BigDecimal("2.50"));
      operator.enter("meter " + name + ", 5 min, " + meter + " ft3, 72 F, 55 F, 4 inHg");
    }
    aloud("run stop");
    operator.enter("set flow " + (12_100 + 30 * number) + " dscfm");
    operator.enter("leak after 0.004 cfm at 15 inHg");
    weigh("condensate final", 1361 + number);
    weigh("silica final", 208.5);
  }

  private void weigh(String what, double grams) {
    rack.putOnPan(grams);
    operator.enter("weigh " + what);
  }

  private void aloud(String command) {
    String receipt = operator.enter(command);
    announcer.tellEvents();
    announcer.say(operator.day().now(), receipt);
  }

  private void pass(int minutes) {
    Duration interval = plan.pollInterval();
    for (long polls = Duration.ofMinutes(minutes).dividedBy(interval); polls > 0; polls--) {
      stations.forEach(Station::poll);
      rack.pass(interval);
      clock.pass(interval);
    }
  }
}
