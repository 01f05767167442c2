package org.fluecheck.rules.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;

/**
 * Reads every edition under {@code methods/}, filling in what each takes from the one it extends.
 */
final class EditionLoader {
  private static final String FOLDER = "methods/";
  private static final List<String> INHERITED =
      List.of("logic", "procedures", "constants", "tables", "rounding", "rules");

  private final Map<String, String> texts;
  private final Vocabulary vocabulary;
  private final List<RuleProblem> problems;
  private final Map<String, Optional<Edition>> loaded = new HashMap<>();
  private final Set<String> begun = new HashSet<>();

  private EditionLoader(RuleFiles files, Vocabulary vocabulary, List<RuleProblem> problems) {
    this.texts = files.under(FOLDER, ".yaml");
    this.texts.keySet().removeIf(RuleFiles::isCases);
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  /** Each method's editions, oldest first. */
  static Map<String, List<Edition>> load(
      RuleFiles files, Vocabulary vocabulary, List<RuleProblem> problems) {
    EditionLoader loader = new EditionLoader(files, vocabulary, problems);
    Map<String, List<Edition>> byMethod = new TreeMap<>();
    for (String file : loader.texts.keySet()) {
      loader
          .edition(file)
          .ifPresent(
              edition ->
                  byMethod.computeIfAbsent(edition.id(), id -> new ArrayList<>()).add(edition));
    }
    byMethod.values().forEach(loader::sortAndCheckDates);
    return byMethod;
  }

  private Optional<Edition> edition(String file) {
    if (begun.add(file)) {
      loaded.put(file, read(file));
    }
    return loaded.getOrDefault(file, Optional.empty());
  }

  private Optional<Edition> read(String file) {
    SourceText source = SourceText.yaml(Objects.requireNonNull(texts.get(file)));
    List<InputError> errors;
    try {
      JsonNode own = source.tree();
      try {
        return Optional.of(
            EditionResolver.resolve(
                file,
                own.hasNonNull("extends") ? MergePatch.apply(inherited(own), own) : own,
                vocabulary));
      } catch (RefusedException e) {
        errors = source.locate(e.errors());
      }
    } catch (RefusedException e) {
      errors = e.errors();
    }
    errors.forEach(error -> problems.add(RuleProblem.of(file, error)));
    return Optional.empty();
  }

  private JsonNode inherited(JsonNode own) {
    String file = FOLDER + own.path("extends").asText() + ".yaml";
    Optional<Edition> found = texts.containsKey(file) ? edition(file) : Optional.empty();
    Edition base =
        found.orElseThrow(
            () ->
                new RefusedException(
                    List.of(
                        new InputError(
                            "/extends",
                            file + " is absent, is broken, or extends this edition in turn."))));
    ObjectNode tree = ((ObjectNode) base.tree()).retain(INHERITED);
    if (!base.id().equals(own.path("method").asText())) {
      citeThrough(tree.path("rules"), base.catalogue().name());
    }
    return tree;
  }

  /** Section numbers taken from another method are that method's, and say so. */
  private static void citeThrough(JsonNode rules, String methodName) {
    List<JsonNode> citing = new ArrayList<>();
    for (JsonNode entry : rules) {
      citing.add(entry);
      entry.path("variants").forEach(citing::add);
    }
    for (JsonNode node : citing) {
      if (node.hasNonNull("section") && !node.path("section").asText().contains(" of ")) {
        ((ObjectNode) node).put("section", node.path("section").asText() + " of " + methodName);
      }
    }
  }

  private void sortAndCheckDates(List<Edition> editions) {
    editions.sort(Comparator.comparing(EditionLoader::firstDay));
    for (int i = 1; i < editions.size(); i++) {
      Edition earlier = editions.get(i - 1);
      if (earlier.covers(firstDay(editions.get(i)))) {
        problems.add(
            new RuleProblem(
                editions.get(i).file(),
                null,
                "Its dates overlap those of " + earlier.file() + " (" + earlier.period() + ")."));
      }
    }
  }

  private static LocalDate firstDay(Edition edition) {
    return Objects.requireNonNullElse(edition.catalogue().from(), LocalDate.MIN);
  }
}
