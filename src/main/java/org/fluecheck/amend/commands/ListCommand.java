package org.fluecheck.amend.commands;

import java.io.PrintStream;
import java.util.TreeSet;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.render.Plain;
import org.fluecheck.rules.catalogue.FiledAmendment;
import org.fluecheck.rules.catalogue.Profile;
import org.fluecheck.rules.catalogue.RuleBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules list}. */
@Command(name = "list", description = "Lists the regulators, with their methods and amendments.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Override
  public void run() {
    PrintStream out = Fluecheck.terminalOf(spec).out();
    RuleBook book = rules.book();
    for (Profile profile : book.profiles().values()) {
      out.println(
          Plain.line(
              profile.id()
                  + ": "
                  + profile.name()
                  + (profile.base() == null ? "" : " (extends " + profile.base() + ")")));
      out.print(
          Plain.hanging(
              "  Methods: ", String.join(", ", new TreeSet<>(profile.methods().values()))));
      for (FiledAmendment filed : book.amendmentsOf(profile.id())) {
        out.print(Plain.hanging("  " + filed.id() + ": ", filed.amendment().reason()));
      }
    }
  }
}
