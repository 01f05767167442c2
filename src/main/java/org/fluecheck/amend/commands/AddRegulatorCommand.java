package org.fluecheck.amend.commands;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.fluecheck.amend.DraftAmendment;
import org.fluecheck.amend.RulesFolder;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.rules.catalogue.Profile;
import org.fluecheck.schema.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules add-regulator}. */
@Command(name = "add-regulator", description = "Adds a regulator that starts from another's rules.")
final class AddRegulatorCommand implements Runnable {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]{0,39}");

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Parameters(paramLabel = "ID", description = "Its id, in small letters, digits and hyphens.")
  private String id = "";

  @Option(names = "--name", required = true, paramLabel = "TEXT", description = "Its full name.")
  private String name = "";

  @Option(
      names = "--extends",
      required = true,
      paramLabel = "ID",
      description = "The regulator whose methods and amendments it takes.")
  private String base = "";

  @Override
  public void run() {
    if (!ID.matcher(id).matches() || name.isBlank()) {
      throw new RefusedException(
          "A regulator needs a name, and an id of small letters, digits and hyphens, such as north-district.");
    }
    ObjectNode profile =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", id)
            .put("name", name)
            .put("extends", rules.book().ruleSet(base, LocalDate.MAX).profile().id());
    Path file =
        RulesFolder.add(rules.folderToChange(), Profile.fileOf(id), DraftAmendment.yaml(profile));
    Fluecheck.terminalOf(spec).out().println("Wrote " + file);
  }
}
