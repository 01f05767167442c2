package org.fluecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fluecheck.Validator;
import org.fluecheck.facts.ResultOptions;
import org.fluecheck.render.Format;
import org.fluecheck.render.Refusal;
import org.fluecheck.render.Style;
import org.fluecheck.report.Report;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck validate}. */
@Command(
    name = "validate",
    description = "Gives a verdict for each run, with every requirement explained.",
    exitCodeListHeading = "%nExit status (of several inputs, the first that applies):%n",
    exitCodeList = {
      "70:Fault in the program or in a rule",
      "2:Input or usage refused",
      "1:Invalid",
      "3:Incomplete",
      "4:Valid, but an emission limit is exceeded",
      "0:Valid"
    })
final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Mixin private ReadOptions reading = new ReadOptions();

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A test document, a folder of them, or - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--regulator",
      paramLabel = "ID",
      description = "Judge under this regulator, whichever the document names.")
  private @Nullable String regulator;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}; text by default.")
  private Format format = Format.TEXT;

  @Option(
      names = "--all",
      description = "In text, also list what passed, was unchecked or does not apply.")
  private boolean all;

  @Option(
      names = "--units",
      paramLabel = "UNITS",
      description = "metric, or method (the default) for each result in its method's unit.")
  private @Nullable String units;

  @Option(
      names = "--correct-to",
      paramLabel = "LEVELS",
      description = "Also correct to these levels, such as \"7 %% O2, 10 %% CO2\".")
  private List<String> levels = new ArrayList<>();

  private ResultOptions options = ResultOptions.USUAL;
  private ExitStatus worst = ExitStatus.VALID;

  /** What one input prints on standard output and standard error. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  private record Outcome(ExitStatus status, byte[] out, String err) {}

  @Override
  public Integer call() {
    Terminal terminal = Fluecheck.terminalOf(spec);
    List<Path> files = reading.documentsIn(paths);
    if (files.size() > 1 && !format.takesMany()) {
      throw new RefusedException(
          "--format "
              + format
              + " prints one report, but there are "
              + files.size()
              + " inputs. Use --format jsonl.");
    }
    options = ResultOptions.parse(units, levels.isEmpty() ? null : String.join(",", levels));
    Validator validator = rules.validator();
    Batch.run(
        files,
        terminal,
        file ->
            outcome(
                validator,
                file,
                new Style(file.toString(), files.size() > 1, all, terminal.colour()),
                terminal),
        outcome -> {
          terminal.out().writeBytes(outcome.out());
          if (!outcome.err().isEmpty()) {
            terminal.out().flush();
            terminal.err().print(outcome.err());
          }
          worst = worst.orWorse(outcome.status());
        });
    return worst.code();
  }

  private Outcome outcome(Validator validator, Path file, Style style, Terminal terminal) {
    try {
      Report report = validator.validate(reading.read(file, terminal), regulator, options);
      return new Outcome(ExitStatus.of(report), format.render(report, style), "");
    } catch (RefusedException e) {
      return notJudged(ExitStatus.REFUSED, new Refusal(file.toString(), e.errors()));
    } catch (RuntimeException e) {
      return notJudged(
          ExitStatus.FAULT,
          new Refusal(
              file.toString(),
              List.of(new InputError("", "The program broke on this file: " + e))));
    }
  }

  private Outcome notJudged(ExitStatus status, Refusal refusal) {
    return new Outcome(
        status, format.render(refusal), format == Format.JSONL ? "" : refusal.describe());
  }
}
