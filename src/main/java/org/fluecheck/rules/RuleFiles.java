package org.fluecheck.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.fluecheck.schema.Sha256;
import org.fluecheck.schema.TextDecoder;

/**
 * The text of a rules folder at one moment, by path within it. DRL is code: build these only from
 * the file system or from a copy that this program stored, never from a request.
 */
public record RuleFiles(SortedMap<String, String> texts) {
  private static final String BUILT_IN = "org/fluecheck/default-rules/";
  private static final String LANDMARK = "logic/core.drl";

  public RuleFiles {
    texts = Collections.unmodifiableSortedMap(new TreeMap<>(texts));
  }

  /** The rules that the program carries. */
  public static RuleFiles builtIn() {
    URL landmark =
        Objects.requireNonNull(
            RuleFiles.class.getClassLoader().getResource(BUILT_IN + LANDMARK),
            "the built-in rules are missing");
    try {
      if (!(landmark.openConnection() instanceof JarURLConnection connection)) {
        return read(Path.of(landmark.toURI()).resolve("../..").normalize());
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return read(jar);
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot read the built-in rules", e);
    }
  }

  /**
   * Reads a rules folder.
   *
   * @throws BrokenRulesException if it cannot be read
   */
  public static RuleFiles read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BrokenRulesException(
          List.of(new RuleProblem(folder.toString(), null, "There is no such rules folder.")));
    }
    SortedMap<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = folder.relativize(file).toString().replace('\\', '/');
        if (isRuleFile(path)) {
          texts.put(path, TextDecoder.decode(Files.readAllBytes(file)));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BrokenRulesException(
          List.of(
              new RuleProblem(
                  folder.toString(), null, "The rules folder cannot be read: " + e.getMessage())));
    }
    return new RuleFiles(texts);
  }

  /** The files under a folder that have this ending. */
  public SortedMap<String, String> under(String folder, String ending) {
    SortedMap<String, String> found = new TreeMap<>(texts);
    found.keySet().removeIf(path -> !path.startsWith(folder) || !path.endsWith(ending));
    return found;
  }

  /** These files and some more, by path. */
  public RuleFiles with(Map<String, String> added) {
    SortedMap<String, String> all = new TreeMap<>(texts);
    all.putAll(added);
    return new RuleFiles(all);
  }

  /** These files less one. */
  public RuleFiles without(String path) {
    SortedMap<String, String> rest = new TreeMap<>(texts);
    rest.remove(path);
    return new RuleFiles(rest);
  }

  /** Whether a file holds test cases, which decide nothing. */
  public static boolean isCases(String path) {
    return path.startsWith("examples/")
        || path.substring(path.lastIndexOf('/') + 1).startsWith("cases");
  }

  /** The hash of every file that can bear on a verdict. */
  public String sha256() {
    StringBuilder listing = new StringBuilder();
    texts.forEach(
        (path, text) -> {
          if (!isCases(path)) {
            listing.append(Sha256.of(text)).append("  ").append(path).append('\n');
          }
        });
    return Sha256.of(listing.toString());
  }

  private static RuleFiles read(JarFile jar) throws IOException {
    SortedMap<String, String> texts = new TreeMap<>();
    for (JarEntry entry :
        jar.stream().filter(entry -> entry.getName().startsWith(BUILT_IN)).toList()) {
      String path = entry.getName().substring(BUILT_IN.length());
      if (isRuleFile(path)) {
        try (InputStream stream = jar.getInputStream(entry)) {
          texts.put(path, TextDecoder.decode(stream.readAllBytes()));
        }
      }
    }
    return new RuleFiles(texts);
  }

  private static boolean isRuleFile(String path) {
    boolean hidden = path.startsWith(".") || path.contains("/.");
    return !hidden && Stream.of(".yaml", ".yml", ".drl", ".json").anyMatch(path::endsWith);
  }
}
