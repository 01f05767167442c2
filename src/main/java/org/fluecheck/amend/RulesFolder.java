package org.fluecheck.amend;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    List<Path> added = new ArrayList<>();
    try {
      files.texts().forEach((path, text) -> added.add(add(folder, path, text)));
    } catch (RefusedException e) {
      // Half of the rules might load, and would then judge by less than they should.
      added.forEach(file -> removeUpTo(folder, file));
      files.texts().keySet().stream()
          .map(path -> folder.resolve(path).resolveSibling(""))
          .filter(Files::isDirectory)
          .forEach(empty -> removeUpTo(folder, empty));
      throw e;
    }
  }

  /** Removes a file, and each folder above it that it leaves empty. */
  private static void removeUpTo(Path folder, Path file) {
    Path path = file;
    while (path != null && !path.equals(folder) && path.toFile().delete()) {
      path = path.getParent();
    }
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
