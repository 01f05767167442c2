package org.fluecheck.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fluecheck.read.FileKinds;
import org.fluecheck.read.Input;
import org.fluecheck.read.ReadSettings;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.store.NamedFile;
import org.fluecheck.store.Upload;

/** Picks the document, its logs, its mapping and its settings out of a form. */
public final class Uploads {
  /** The field that holds the test. */
  static final String DOCUMENT = "document";

  /** The fields that say how to read the files. */
  static final List<String> SETTINGS = List.of("dateOrder", "decimalMark", "replaceReadings");

  /** The fields that may hold a file's content without a file name. */
  static final List<String> FILES = List.of(DOCUMENT, "test", "mapping");

  private Uploads() {}

  /** A file, and the field that it came in. */
  private record Sent(String field, Input input) {
    static Sent of(Form.Part part) {
      String name = Objects.toString(part.fileName(), "");
      return new Sent(
          part.field(),
          new Input(
              !name.isBlank()
                  ? name
                  : part.field().equals("mapping") ? "mapping.yaml" : part.field(),
              part.bytes()));
    }

    boolean isText() {
      return input.isNamed(".json", ".yaml", ".yml");
    }

    /** What it is, if it is not the document. */
    NamedFile.Kind kind() {
      if (field.equals("mapping") || (isText() && FileKinds.isMapping(input))) {
        return NamedFile.Kind.MAPPING;
      }
      return isText() ? NamedFile.Kind.SETTING : NamedFile.Kind.LOG;
    }
  }

  /**
   * The document is the part named so, else the one JSON or YAML file that is no mapping, else the
   * one workbook.
   *
   * @throws RefusedException if there is none, or it is unclear which it is
   */
  public static Upload of(Form form) {
    List<Sent> files =
        new ArrayList<>(
            form.parts().stream()
                .filter(part -> part.fileName() != null || FILES.contains(part.field()))
                .map(Sent::of)
                .toList());
    Sent document = documentAmong(files);
    files.remove(document);
    if (document.input().bytes().length > Input.MAX_BYTES) {
      throw new Problem(
          413, "The document is larger than the limit of " + (Input.MAX_BYTES >> 20) + " MiB.");
    }
    List<NamedFile> upload =
        new ArrayList<>(List.of(NamedFile.of(NamedFile.Kind.DOCUMENT, document.input())));
    files.forEach(file -> upload.add(NamedFile.of(file.kind(), file.input())));
    ReadSettings settings =
        ReadSettings.parse(
            form.optional("dateOrder"), form.optional("decimalMark"), form.flag("replaceReadings"));
    if (!settings.equals(ReadSettings.NONE)) {
      upload.add(NamedFile.of(NamedFile.Kind.SETTING, settings.asPart()));
    }
    return new Upload(upload);
  }

  private static Sent documentAmong(List<Sent> files) {
    List<Sent> found = narrowed(files, file -> Set.of(DOCUMENT, "test").contains(file.field()));
    found =
        found.stream()
            .filter(file -> !Set.of("mapping", "log", "settings").contains(file.field()))
            .toList();
    found = narrowed(found, file -> file.kind() != NamedFile.Kind.MAPPING);
    found = narrowed(found, Sent::isText);
    found = narrowed(found, file -> FileKinds.isWorkbook(file.input().bytes()));
    if (found.size() != 1) {
      throw new RefusedException(
          found.isEmpty()
              ? "No test was sent. Choose a workbook, JSON or YAML file as the \"document\"."
              : "Any of "
                  + found.stream()
                      .map(file -> file.input().name())
                      .collect(Collectors.joining(", "))
                  + " could be the test. Send one as the \"document\", and each log as a \"log\".");
    }
    return found.get(0);
  }

  /** Those that pass, if there is a choice and any do. */
  private static List<Sent> narrowed(List<Sent> files, Predicate<Sent> test) {
    List<Sent> passed = files.size() < 2 ? files : files.stream().filter(test).toList();
    return passed.isEmpty() ? files : passed;
  }
}
