package org.fluecheck.bridge.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.fluecheck.bridge.driver.Driver;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.journal.Journal;
import org.fluecheck.bridge.journal.JournalClock;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.bridge.plan.PlanFile;
import org.fluecheck.bridge.recorder.Announcer;
import org.fluecheck.bridge.recorder.LoopbackApi;
import org.fluecheck.bridge.recorder.Operator;
import org.fluecheck.bridge.recorder.Polling;
import org.fluecheck.bridge.recorder.Station;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.cli.Terminal;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck bridge record}. */
@Command(
    name = "record",
    description =
        "Polls the instruments into a journal, takes the operator's marks and judges each check at once. Run it again to resume.")
final class RecordCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Parameters(paramLabel = "PLAN", description = "The plan, in YAML or JSON.")
  private Path plan = Path.of("");

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "The journal; by default the plan's name with .journal.")
  private @Nullable Path journalFile;

  @Option(
      names = "--regulator",
      paramLabel = "ID",
      description = "Judge under this regulator, whichever the plan names.")
  private @Nullable String regulator;

  @Option(
      names = "--api",
      paramLabel = "PORT",
      description =
          "Also take commands on this loopback port, and go on after standard input ends.")
  private @Nullable Integer port;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Terminal terminal = Fluecheck.terminalOf(spec);
    Consumer<String> out = BridgeCommand.printer(terminal.out());
    PlanFile file = PlanFile.read(plan);
    Map<Instrument, Driver.Opener> openers = Drivers.of(file);
    LiveJudge judge = new LiveJudge(rules.validator(), regulator);
    // An unknown regulator is refused before a journal is begun for it.
    judge.report(file.plan().test());
    Path path =
        journalFile != null
            ? journalFile
            : Path.of(plan.toString().replaceFirst("(?i)\\.(ya?ml|json)$", "") + ".journal");
    try (Journal journal = Journal.open(path, file.tree(), JournalClock.system(), false);
        Polling polling = new Polling(file.plan().pollInterval(), out)) {
      Operator operator = new Operator(journal);
      Announcer announcer = new Announcer(operator, judge, out);
      try (LoopbackApi api = port == null ? null : new LoopbackApi(port, operator, judge)) {
        Station.of(file.plan(), openers, journal).forEach(polling::start);
        out.accept(
            Plain.line(
                    "Recording into "
                        + path
                        + (api == null ? "" : ", with commands at " + api.address()))
                + ". Type \"help\" for the commands.\n"
                + judge.status(operator.day()).describe());
        polling.watch(announcer::look);
        if (!converse(terminal, operator, judge, announcer) && api != null) {
          Thread.currentThread().join();
        }
      }
    }
    out.accept(
        Plain.line(
                "Stopped. Run the same command to resume, or: fluecheck bridge export "
                    + path
                    + " --out test.json")
            + "\n");
    return ExitStatus.VALID.code();
  }

  /** Takes typed commands, and says whether the operator quit before the input ended. */
  private static boolean converse(
      Terminal terminal, Operator operator, LiveJudge judge, Announcer announcer)
      throws IOException {
    Consumer<String> out = BridgeCommand.printer(terminal.out());
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      try {
        switch (line.strip().toLowerCase(Locale.ROOT)) {
          case "quit", "exit" -> {
            announcer.look();
            return true;
          }
          case "help", "?" -> out.accept(Operator.HELP);
          case "status", "" -> out.accept(judge.status(operator.day()).describe());
          default -> {
            String receipt = operator.enter(line);
            announcer.say(operator.day().now(), receipt);
            announcer.look();
          }
        }
      } catch (RefusedException e) {
        e.errors().forEach(error -> out.accept(Plain.hanging("Refused:  ", error.describe())));
      } catch (RuntimeException e) {
        // The recording is worth more than this command.
        out.accept(
            Plain.hanging(
                "Fault:    ", "The program broke on that command, and is still recording: " + e));
      }
    }
    return false;
  }
}
