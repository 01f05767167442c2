package org.fluecheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.fluecheck.schema.RefusedException;
import picocli.CommandLine.Option;

/**
 * Writes a file whole or not at all, and over another only when told to: it may hold field data.
 */
public final class NewFile {
  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  public void write(Path file, byte[] bytes, Terminal terminal) {
    Path partial =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      if (Files.isDirectory(file) || (!force && Files.exists(file) && Files.size(file) > 0)) {
        throw new RefusedException(
            file + " exists. Choose another name, or replace it with --force.");
      }
      try {
        Files.move(Files.write(partial, bytes), file, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (NoSuchFileException e) {
      throw new RefusedException("There is no folder for " + file + ".");
    } catch (IOException e) {
      throw new RefusedException(file + " cannot be written: " + e.getMessage());
    }
    terminal.err().println("Wrote " + file);
  }
}
