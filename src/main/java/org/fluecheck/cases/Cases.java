package org.fluecheck.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fluecheck.read.Samples;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Every case in a rules folder: the files named {@code cases*.yaml}.
 *
 * @param files each file's content, by its path
 */
public record Cases(Map<String, CaseFile> files, List<Trial> trials) {

  /**
   * Reads the cases. An example is {@code examples/NAME.yaml} or {@code .json} in the folder, else
   * a built-in sample.
   *
   * @throws BrokenRulesException with every fault in them
   */
  public static Cases of(RuleFiles rules) {
    Map<String, CaseFile> files = new TreeMap<>();
    List<Trial> trials = new ArrayList<>();
    List<RuleProblem> problems = new ArrayList<>();
    Map<String, JsonNode> examples = new HashMap<>();
    rules
        .under("", ".yaml")
        .forEach(
            (path, text) -> {
              if (!RuleFiles.isCases(path) || path.startsWith("examples/")) {
                return;
              }
              SourceText source = SourceText.yaml(text);
              try {
                CaseFile file = source.bind(CaseFile.class);
                files.put(path, file);
                for (int i = 0; i < file.cases().size(); i++) {
                  try {
                    trials.addAll(
                        trials(
                            path,
                            file,
                            file.cases().get(i),
                            name -> examples.computeIfAbsent(name, key -> example(key, rules))));
                  } catch (IllegalArgumentException e) {
                    problems.add(
                        RuleProblem.of(
                            path,
                            source
                                .locate(
                                    List.of(
                                        new InputError(
                                            "/cases/" + i, String.valueOf(e.getMessage()))))
                                .get(0)));
                  }
                }
              } catch (RefusedException e) {
                e.errors().forEach(error -> problems.add(RuleProblem.of(path, error)));
              }
            });
    if (!problems.isEmpty()) {
      throw new BrokenRulesException(problems);
    }
    return new Cases(files, trials);
  }

  private static List<Trial> trials(
      String path, CaseFile file, Case each, Function<String, JsonNode> examples) {
    List<String> regulators = each.regulators().isEmpty() ? file.regulators() : each.regulators();
    String example = each.example() == null ? file.example() : each.example();
    if (regulators.isEmpty() || example == null || each.expectsNothing()) {
      throw new IllegalArgumentException(
          "A case needs regulators, an example and something that it expects.");
    }
    if ((each.vary() == null) != each.gives().isEmpty()) {
      throw new IllegalArgumentException("\"vary\" and \"gives\" go together.");
    }
    JsonNode document = examples.apply(example).deepCopy();
    file.given().forEach((pointer, value) -> Edits.set(document, pointer, value));
    each.set().forEach((pointer, value) -> Edits.set(document, pointer, value));
    for (String pointer : each.remove()) {
      if (!Edits.remove(document, pointer)) {
        throw new IllegalArgumentException(
            "The document has nothing at " + pointer + " to remove.");
      }
    }
    List<Trial> trials = new ArrayList<>();
    for (String regulator : regulators) {
      if (each.vary() == null || each.status() != null) {
        trials.add(new Trial(path, each.name(), regulator, document, each, each.status()));
      }
      each.gives()
          .forEach(
              (status, values) ->
                  values.forEach(
                      value ->
                          trials.add(
                              new Trial(
                                  path,
                                  each.name() + " (" + value + ")",
                                  regulator,
                                  varied(document, each, value),
                                  each,
                                  status))));
    }
    return trials;
  }

  private static JsonNode varied(JsonNode document, Case each, @Nullable JsonNode value) {
    JsonNode copy = document.deepCopy();
    String pointer = Objects.requireNonNull(each.vary());
    if (value == null) {
      Edits.remove(copy, pointer);
    } else {
      Edits.set(copy, pointer, value);
    }
    return copy;
  }

  private static JsonNode example(String name, RuleFiles rules) {
    return Optional.ofNullable(rules.texts().get("examples/" + name + ".yaml"))
        .map(SourceText::yaml)
        .or(
            () ->
                Optional.ofNullable(rules.texts().get("examples/" + name + ".json"))
                    .map(SourceText::json))
        .or(
            () ->
                Samples.named(name)
                    .map(sample -> SourceText.json(TextDecoder.decode(sample.bytes()))))
        .orElseThrow(() -> new IllegalArgumentException("There is no example \"" + name + "\"."))
        .tree();
  }
}
