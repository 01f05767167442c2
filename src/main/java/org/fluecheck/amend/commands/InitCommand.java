package org.fluecheck.amend.commands;

import java.nio.file.Path;
import org.fluecheck.amend.RulesFolder;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules init}. */
@Command(
    name = "init",
    description = "Starts a rules folder of your own, as a copy of the built-in one.")
final class InitCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Parameters(paramLabel = "DIR", description = "The folder to make.")
  private Path folder = Path.of("");

  @Override
  public void run() {
    RulesFolder.start(folder, rules.files());
    Fluecheck.terminalOf(spec)
        .out()
        .println("Made " + folder + ". Use it with --rules " + folder + ".");
  }
}
