package org.fluecheck.amend.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.fluecheck.amend.workbook.EditedWorkbook;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.Terminal;
import org.fluecheck.cli.TestFiles;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules import}. */
@Command(
    name = "import",
    description = "Turns what was changed in an exported workbook into an amendment.")
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private Publishing publishing = new Publishing();

  @Parameters(paramLabel = "FILE", description = "The edited workbook.")
  private Path file = Path.of("");

  @Option(
      names = "--effective",
      paramLabel = "DATE",
      description = "The first test date that it applies to, if not the workbook's.")
  private @Nullable LocalDate effective;

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Why, if not as the workbook says.")
  private @Nullable String reason;

  @Override
  public Integer call() {
    Terminal terminal = Fluecheck.terminalOf(spec);
    if (!file.toString().equals(TestFiles.STANDARD_INPUT) && !Files.isRegularFile(file)) {
      throw new RefusedException("There is no workbook " + file + ".");
    }
    EditedWorkbook workbook = EditedWorkbook.read(TestFiles.open(file, terminal).bytes());
    if (workbook.changes().isEmpty()) {
      terminal
          .out()
          .println("Nothing changes: the workbook is as it was exported. Nothing was written.");
      return 0;
    }
    return publishing.publish(workbook.proposal(effective, reason), terminal);
  }
}
