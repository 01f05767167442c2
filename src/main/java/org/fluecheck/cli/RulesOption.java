package org.fluecheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.fluecheck.Validator;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --rules} option of every command that judges or shows rules. */
public final class RulesOption {
  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description = "A rules folder to use in place of the built-in one.")
  private @Nullable Path folder;

  /** The folder named, else the one beside the launcher; empty if the jar is run by itself. */
  public Optional<Path> folder() {
    if (folder != null && !Files.isDirectory(folder)) {
      throw new RefusedException("There is no rules folder " + folder + ".");
    }
    return Optional.ofNullable(folder)
        .or(() -> Optional.ofNullable(System.getProperty("fluecheck.rules")).map(Path::of));
  }

  /** The folder that new rule files go into. */
  public Path folderToChange() {
    return folder()
        .orElseThrow(
            () ->
                new RefusedException(
                    "The built-in rules cannot be changed. Start a folder with \"rules init DIR\", and name it with --rules DIR."));
  }

  public RuleFiles files() {
    return folder().map(RuleFiles::read).orElseGet(RuleFiles::builtIn);
  }

  /** The catalogues alone, for commands that judge nothing. */
  public RuleBook book() {
    return RuleBook.of(files());
  }

  public Validator validator() {
    return Validator.of(files());
  }
}
