package org.fluecheck.amend;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.schema.RefusedException;

/** Adds files to a rules folder. It never writes over one, since editions are not rewritten. */
public final class RulesFolder {
  private RulesFolder() {}

  /**
   * Makes a new rules folder.
   *
   * @throws RefusedException if the folder holds anything, or cannot be written
   */
  public static void start(Path folder, RuleFiles files) {
    if (Files.exists(folder)) {
      try (Stream<Path> held = Files.list(folder)) {
        if (held.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith("."))) {
          throw new RefusedException(folder + " is not empty. Name a new folder.");
        }
      } catch (IOException e) {
        throw new RefusedException(folder + " is no folder that can be read.");
      }
    }
    files.texts().forEach((path, text) -> add(folder, path, text));
  }

  /**
   * Adds a file whole or not at all, so that a server that watches the folder never reads half.
   *
   * @throws RefusedException if it is there already, or cannot be written
   */
  public static Path add(Path folder, String path, String text) {
    Path file = folder.resolve(path);
    Path hidden = file.resolveSibling("." + UUID.randomUUID());
    try {
      Files.createDirectories(file.getParent());
      try {
        return claim(file, Files.writeString(hidden, text));
      } finally {
        Files.deleteIfExists(hidden);
      }
    } catch (FileAlreadyExistsException e) {
      throw new RefusedException(e.getFile() + " is there already, and is left as it is.");
    } catch (IOException e) {
      throw new RefusedException(file + " cannot be written: " + e.getMessage());
    }
  }

  /** Of two commands that want one name at once, a link lets only one have it; a move may not. */
  private static Path claim(Path file, Path written) throws IOException {
    try {
      return Files.createLink(file, written);
    } catch (FileSystemException | UnsupportedOperationException e) {
      return Files.move(written, file);
    }
  }
}
