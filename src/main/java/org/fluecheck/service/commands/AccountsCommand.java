package org.fluecheck.service.commands;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.fluecheck.cli.Terminal;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.store.Accounts;
import org.fluecheck.store.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluecheck accounts}. */
@Command(
    name = "accounts",
    description = "Adds and changes the desk's accounts.",
    synopsisSubcommandLabel = "COMMAND")
public final class AccountsCommand {
  @Command(description = "Adds an account. The password is asked for, or read from standard input.")
  int add(
      @Mixin StoreOption records,
      @Parameters(paramLabel = "NAME") String name,
      @Option(
              names = "--role",
              required = true,
              paramLabel = "ROLE",
              description = "One of ${COMPLETION-CANDIDATES}.")
          Role role) {
    return records.use(
        (store, terminal) -> {
          store.accounts().add(name, role, askPassword(terminal), StoreOption.ACTOR);
          return done(terminal, "Added " + name + " as " + role + " to " + store.database() + ".");
        });
  }

  @Command(description = "Lists the accounts.")
  int list(@Mixin StoreOption records) {
    return records.useExisting(
        (store, terminal) -> {
          store
              .accounts()
              .list()
              .forEach(
                  account ->
                      terminal
                          .out()
                          .println(
                              account.name()
                                  + "\t"
                                  + account.role()
                                  + (account.enabled() ? "" : "\tdisabled")));
          return 0;
        });
  }

  @Command(
      description = "Sets an account's password, signs it out, and enables it if it was disabled.")
  int password(@Mixin StoreOption records, @Parameters(paramLabel = "NAME") String name) {
    return records.useExisting(
        (store, terminal) -> {
          store.accounts().setPassword(name, askPassword(terminal), StoreOption.ACTOR);
          return done(terminal, "Set the password of " + name + ".");
        });
  }

  @Command(description = "Changes an account's role.")
  int role(
      @Mixin StoreOption records,
      @Parameters(paramLabel = "NAME") String name,
      @Parameters(paramLabel = "ROLE", description = "One of ${COMPLETION-CANDIDATES}.")
          Role role) {
    return records.useExisting(
        (store, terminal) -> {
          store.accounts().setRole(name, role, StoreOption.ACTOR);
          return done(terminal, name + " is now a " + role + ".");
        });
  }

  @Command(description = "Ends an account's password, sessions and tokens.")
  int disable(@Mixin StoreOption records, @Parameters(paramLabel = "NAME") String name) {
    return records.useExisting(
        (store, terminal) -> {
          store.accounts().disable(name, StoreOption.ACTOR);
          return done(terminal, "Disabled " + name + ".");
        });
  }

  private static int done(Terminal terminal, String what) {
    terminal.out().println(what);
    return 0;
  }

  /** A password is never an argument, which other users of the machine could read. */
  @SuppressWarnings("SystemConsoleNull") // Null is how Java 17 says that there is no terminal.
  private static String askPassword(Terminal terminal) {
    Console console = System.console();
    if (console != null && terminal.in().equals(System.in)) {
      char[] password =
          console.readPassword("Password (%d characters or more): ", Accounts.SHORTEST_PASSWORD);
      if (password == null || !Arrays.equals(password, console.readPassword("Once more: "))) {
        throw new RefusedException("The two passwords differ.");
      }
      return new String(password);
    }
    try {
      return Objects.requireNonNullElse(
          new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8))
              .readLine(),
          "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
