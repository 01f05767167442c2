package org.fluecheck.amend.commands;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.fluecheck.amend.MeasureDescription;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules measures}. */
@Command(name = "measures", description = "Lists what a new rule can put a limit on.")
final class MeasuresCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Parameters(paramLabel = "WORD", arity = "0..*", description = "Only measures with these words.")
  private List<String> words = new ArrayList<>();

  @Override
  public void run() {
    List<MeasureDescription> found =
        MeasureDescription.all(rules.book().vocabulary()).stream()
            .filter(each -> each.matches(words))
            .toList();
    if (found.isEmpty()) {
      throw new RefusedException(
          "No measure has \"" + String.join(" ", words) + "\" in its name or label.");
    }
    PrintStream out = Fluecheck.terminalOf(spec).out();
    for (MeasureDescription measure : found) {
      out.println(measure.name());
      out.print(
          Plain.hanging(
              "    ",
              measure.label() + ", for each " + measure.judgedFor() + "; " + measure.takes()));
    }
  }
}
