package org.fluecheck.service.commands;

import org.fluecheck.render.Plain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluecheck tokens}. */
@Command(
    name = "tokens",
    description = "Creates and revokes API tokens.",
    synopsisSubcommandLabel = "COMMAND")
public final class TokensCommand {
  @Command(description = "Prints a new token, which acts as the account. It cannot be shown again.")
  int create(
      @Mixin StoreOption records,
      @Parameters(paramLabel = "ACCOUNT") String account,
      @Option(
              names = "--label",
              paramLabel = "TEXT",
              defaultValue = "",
              description = "What the token is for.")
          String label) {
    return records.useExisting(
        (store, terminal) -> {
          terminal.out().println(store.tokens().create(account, label, StoreOption.ACTOR));
          return 0;
        });
  }

  @Command(description = "Lists the tokens by id, which is how each one starts.")
  int list(@Mixin StoreOption records) {
    return records.useExisting(
        (store, terminal) -> {
          store
              .tokens()
              .list()
              .forEach(
                  token ->
                      terminal
                          .out()
                          .println(
                              String.join(
                                  "\t",
                                  token.id(),
                                  token.account(),
                                  token.created(),
                                  Plain.line(token.label()))));
          return 0;
        });
  }

  @Command(description = "Ends a token at once.")
  int revoke(@Mixin StoreOption records, @Parameters(paramLabel = "ID") String id) {
    return records.useExisting(
        (store, terminal) -> {
          store.tokens().revoke(id, StoreOption.ACTOR);
          terminal.out().println("Revoked " + id + ".");
          return 0;
        });
  }
}
