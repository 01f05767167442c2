package org.fluecheck.schema;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** The text of a JSON or YAML file: its tree, and the line on which each value stands. */
public final class SourceText {
  /** The deepest that blocks and lists may nest. */
  public static final int MAX_NESTING = 64;

  private static final int LONGEST_YAML_LINE = 1_000_000;

  private static final StreamReadConstraints CONSTRAINTS =
      StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build();
  private static final JsonFactory JSON =
      JsonFactory.builder().streamReadConstraints(CONSTRAINTS).build();
  private static final Pattern PARSER_JARGON =
      Pattern.compile(
          "(?s)\\s*\\((start marker|for \\w+ starting) at .*|: enable `.*|, from `[^`]*`| \\(not recognized as one.*"
              + "|, got this instead: <org.*|: failed to tokenize due to .*");

  private final String text;
  private final boolean json;

  private SourceText(String text, boolean json) {
    this.text = text;
    this.json = json;
  }

  public static SourceText json(String text) {
    return new SourceText(text, true);
  }

  public static SourceText yaml(String text) {
    return new SourceText(text, false);
  }

  /**
   * Parses the text. Numbers keep their digits exactly.
   *
   * @throws RefusedException if it is not one well-formed document
   */
  public JsonNode tree() {
    if (!json) {
      refuseLongLines();
    }
    try (JsonParser parser = parser()) {
      return new TreeBuilder(parser).document();
    } catch (StreamConstraintsException e) {
      throw new RefusedException(
          "The file is past a limit. "
              + PARSER_JARGON.matcher(e.getOriginalMessage()).replaceAll("")
              + ".");
    } catch (JsonProcessingException e) {
      throw new RefusedException(List.of(syntaxError(e)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Parses the text and binds it to a record.
   *
   * @throws RefusedException with every fault and its line
   */
  public <T extends Record> T bind(Class<T> type) {
    JsonNode tree = tree();
    try {
      return Binder.bindOrRefuse(tree, type);
    } catch (RefusedException e) {
      throw new RefusedException(locate(e.errors()));
    }
  }

  /** Gives each error the line of its value, or of the nearest block around an absent one. */
  public List<InputError> locate(List<InputError> errors) {
    Set<String> wanted = new HashSet<>();
    errors.forEach(error -> wanted.addAll(enclosing(error.pointer())));
    Map<String, Integer> lines = linesOf(wanted);
    List<InputError> located = new ArrayList<>();
    for (InputError error : errors) {
      int line =
          enclosing(error.pointer()).stream()
              .filter(lines::containsKey)
              .findFirst()
              .map(lines::get)
              .orElse(1);
      located.add(new InputError(error.pointer(), line, error.message()));
    }
    located.sort(Comparator.comparing(error -> Objects.requireNonNull(error.line())));
    return located;
  }

  /** The YAML scanner takes time in the square of a word's or a comment's length. */
  private void refuseLongLines() {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      if (end - start > LONGEST_YAML_LINE) {
        throw new RefusedException(
            List.of(
                new InputError(
                    "",
                    line,
                    String.format(
                        Locale.ROOT,
                        "A line of YAML may have %,d characters at most. Break the line, or use JSON.",
                        LONGEST_YAML_LINE))));
      }
      start = end + 1;
    }
  }

  private static List<String> enclosing(String pointer) {
    List<String> pointers = new ArrayList<>();
    for (int end = pointer.length(); end > 0; end = pointer.lastIndexOf('/', end - 1)) {
      pointers.add(pointer.substring(0, end));
    }
    return pointers;
  }

  private Map<String, Integer> linesOf(Set<String> pointers) {
    Map<String, Integer> lines = new HashMap<>();
    try (JsonParser parser = parser()) {
      while (parser.nextToken() != null) {
        String pointer = parser.getParsingContext().pathAsPointer().toString();
        if (pointers.contains(pointer)) {
          lines.putIfAbsent(pointer, parser.currentTokenLocation().getLineNr());
        } else if (!pointer.isEmpty()) {
          parser.skipChildren();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  private JsonParser parser() throws IOException {
    return json ? JSON.createParser(text) : Yaml.FACTORY.createParser(text);
  }

  private InputError syntaxError(JsonProcessingException e) {
    String pointer =
        e.getProcessor() instanceof JsonParser parser
            ? parser.getParsingContext().pathAsPointer().toString()
            : "";
    if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      return new InputError(
          pointer,
          marked.getProblemMark().getLine() + 1,
          "Not valid YAML: " + marked.getProblem() + ".");
    }
    JsonLocation location = e.getLocation();
    String reason = PARSER_JARGON.matcher(e.getOriginalMessage()).replaceAll("");
    return new InputError(
        pointer,
        location == null ? 1 : Math.max(1, location.getLineNr()),
        "Not valid " + (json ? "JSON" : "YAML") + ": " + reason + ".");
  }

  /** Loaded only when YAML is read. */
  private static final class Yaml {
    static final JsonFactory FACTORY =
        YAMLFactory.builder()
            .loaderOptions(anyLength())
            .streamReadConstraints(CONSTRAINTS)
            .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
            .enable(YAMLParser.Feature.PARSE_BOOLEAN_LIKE_WORDS_AS_STRINGS)
            .build();

    /** Whoever reads the file bounds its size, and alike for JSON. */
    private static LoaderOptions anyLength() {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      return options;
    }
  }
}
