package org.fluecheck.amend.commands;

import picocli.CommandLine.Command;

/** {@code fluecheck rules}. */
@Command(
    name = "rules",
    description = "Amends, checks and compares the rules, with no Java and no rebuild.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      InitCommand.class,
      ListCommand.class,
      AmendCommand.class,
      MeasuresCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      CheckCommand.class,
      TestCommand.class,
      DiffCommand.class,
      ImpactCommand.class,
      AddRegulatorCommand.class,
    })
public final class RulesCommand {}
