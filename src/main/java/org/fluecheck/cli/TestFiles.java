package org.fluecheck.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fluecheck.read.Companions;
import org.fluecheck.read.Input;
import org.fluecheck.schema.RefusedException;

/** Finds the test documents that paths on a command line stand for. */
public final class TestFiles {
  /** The path that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private static final List<String> ENDINGS =
      List.of(".json", ".yaml", ".yml", ".xlsx", ".xlsm", ".xls");

  private TestFiles() {}

  /**
   * Each path itself or, for a folder, the documents in and below it, in order of their names.
   * Their logs and mapping files are left out.
   *
   * @throws RefusedException if a folder cannot be read or holds none
   */
  public static List<Path> in(List<Path> paths) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? below(path) : List.of(path));
    }
    return files;
  }

  /** A file's bytes, or those of standard input. */
  public static Input open(Path path, Terminal terminal) {
    try {
      return path.toString().equals(STANDARD_INPUT)
          ? Input.read(STANDARD_INPUT, terminal.in())
          : Input.of(path);
    } catch (IOException e) {
      throw new RefusedException("Standard input cannot be read: " + e.getMessage());
    }
  }

  private static List<Path> below(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> found =
          Companions.leftOutOf(
              all.filter(file -> isDocument(folder.relativize(file)) && !Files.isDirectory(file))
                  .sorted()
                  .toList());
      if (found.isEmpty()) {
        throw new RefusedException(
            "The folder "
                + folder
                + " holds no test document ("
                + String.join(", ", ENDINGS)
                + ").");
      }
      return found;
    } catch (IOException | UncheckedIOException e) {
      throw new RefusedException("The folder " + folder + " cannot be read: " + e.getMessage());
    }
  }

  private static boolean isDocument(Path relative) {
    String name = "/" + relative.toString().replace('\\', '/').toLowerCase(Locale.ROOT);
    // Hidden files, and the lock files that office programs leave beside an open one.
    return !name.contains("/.")
        && !name.contains("/~$")
        && ENDINGS.stream().anyMatch(name::endsWith);
  }
}
