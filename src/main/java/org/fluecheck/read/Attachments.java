package org.fluecheck.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * What is handed in with a document.
 *
 * @param logs each is read, whether the document names it or not
 * @param mapping the mapping file for a workbook in a firm's own layout
 * @param folder where the logs that the document names may lie; with none, no path is ever opened
 */
public record Attachments(
    List<Attachment> logs, @Nullable Input mapping, ReadSettings settings, @Nullable Path folder) {
  /** The document alone. */
  public static final Attachments NONE = new Attachments(List.of(), null, ReadSettings.NONE, null);

  /**
   * Sorts the other parts of a request. A JSON or YAML part is a mapping file if it has a {@code
   * mapping} block, else {@link ReadSettings}; any other part is a log.
   *
   * @throws RefusedException if settings are faulty, or they or the mapping come twice
   */
  public static Attachments of(List<Input> parts) {
    List<Attachment> logs = new ArrayList<>();
    List<Input> mappings = new ArrayList<>();
    List<ReadSettings> settings = new ArrayList<>();
    for (Input part : parts) {
      if (!part.isNamed(".json", ".yaml", ".yml")) {
        logs.add(Attachment.of(part));
      } else if (FileKinds.isMapping(part)) {
        mappings.add(part);
      } else {
        settings.add(settingsIn(part));
      }
    }
    if (mappings.size() > 1 || settings.size() > 1) {
      throw new RefusedException(
          "Send at most one mapping file and one file of settings with a document.");
    }
    // The order of a request's parts must not change the report.
    logs.sort(Comparator.comparing(Attachment::name));
    return new Attachments(
        logs,
        mappings.isEmpty() ? null : mappings.get(0),
        settings.isEmpty() ? ReadSettings.NONE : settings.get(0),
        null);
  }

  private static ReadSettings settingsIn(Input part) {
    try {
      return part.text().bind(ReadSettings.class);
    } catch (RefusedException e) {
      throw new RefusedException(
          "The part \""
              + part.name()
              + "\" is neither a mapping file nor settings, and only one test document is read at a time. "
              + e.errors().get(0).describe());
    }
  }

  /** These, and any log that the document names in its own folder or below. */
  public Attachments beside(Path document) {
    return new Attachments(
        logs, mapping, settings, document.toAbsolutePath().normalize().getParent());
  }

  /**
   * The log that a document names.
   *
   * @throws IllegalArgumentException with a message for the user, if there is none
   */
  public Attachment find(String name) {
    List<Attachment> found = logs.stream().filter(log -> log.name().equals(name)).toList();
    if (found.isEmpty()) {
      found =
          logs.stream()
              .filter(log -> log.fileName().equalsIgnoreCase(Attachment.fileNameOf(name)))
              .toList();
    }
    if (found.size() > 1) {
      throw new IllegalArgumentException("Several logs are called \"" + name + "\". Rename one.");
    }
    return found.isEmpty() ? inFolder(name) : found.get(0);
  }

  private Attachment inFolder(String name) {
    if (folder == null) {
      throw new IllegalArgumentException(
          "The log \""
              + name
              + "\" was not handed in with the document. Send it as a part of the same request, or name it with --log.");
    }
    Path file = folder.resolve(name.replace('\\', '/')).normalize();
    if (!file.startsWith(folder) || (Files.exists(file) && !real(file).startsWith(real(folder)))) {
      throw new IllegalArgumentException(
          "The log \""
              + name
              + "\" lies outside the document's folder. Move it there, or name it with --log.");
    }
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("There is no log \"" + name + "\" beside the document.");
    }
    return new Attachment(name, () -> Files.newInputStream(file));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new IllegalArgumentException("The log cannot be read: " + e.getMessage(), e);
    }
  }
}
