package org.fluecheck.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.read.log.LogParser;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.read.workbook.WorkbookReader;
import org.fluecheck.schema.RefusedException;

/** Finds the files in a folder that go with a document and are none themselves. */
public final class Companions {
  private static final int BYTES_GLANCED_AT = 16 << 10;
  private static final int ROWS_GLANCED_AT = 200;

  private Companions() {}

  /** The files, less mapping files and those workbooks that are logs. */
  public static List<Path> leftOutOf(List<Path> files) {
    Set<Path> companions = new HashSet<>();
    Set<Path> strangers = new HashSet<>();
    for (Path file : files) {
      try (InputStream stream = Files.newInputStream(file)) {
        Input head = new Input(file.toString(), stream.readNBytes(BYTES_GLANCED_AT));
        if (FileKinds.isWorkbook(head.bytes())) {
          sortWorkbook(file, companions, strangers);
        } else if (FileKinds.mayBeMapping(head) && FileKinds.isMapping(Input.of(file))) {
          companions.add(file);
        }
      } catch (IOException | RefusedException e) {
        strangers.add(file);
      }
    }
    if (!strangers.isEmpty()) {
      Set<Path> named =
          files.stream()
              .filter(file -> !strangers.contains(file) && !companions.contains(file))
              .flatMap(Companions::logsNamedBy)
              .collect(Collectors.toSet());
      strangers.stream().filter(file -> named.contains(file.normalize())).forEach(companions::add);
    }
    return files.stream().filter(file -> !companions.contains(file)).toList();
  }

  /** The mapping.yaml in a workbook's folder, unless it is the field workbook, which needs none. */
  public static Optional<Path> mappingOf(Path file) {
    Path mapping = file.resolveSibling("mapping.yaml");
    if (!Files.isRegularFile(mapping) || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    byte[] bytes = Input.of(file).bytes();
    return FileKinds.isWorkbook(bytes) && !WorkbookReader.recognises(Grid.allOf(bytes))
        ? Optional.of(mapping)
        : Optional.empty();
  }

  private static void sortWorkbook(Path file, Set<Path> companions, Set<Path> strangers) {
    List<Grid> top = Grid.topOf(Input.of(file).bytes(), ROWS_GLANCED_AT);
    if (!WorkbookReader.recognises(top)) {
      (!top.isEmpty() && top.stream().allMatch(LogParser::recognises) ? companions : strangers)
          .add(file);
    }
  }

  private static Stream<Path> logsNamedBy(Path document) {
    try {
      return DocumentReader.draft(Input.of(document), Attachments.NONE)
          .tree()
          .path("logs")
          .findValuesAsText("file")
          .stream()
          .map(name -> document.resolveSibling(name.replace('\\', '/')).normalize())
          .toList()
          .stream();
    } catch (RefusedException | InvalidPathException e) {
      // The document's own turn will show its fault.
      return Stream.empty();
    }
  }
}
