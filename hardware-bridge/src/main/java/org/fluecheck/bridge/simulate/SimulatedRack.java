package org.fluecheck.bridge.simulate;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fluecheck.bridge.plan.GasLevel;
import org.fluecheck.bridge.plan.Plan;
import org.fluecheck.document.Gas;

/** Four analyzers and a balance on a boiler's stack. */
final class SimulatedRack implements Closeable {
  private static final Map<Gas, Double> STACK =
      Map.of(Gas.NOX, 42.0, Gas.CO, 18.2, Gas.O2, 4.1, Gas.CO2, 9.5);
  private static final double LAG_SECONDS = 11;
  private static final double OXYGEN_IN_AIR = 20.9;
  private static final double NOISE = 0.002;

  private final Map<Gas, Double> inCell = new EnumMap<>(STACK);
  private final Map<Gas, Double> shown = new ConcurrentHashMap<>(STACK);
  private final Map<String, SimulatedPort> ports = new LinkedHashMap<>();
  private final Random noise = new Random(1);
  private Map<Gas, Double> supplied = STACK;
  private boolean throughLine = true;
  private double noxGain = 1;
  private double air;
  private volatile double onPan;

  SimulatedRack() throws IOException {
    ports.put("nox", new SimulatedPort(Simulators.teledyneT200(() -> shown(Gas.NOX) * 1000)));
    ports.put("co", new SimulatedPort(Simulators.thermo48i(() -> shown(Gas.CO))));
    ports.put(
        "diluents", new SimulatedPort(Simulators.ak(() -> shown(Gas.O2), () -> shown(Gas.CO2))));
    ports.put("balance", new SimulatedPort(Simulators.balance(() -> onPan)));
  }

  private double shown(Gas gas) {
    return Objects.requireNonNull(shown.get(gas));
  }

  SimulatedPort port(String instrument) {
    return Objects.requireNonNull(ports.get(instrument));
  }

  void supply(Plan plan, GasLevel level, boolean atProbe) {
    supplied =
        STACK.keySet().stream()
            .collect(
                Collectors.toMap(
                    gas -> gas,
                    gas ->
                        Objects.requireNonNull(plan.cylindersOf(gas).get(level))
                            .get("certified")
                            .asDouble()));
    throughLine = atProbe;
  }

  void supplyStackGas() {
    supplied = STACK;
    throughLine = true;
  }

  void loseNoxResponse(double share) {
    noxGain -= share;
  }

  void leak(double shareOfAir) {
    air = shareOfAir;
  }

  void putOnPan(double grams) {
    onPan = grams;
  }

  /** Each reading moves towards the gas supplied. */
  void pass(Duration time) {
    double remaining = StrictMath.exp(-time.toSeconds() / LAG_SECONDS);
    double leaked = throughLine ? air : 0;
    inCell.replaceAll(
        (gas, was) -> {
          double target =
              Objects.requireNonNull(supplied.get(gas)) * (1 - leaked)
                  + (gas == Gas.O2 ? OXYGEN_IN_AIR * leaked : 0);
          return target + (was - target) * remaining;
        });
    inCell.forEach(
        (gas, value) ->
            shown.put(
                gas,
                value * (gas == Gas.NOX ? noxGain : 1)
                    + (noise.nextDouble() - 0.5) * NOISE * Objects.requireNonNull(STACK.get(gas))));
  }

  @Override
  public void close() throws IOException {
    for (SimulatedPort port : ports.values()) {
      port.close();
    }
  }
}
