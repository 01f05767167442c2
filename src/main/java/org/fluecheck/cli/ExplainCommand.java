package org.fluecheck.cli;

import java.time.LocalDate;
import java.util.List;
import org.fluecheck.describe.Explanation;
import org.fluecheck.describe.RegulatorRules;
import org.fluecheck.rules.catalogue.RuleBook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck explain}. */
@Command(name = "explain", description = "Describes a rule under each method that has it.")
final class ExplainCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Parameters(paramLabel = "RULE", description = "A rule id, such as analyzer.drift.")
  private String rule = "";

  @Option(names = "--regulator", paramLabel = "ID", description = "Only this regulator's variant.")
  private @Nullable String regulator;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The rules for a test on this day, such as 2026-03-10; the newest by default.")
  private LocalDate date = LocalDate.MAX;

  @Override
  public void run() {
    RuleBook book = rules.book();
    List<RegulatorRules> regulators =
        (regulator == null ? book.regulators() : List.of(regulator))
            .stream().map(id -> RegulatorRules.of(book, id, date)).toList();
    Fluecheck.terminalOf(spec).out().print(Explanation.of(rule, regulators));
  }
}
