package org.fluecheck.bridge.commands;

import java.nio.file.Path;
import org.fluecheck.cli.Fluecheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck bridge export}. */
@Command(name = "export", description = "Turns a journal into a test document.")
final class ExportCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "JOURNAL", description = "A journal, which may still be in use.")
  private Path journal = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the document; standard output by default.")
  private @Nullable Path out;

  @Override
  public void run() {
    Documents.write(Documents.fromJournal(journal), out, Fluecheck.terminalOf(spec));
  }
}
