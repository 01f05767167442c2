package org.fluecheck.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ServiceLoader;
import org.fluecheck.amend.commands.RulesCommand;
import org.fluecheck.render.Plain;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.Build;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.service.commands.AccountsCommand;
import org.fluecheck.service.commands.RecordsCommand;
import org.fluecheck.service.commands.ServeCommand;
import org.fluecheck.service.commands.TokensCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The root command, which turns whatever goes wrong into a message and an exit status. */
@Command(
    name = "fluecheck",
    description = "Validates stack emission tests against published methods.",
    mixinStandardHelpOptions = true,
    versionProvider = Fluecheck.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ValidateCommand.class,
      TemplateCommand.class,
      ConvertCommand.class,
      CompareCommand.class,
      ExplainCommand.class,
      TraverseCommand.class,
      RulesCommand.class,
      ServeCommand.class,
      RecordsCommand.class,
      AccountsCommand.class,
      TokensCommand.class,
    })
public final class Fluecheck {
  private final Terminal terminal;

  private Fluecheck(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs one command line and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    CommandLine line = new CommandLine(new Fluecheck(terminal));
    ServiceLoader.load(CommandGroup.class).forEach(line::addSubcommand);
    line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setExecutionExceptionHandler((e, failed, parsed) -> explain(e, terminal).code());
    int code;
    try {
      code = line.execute(args);
    } catch (OutOfMemoryError e) {
      code = explain(tooLarge(), terminal).code();
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      // Left to the JVM these would exit with 1, which means an invalid test.
      code = explain(e, terminal).code();
    }
    if (terminal.out().checkError()) {
      terminal
          .err()
          .println(
              "fluecheck: The output could not be written. Is the disk full, or the pipe closed?");
      return ExitStatus.FAULT.code();
    }
    return code;
  }

  /** The streams of the command line that a subcommand belongs to. */
  public static Terminal terminalOf(CommandSpec subcommand) {
    return ((Fluecheck) subcommand.root().userObject()).terminal;
  }

  /** Tells the user what went wrong, with no stack trace unless {@code FLUECHECK_DEBUG} is set. */
  static ExitStatus explain(Throwable thrown, Terminal terminal) {
    // So that the reason is the last thing on the screen.
    terminal.out().flush();
    PrintStream err = terminal.err();
    if (thrown instanceof RefusedException refused) {
      refused.errors().forEach(error -> err.println("fluecheck: " + Plain.line(error.describe())));
      return ExitStatus.REFUSED;
    }
    if (thrown instanceof BrokenRulesException broken) {
      err.println("fluecheck: The rules cannot be used.");
      broken.problems().forEach(problem -> err.println("  " + Plain.line(problem.describe())));
    } else {
      err.println("fluecheck: The program broke: " + Plain.line(thrown.toString()));
      if (System.getenv("FLUECHECK_DEBUG") != null) {
        thrown.printStackTrace(err);
      }
    }
    return ExitStatus.FAULT;
  }

  /** For input within every limit that still does not fit in the heap that Java was given. */
  static RefusedException tooLarge() {
    return new RefusedException(
        "This needs more memory than Java was given. Allow more, such as with JAVA_OPTS=-Xmx2g, or split the input.");
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Build.engine()};
    }
  }
}
