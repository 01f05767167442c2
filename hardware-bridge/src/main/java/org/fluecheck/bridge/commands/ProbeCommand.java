package org.fluecheck.bridge.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.fluecheck.bridge.driver.Balance;
import org.fluecheck.bridge.driver.Driver;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.driver.Sample;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.bridge.plan.PlanFile;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck bridge probe}. */
@Command(
    name = "probe",
    description = "Shows what each instrument answers, to check wiring, word order and units.",
    footer = "%nThe exit status is 3 if an instrument gives no good reading.")
final class ProbeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "PLAN", description = "The plan, in YAML or JSON.")
  private Path plan = Path.of("");

  @Override
  public Integer call() {
    Consumer<String> out = BridgeCommand.printer(Fluecheck.terminalOf(spec).out());
    PlanFile file = PlanFile.read(plan);
    Map<Instrument, Driver.Opener> openers = Drivers.of(file);
    boolean good = true;
    for (Instrument instrument : file.plan().instruments()) {
      out.accept(
          Plain.line(
                  instrument.name()
                      + " ("
                      + Spelling.of(instrument.protocol())
                      + ", "
                      + instrument.place()
                      + ")")
              + "\n");
      try {
        good &= probe(instrument, openers.get(instrument), out);
      } catch (IOException | RuntimeException | LinkageError e) {
        out.accept(Plain.hanging("  FAILED  ", Drivers.reason(e)));
        good = false;
      }
    }
    return (good ? ExitStatus.VALID : ExitStatus.INCOMPLETE).code();
  }

  private static boolean probe(
      Instrument instrument, Driver.@Nullable Opener analyzer, Consumer<String> out)
      throws IOException {
    if (analyzer == null) {
      out.accept("  weight  " + Balance.weigh(instrument) + "\n");
      return true;
    }
    try (Driver driver = analyzer.open()) {
      List<Sample> samples = driver.probe();
      samples.forEach(
          sample ->
              out.accept(
                  Plain.hanging(
                      String.format("  %-8s", sample.gas().spelling()),
                      sample.describe()
                          + (sample.raw() == null ? "" : "  [" + sample.raw() + "]"))));
      return samples.stream().allMatch(sample -> sample.state() == Sample.State.GOOD);
    }
  }
}
