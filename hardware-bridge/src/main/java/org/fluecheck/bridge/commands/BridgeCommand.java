package org.fluecheck.bridge.commands;

import java.io.PrintStream;
import java.util.function.Consumer;
import org.fluecheck.cli.CommandGroup;
import picocli.CommandLine.Command;

/** {@code fluecheck bridge}. */
@Command(
    name = "bridge",
    description = "Records a test from its instruments, and judges it on site.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ProbeCommand.class,
      RecordCommand.class,
      ExportCommand.class,
      SubmitCommand.class,
      DemoCommand.class
    })
public final class BridgeCommand implements CommandGroup {
  /** Prints at once and whole, from any thread. */
  static Consumer<String> printer(PrintStream stream) {
    return text -> {
      stream.print(text);
      stream.flush();
    };
  }
}
