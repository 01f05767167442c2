package org.fluecheck.bridge.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.read.Input;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck bridge submit}. */
@Command(
    name = "submit",
    description =
        "Sends a journal's document, or an exported one, to a server. Repeating it is safe.")
final class SubmitCommand implements Runnable {
  private static final String TOKEN_VARIABLE = "FLUECHECK_TOKEN";

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "A journal or a JSON test document.")
  private Path file = Path.of("");

  @Option(
      names = "--server",
      paramLabel = "URL",
      required = true,
      description = "The server, such as https://desk.example.org.")
  private String server = "";

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "A file that holds an API token; else " + TOKEN_VARIABLE + " is used, if set.")
  private @Nullable Path tokenFile;

  @Override
  public void run() {
    byte[] document =
        Documents.isJournal(file) ? Documents.fromJournal(file) : Input.of(file).bytes();
    Fluecheck.terminalOf(spec)
        .out()
        .println(Plain.line(DeskClient.submit(server, token(), document)));
  }

  private String token() {
    try {
      return (tokenFile == null
              ? System.getenv().getOrDefault(TOKEN_VARIABLE, "")
              : Files.readString(tokenFile))
          .strip();
    } catch (IOException e) {
      throw new RefusedException("The token file cannot be read: " + Drivers.reason(e) + ".");
    }
  }
}
