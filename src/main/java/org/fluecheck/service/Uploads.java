package org.fluecheck.service;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fluecheck.read.Input;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.store.NamedFile;
import org.fluecheck.store.Upload;

/** Picks the document, its logs, its mapping and its settings out of a form. */
public final class Uploads {
  /** The field that holds the test. */
  public static final String DOCUMENT = "document";

  /** The fields that say how to read the files. */
  public static final List<String> SETTINGS =
      List.of("dateOrder", "decimalMark", "replaceReadings");

  /** The fields that may hold a file's content without a file name. */
  static final List<String> FILES = List.of(DOCUMENT, "test", "mapping");

  private static final Pattern TEXT_DOCUMENT = Pattern.compile("(?is).*\\.(json|ya?ml)");
  private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.xls[xm]?");

  private Uploads() {}

  /**
   * The document is the part named so, else the one JSON or YAML file, else the one workbook. Every
   * other file but the mapping is a log.
   *
   * @throws RefusedException if there is none, or it is unclear which it is
   */
  public static Upload of(Form form) {
    List<Form.Part> files =
        form.parts().stream()
            .filter(part -> part.fileName() != null || FILES.contains(part.field()))
            .toList();
    int document = documentAmong(files);
    if (files.get(document).bytes().length > Input.MAX_BYTES) {
      throw new Problem(
          413, "The document is larger than the limit of " + (Input.MAX_BYTES >> 20) + " MiB.");
    }
    List<NamedFile> upload =
        new ArrayList<>(List.of(file(NamedFile.Kind.DOCUMENT, files.get(document))));
    for (int i = 0; i < files.size(); i++) {
      if (i != document) {
        upload.add(
            file(
                files.get(i).field().equals("mapping")
                    ? NamedFile.Kind.MAPPING
                    : NamedFile.Kind.LOG,
                files.get(i)));
      }
    }
    for (String setting : SETTINGS) {
      if (form.optional(setting) != null) {
        upload.add(
            new NamedFile(
                NamedFile.Kind.SETTING,
                setting,
                form.text(setting).getBytes(StandardCharsets.UTF_8)));
      }
    }
    return new Upload(upload);
  }

  private static int documentAmong(List<Form.Part> files) {
    List<Integer> all = IntStream.range(0, files.size()).boxed().toList();
    List<Integer> named =
        all.stream().filter(i -> Set.of(DOCUMENT, "test").contains(files.get(i).field())).toList();
    List<Integer> candidates =
        named.isEmpty()
            ? all.stream()
                .filter(i -> !Set.of("mapping", "log").contains(files.get(i).field()))
                .toList()
            : named;
    for (Pattern kind : List.of(TEXT_DOCUMENT, WORKBOOK)) {
      List<Integer> found =
          candidates.stream().filter(i -> kind.matcher(nameOf(files.get(i))).matches()).toList();
      if (!found.isEmpty()) {
        candidates = found;
        break;
      }
    }
    if (candidates.size() != 1) {
      throw new RefusedException(
          candidates.isEmpty()
              ? "No test was sent. Choose a workbook, JSON or YAML file as the \"document\"."
              : "Any of "
                  + candidates.stream()
                      .map(i -> nameOf(files.get(i)))
                      .collect(Collectors.joining(", "))
                  + " could be the test. Send one as the \"document\", and each log as a \"log\".");
    }
    return candidates.get(0);
  }

  private static NamedFile file(NamedFile.Kind kind, Form.Part part) {
    return new NamedFile(kind, nameOf(part), part.bytes());
  }

  private static String nameOf(Form.Part part) {
    return part.fileName() == null || part.fileName().isBlank() ? part.field() : part.fileName();
  }
}
