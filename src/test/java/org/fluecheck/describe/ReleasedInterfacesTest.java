package org.fluecheck.describe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fluecheck.Fixtures;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What programs were written against stays: all that {@code fixtures/released/interfaces} pins must
 * still be there. Additions pass; {@code -Dpin=true} pins them too, once nothing is broken.
 */
class ReleasedInterfacesTest {
  private static final Set<String> PROSE =
      Set.of("description", "summary", "title", "examples", "example");

  @ParameterizedTest
  @ValueSource(strings = {"document", "report", "openapi", "rule-ids"})
  void nothingPinnedIsTakenAwayOrChanged(String name) throws IOException {
    Path file = Path.of("fixtures/released/interfaces", name + ".pin");
    JsonNode now = withoutProse(current(name));
    if (Files.exists(file) || !Boolean.getBoolean("pin")) {
      assertThat(breaks(Fixtures.tree(file), now, "", name.equals("document")))
          .as("breaking changes to " + name)
          .isEmpty();
    }
    if (Boolean.getBoolean("pin")) {
      Files.createDirectories(file.getParent());
      Files.write(file, Json.compact(now));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/properties/id, '{}', /properties/id/type",
    "/$defs/Run/required/-, start, /$defs/Run/required",
    "/$defs/Analyzer/properties/gas/enum, [NOx], /$defs/Analyzer/properties/gas/enum",
    "/$defs/Source/required, [facility], /$defs/Source/required"
  })
  void aBreakIsNoticed(String pointer, String value, String where) {
    JsonNode changed = Fixtures.set((ObjectNode) Schemas.document(), pointer, value);
    assertThat(breaks(withoutProse(Schemas.document()), withoutProse(changed), "", true))
        .containsExactly(where);
  }

  private static JsonNode current(String name) throws IOException {
    return switch (name) {
      case "document" -> Schemas.document();
      case "report" -> Schemas.report();
      case "openapi" ->
          ((ObjectNode)
                  SourceText.yaml(
                          Files.readString(Path.of("src/main/resources/META-INF/openapi.yaml")))
                      .tree())
              .without("info");
      default ->
          Json.tree(
              Fixtures.VALIDATOR.rules().editions().values().stream()
                  .flatMap(List::stream)
                  .flatMap(edition -> edition.requirements().stream().map(Requirement::id))
                  .collect(Collectors.toCollection(TreeSet::new)));
    };
  }

  /** Where the new tree lacks what the old had. Of input it may also not require more. */
  private static List<String> breaks(JsonNode old, JsonNode now, String at, boolean input) {
    if (old.isArray()) {
      boolean kept =
          old.valueStream()
              .allMatch(
                  item ->
                      now.valueStream()
                          .anyMatch(other -> breaks(item, other, at, input).isEmpty()));
      return kept ? List.of() : List.of(at);
    }
    if (!old.isObject()) {
      return old.toString().equals(now.toString()) ? List.of() : List.of(at);
    }
    List<String> found = new ArrayList<>(now.isObject() ? List.of() : List.of(at));
    for (Map.Entry<String, JsonNode> field : old.properties()) {
      boolean demand = input && field.getKey().equals("required") && field.getValue().isArray();
      if (now.isObject() && !demand) {
        found.addAll(
            breaks(field.getValue(), now.path(field.getKey()), at + "/" + field.getKey(), input));
      }
    }
    if (input
        && now.path("required").isArray()
        && !breaks(now.get("required"), old.path("required"), at, false).isEmpty()) {
      found.add(at + "/required");
    }
    return found;
  }

  private static JsonNode withoutProse(JsonNode node) {
    if (node instanceof ObjectNode block) {
      // A field that is called "title" has a block for its schema; prose does not.
      block
          .properties()
          .removeIf(field -> PROSE.contains(field.getKey()) && !field.getValue().isObject());
    }
    node.forEach(ReleasedInterfacesTest::withoutProse);
    return node;
  }
}
