package org.fluecheck.bridge.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.fluecheck.bridge.live.LiveJudge;
import org.fluecheck.bridge.simulate.DemoDay;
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
import picocli.CommandLine.Spec;

/** {@code fluecheck bridge demo}. */
@Command(
    name = "demo",
    description = "Records a three-run day from simulated instruments, on an accelerated clock.")
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Option(
      names = "--fault",
      paramLabel = "FAULT",
      description = "What goes wrong in run 2: drift, leak or dropout.")
  private DemoDay.@Nullable Fault fault;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the document; standard output by default.")
  private @Nullable Path out;

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "Keep the journal in this new file.")
  private @Nullable Path journal;

  @Option(
      names = "--regulator",
      paramLabel = "ID",
      description = "Judge the day under this regulator as it goes.")
  private @Nullable String regulator;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Fluecheck.terminalOf(spec);
    if (journal != null && Files.exists(journal)) {
      throw new RefusedException(journal + " exists already. Name a new file for the journal.");
    }
    Consumer<String> narration =
        BridgeCommand.printer(out == null ? terminal.err() : terminal.out());
    LiveJudge judge = new LiveJudge(rules.validator(), regulator);
    Path path = journal != null ? journal : Files.createTempFile("fluecheck-demo", ".journal");
    try {
      narration.accept("A simulated day: no reading here comes from a stack.\n");
      DemoDay.record(path, fault, judge, narration);
      Documents.write(Documents.fromJournal(path), out, terminal);
    } finally {
      if (journal == null) {
        Files.deleteIfExists(path);
      }
    }
    if (out != null) {
      narration.accept(Plain.line("For the full report: fluecheck validate " + out) + "\n");
    }
    return ExitStatus.VALID.code();
  }
}
