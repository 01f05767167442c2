package org.fluecheck.service.commands;

import java.nio.file.Path;
import org.fluecheck.store.Backup;
import org.fluecheck.store.Integrity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fluecheck records}. */
@Command(
    name = "records",
    description = "Verifies, backs up and restores the desk's records.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = VerifyCommand.class)
public final class RecordsCommand {
  @Command(description = "Writes all records to one file. The desk may keep running.")
  int backup(
      @Mixin StoreOption records,
      @Parameters(paramLabel = "FILE", description = "The zip file to make.") Path file) {
    return records.useExisting(
        (store, terminal) -> {
          String head = Backup.write(store, file);
          terminal.out().println("Wrote " + file + ". The trail's head is " + head + ".");
          return 0;
        });
  }

  @Command(description = "Loads a backup into an empty store, if its audit trail checks out.")
  int restore(
      @Mixin StoreOption records,
      @Parameters(paramLabel = "FILE", description = "A file that backup made.") Path file) {
    return records.use(
        (store, terminal) -> {
          Integrity.Outcome restored = Backup.restore(file, store);
          terminal
              .out()
              .println(
                  "Restored into "
                      + store.database()
                      + ". Revisions: "
                      + restored.revisions()
                      + ". The trail's head is "
                      + restored.head()
                      + ".");
          return 0;
        });
  }
}
