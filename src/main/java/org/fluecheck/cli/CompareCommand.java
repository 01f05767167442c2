package org.fluecheck.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fluecheck.compare.Comparer;
import org.fluecheck.compare.SideBySide;
import org.fluecheck.compare.SideBySideText;
import org.fluecheck.read.Submission;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck compare}. */
@Command(
    name = "compare",
    description =
        "Sets a test's verdicts under several regulators side by side, with what differs and why.",
    footer = "%nThe exit status is that of validate, under the regulator that gives the worst.")
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Mixin private ReadOptions reading = new ReadOptions();

  @Parameters(paramLabel = "TEST", description = "A test document, or - for standard input.")
  private Path file = Path.of(TestFiles.STANDARD_INPUT);

  @Option(
      names = {"--regulator", "--regulators"},
      paramLabel = "ID",
      split = ",",
      description = "Two or more regulators; all by default.")
  private List<String> regulators = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json; text by default.")
  private Layout format = Layout.TEXT;

  private enum Layout {
    TEXT,
    JSON
  }

  @Override
  public Integer call() {
    Terminal terminal = Fluecheck.terminalOf(spec);
    Submission submission = reading.read(file, terminal);
    List<Report> reports = Comparer.reports(rules.validator(), submission, regulators);
    SideBySide comparison = Comparer.of(reports);
    terminal
        .out()
        .print(
            format == Layout.JSON
                ? new String(Json.indented(comparison), StandardCharsets.UTF_8) + "\n"
                : SideBySideText.of(comparison, file.toString()));
    return reports.stream()
        .map(ExitStatus::of)
        .reduce(ExitStatus.VALID, ExitStatus::orWorse)
        .code();
  }
}
