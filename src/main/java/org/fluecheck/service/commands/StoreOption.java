package org.fluecheck.service.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.Terminal;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.store.AbsentException;
import org.fluecheck.store.ConflictException;
import org.fluecheck.store.Database;
import org.fluecheck.store.Store;
import org.fluecheck.store.StoreException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where records are kept. */
final class StoreOption {
  /** Who the trail names for what a command does. */
  static final String ACTOR = "command line (" + System.getProperty("user.name") + ")";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the SQLite store; fluecheck-data by default.")
  private @Nullable Path folder;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "PostgreSQL in place of a folder: postgresql://USER:PASSWORD@HOST/DATABASE. FLUECHECK_DATABASE sets it too.")
  private @Nullable String url;

  /** What a command does with the store. It returns the exit code. */
  interface Use {
    int of(Store store, Terminal terminal);
  }

  /** Whether the user said where the store is. */
  boolean named() {
    return folder != null || !database().isEmpty();
  }

  /** Opens the store, which is created if the command writes to it. */
  int use(Use use) {
    Terminal terminal = Fluecheck.terminalOf(spec);
    if (folder != null && url != null) {
      throw new RefusedException("Give --data or --database, not both.");
    }
    if (folder != null && Files.isRegularFile(folder)) {
      throw new RefusedException("--data takes a folder, but " + folder + " is a file.");
    }
    try (Store store =
        new Store(
            database().isEmpty()
                ? Database.in(Objects.requireNonNullElse(folder, Path.of("fluecheck-data")))
                : Database.at(database()))) {
      return use.of(store, terminal);
    } catch (AbsentException | ConflictException e) {
      throw new RefusedException(String.valueOf(e.getMessage()));
    } catch (StoreException e) {
      terminal.err().println("fluecheck: " + Plain.line(String.valueOf(e.getMessage())));
      return ExitStatus.FAULT.code();
    }
  }

  /** Opens a store that must be there, lest a mistyped folder pass for an empty one. */
  int useExisting(Use use) {
    return use(
        (store, terminal) -> {
          if (!store.database().exists()) {
            throw new RefusedException(
                "There is no store " + store.database() + ". Name its folder with --data.");
          }
          return use.of(store, terminal);
        });
  }

  private String database() {
    return url != null
        ? url
        : folder != null ? "" : System.getenv().getOrDefault("FLUECHECK_DATABASE", "");
  }
}
