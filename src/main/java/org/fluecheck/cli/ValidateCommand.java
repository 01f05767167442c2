package org.fluecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fluecheck.Validator;
import org.fluecheck.facts.ResultOptions;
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

  @Mixin private OutputOptions writing = new OutputOptions();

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

  @Override
  public Integer call() {
    Terminal terminal = Fluecheck.terminalOf(spec);
    List<Path> files = reading.documentsIn(paths);
    options = ResultOptions.parse(units, levels.isEmpty() ? null : String.join(",", levels));
    try (Output output = writing.open(files, reading.attached(), terminal)) {
      Validator validator = rules.validator();
      output.begin();
      Batch.run(
          files,
          terminal,
          file -> judge(validator, file, output, terminal),
          piece -> {
            output.write(piece);
            worst = worst.orWorse(piece.status());
          });
      output.finish();
    }
    return worst.code();
  }

  private Output.Piece judge(Validator validator, Path file, Output output, Terminal terminal) {
    try {
      return output.of(file, validator.validate(reading.read(file, terminal), regulator, options));
    } catch (RefusedException e) {
      return output.of(file, ExitStatus.REFUSED, e.errors());
    } catch (OutOfMemoryError e) {
      return output.of(file, ExitStatus.REFUSED, Fluecheck.tooLarge().errors());
    } catch (RuntimeException e) {
      return output.of(
          file,
          ExitStatus.FAULT,
          List.of(new InputError("", "The program broke on this file: " + e)));
    }
  }
}
