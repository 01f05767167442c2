package org.fluecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.read.Attachment;
import org.fluecheck.read.Attachments;
import org.fluecheck.read.Companions;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Input;
import org.fluecheck.read.ReadSettings;
import org.fluecheck.read.Submission;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads test documents. */
public final class ReadOptions {
  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "A logger file that holds the runs' readings. May be repeated.")
  private List<Path> logs = new ArrayList<>();

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description =
          "A mapping file, for workbooks in your own layout. By default the mapping.yaml beside them.")
  private @Nullable Path mapping;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "How to read 03/04/2026: month-first, day-first or year-first.")
  private @Nullable String dateOrder;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "How to read 1,234: the decimal mark is a point or a comma.")
  private @Nullable String decimalMark;

  @Option(
      names = "--replace-readings",
      description = "Let a log's readings replace those that the document gives.")
  private boolean replaceReadings;

  /** The documents that the paths stand for, less the logs and the mapping file. */
  public List<Path> documentsIn(List<Path> paths) {
    Set<Path> attached = attached().stream().map(ReadOptions::whole).collect(Collectors.toSet());
    List<Path> files = TestFiles.in(paths);
    return files.size() == 1
        ? files
        : files.stream().filter(file -> !attached.contains(whole(file))).toList();
  }

  /**
   * Reads a file or standard input, with what the options attach to it.
   *
   * @throws RefusedException with every fault
   */
  public Submission read(Path file, Terminal terminal) {
    return DocumentReader.read(TestFiles.open(file, terminal), attachmentsOf(file));
  }

  /** The logs and the mapping file. */
  List<Path> attached() {
    return Stream.concat(logs.stream(), Stream.ofNullable(mapping)).toList();
  }

  Attachments attachmentsOf(Path file) {
    Attachments given =
        new Attachments(
            logs.stream().map(Attachment::of).toList(),
            mappingFile(mapping != null ? mapping : Companions.mappingOf(file).orElse(null)),
            ReadSettings.parse(dateOrder, decimalMark, replaceReadings),
            null);
    return file.toString().equals(TestFiles.STANDARD_INPUT) ? given : given.beside(file);
  }

  private static @Nullable Input mappingFile(@Nullable Path mapping) {
    try {
      return mapping == null ? null : Input.of(mapping);
    } catch (RefusedException e) {
      throw new RefusedException("Mapping file " + mapping + ": " + e.getMessage());
    }
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
