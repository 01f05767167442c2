package org.fluecheck.amend.commands;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.amend.workbook.RulesWorkbook;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.NewFile;
import org.fluecheck.cli.RulesOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules export}. */
@Command(
    name = "export",
    description = "Writes a regulator's rules as an Excel workbook, to be edited and imported.")
final class ExportCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();
  @Mixin private NewFile output = new NewFile();

  @Parameters(index = "0", paramLabel = "REGULATOR", description = "The regulator's id.")
  private String regulator = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write; REGULATOR-rules.xlsx by default.")
  private @Nullable Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Another way to name the file.")
  private @Nullable Path named;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The rules for a test on this day; the newest by default.")
  private LocalDate date = LocalDate.MAX;

  @Override
  public void run() {
    byte[] workbook = RulesWorkbook.of(rules.book(), regulator, date);
    Path target =
        Stream.of(named, file)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(() -> Path.of(regulator + "-rules.xlsx"));
    output.write(target, workbook, Fluecheck.terminalOf(spec));
  }
}
