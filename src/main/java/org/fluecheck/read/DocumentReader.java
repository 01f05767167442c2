package org.fluecheck.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fluecheck.document.StackTest;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Sha256;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.TextDecoder;

/** Reads a test document from JSON or YAML. */
public final class DocumentReader {
  private DocumentReader() {}

  /**
   * Reads a file.
   *
   * @throws RefusedException with every fault, each with its pointer and line
   */
  public static Submission read(Input input) {
    SourceText source = sourceOf(input);
    JsonNode tree = source.tree();
    try {
      return new Submission(bind(tree), Sha256.of(input.bytes()));
    } catch (RefusedException e) {
      throw new RefusedException(source.locate(e.errors()));
    }
  }

  /**
   * Binds a tree and checks that what it says can be true.
   *
   * @throws RefusedException with every fault, each with its pointer
   */
  public static StackTest bind(JsonNode tree) {
    Binder binder = new Binder();
    StackTest test = binder.bind(tree, StackTest.class);
    List<InputError> errors = new ArrayList<>(binder.errors());
    if (test != null) {
      errors.addAll(ConsistencyCheck.of(test));
    }
    if (test == null || !errors.isEmpty()) {
      throw new RefusedException(errors);
    }
    return test;
  }

  private static SourceText sourceOf(Input input) {
    String text = TextDecoder.decode(input.bytes());
    String name = input.name().toLowerCase(Locale.ROOT);
    boolean namedYaml = name.endsWith(".yaml") || name.endsWith(".yml");
    boolean json = name.endsWith(".json") || (!namedYaml && text.stripLeading().startsWith("{"));
    return json ? SourceText.json(text) : SourceText.yaml(text);
  }
}
