package org.fluecheck.amend.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.fluecheck.Validator;
import org.fluecheck.cases.Cases;
import org.fluecheck.cases.Trial;
import org.fluecheck.cli.Batch;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.cli.Terminal;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules test}. */
@Command(
    name = "test",
    description = "Runs the cases that are kept beside the rules.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"70:The rules cannot be used", "1:A case does not hold", "0:All hold"})
final class TestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Parameters(
      paramLabel = "WORD",
      arity = "0..*",
      description = "Only cases whose file, name or rule holds each of these, such as drift.")
  private List<String> words = new ArrayList<>();

  private int failed;

  @Override
  public Integer call() {
    Terminal terminal = Fluecheck.terminalOf(spec);
    Validator validator = rules.validator();
    List<Trial> trials =
        Cases.of(validator.rules().files()).trials().stream().filter(this::isChosen).toList();
    if (trials.isEmpty()) {
      throw new RefusedException(
          words.isEmpty()
              ? "The rules folder holds no cases."
              : "No case has \"" + String.join(" ", words) + "\" in its file, name or rule.");
    }
    Batch.run(
        trials,
        terminal,
        trial -> complaint(trial, validator),
        complaint -> {
          terminal.out().print(complaint);
          failed += complaint.isEmpty() ? 0 : 1;
        });
    terminal.out().println((trials.size() - failed) + " of " + trials.size() + " cases hold.");
    return failed == 0 ? 0 : 1;
  }

  private boolean isChosen(Trial trial) {
    String text =
        trial.file() + " " + trial.name() + " " + Objects.toString(trial.expected().rule(), "");
    return words.stream()
        .allMatch(word -> text.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)));
  }

  private static String complaint(Trial trial, Validator validator) {
    List<String> differences = trial.differences(validator);
    return differences.isEmpty()
        ? ""
        : Plain.line(trial.file() + ", under " + trial.regulator() + ": " + trial.name())
            + "\n"
            + differences.stream()
                .map(each -> Plain.hanging("    ", each))
                .collect(Collectors.joining());
  }
}
