package org.fluecheck.amend.commands;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fluecheck.amend.Change;
import org.fluecheck.amend.Proposal;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.schema.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules amend}. */
@Command(
    name = "amend",
    description = "Writes a dated amendment that holds only what changes.",
    footerHeading = "%nExamples of --set:%n",
    footer = {
      "  analyzer.drift.max=2.5                  a bare number keeps the unit",
      "  gas.fuel-factor.natural-gas.max=1.85    one of a rule's checks",
      "  METHOD:analyzer.bias.max=4              in one method only",
      "  analyzer.check-age.level=required       or if-recorded, advisory",
      "  analyzer.drift.remedy=\"Call us.\"        or title, message, section",
      "  \"constants.minor-no2=3 %%\"               a method's constant",
      "  district.length.new=run.duration        a new rule; then set its limit"
    })
final class AmendCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private Publishing publishing = new Publishing();

  @Parameters(paramLabel = "REGULATOR", description = "The id of the regulator that amends.")
  private String regulator = "";

  @Option(
      names = "--effective",
      required = true,
      paramLabel = "DATE",
      description = "The first test date that it applies to, such as 2026-06-01.")
  private LocalDate effective = LocalDate.MAX;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why; reports quote it.")
  private String reason = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets [METHOD:]RULE[.CHECK].FIELD; none takes it away. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--repeal", paramLabel = "RULE", description = "Ends a rule. May be repeated.")
  private List<String> repeals = new ArrayList<>();

  @Override
  public Integer call() {
    List<Change> changes =
        Stream.concat(
                settings.stream().map(Change::parse),
                repeals.stream().map(rule -> Change.repeal(rule, reason)))
            .toList();
    if (changes.isEmpty()) {
      throw new RefusedException("Say what changes, with --set KEY=VALUE or --repeal RULE.");
    }
    return publishing.publish(
        new Proposal(regulator, effective, reason, changes), Fluecheck.terminalOf(spec));
  }
}
