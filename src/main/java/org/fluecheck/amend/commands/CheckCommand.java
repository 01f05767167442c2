package org.fluecheck.amend.commands;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.fluecheck.Validator;
import org.fluecheck.amend.Rehearsal;
import org.fluecheck.cases.Cases;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.render.Plain;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.rules.catalogue.IdleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.engine.CompiledLogic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules check}. */
@Command(
    name = "check",
    description = "Checks every rule file and compiles the DRL. Each fault has its file and line.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"70:A rule file has a fault", "0:None has"})
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  private final List<RuleProblem> problems = new ArrayList<>();

  @Override
  public Integer call() {
    PrintStream out = Fluecheck.terminalOf(spec).out();
    RuleFiles files = rules.files();
    Optional<RuleBook> book = attempt(() -> RuleBook.of(files));
    if (book.isPresent()) {
      attempt(() -> Validator.of(files)).map(Rehearsal::faultsOf).ifPresent(problems::addAll);
    } else {
      attempt(() -> CompiledLogic.of(files));
    }
    attempt(() -> Cases.of(files));
    book.map(IdleFiles::in).ifPresent(problems::addAll);
    problems.forEach(problem -> out.println(Plain.line(problem.describe())));
    if (book.isEmpty() || !problems.isEmpty()) {
      out.println("Faults found: " + problems.size() + ".");
      return ExitStatus.FAULT.code();
    }
    out.println(
        "No faults. Regulators: "
            + book.get().profiles().size()
            + "; methods: "
            + book.get().editions().size()
            + "; amendments: "
            + book.get().amendments().size()
            + "; DRL files: "
            + files.under("", ".drl").size()
            + ".");
    out.println("Rules hash: " + book.get().sha256());
    return 0;
  }

  private <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BrokenRulesException e) {
      problems.addAll(e.problems());
      return Optional.empty();
    }
  }
}
