package org.fluecheck.read.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fluecheck.schema.Binder;

/**
 * One row of a section, as it is to be written.
 *
 * @param keys one for each of the section's keys
 * @param address where in the document, by those keys
 * @param value the block or entry; a missing node for a row that is left blank
 */
record Line(List<String> keys, String address, JsonNode value) {
  /** The rows that a section has for a document, with blank ones where it has nothing. */
  static List<Line> of(Section section, JsonNode document, Spares spares) {
    Stream<Line> lines = Stream.of(new Line(List.of(), "", document));
    String path = "";
    for (Step step : section.steps()) {
      String name =
          step.kind() == Step.Kind.TWIN ? step.choices().keySet().iterator().next() : step.name();
      if (step.kind() == Step.Kind.FIELD || step.kind() == Step.Kind.TWIN) {
        path = path.isEmpty() ? name : path + "." + name;
      }
      String here = path;
      lines = lines.flatMap(line -> line.below(step, () -> spares.keys(step, here)));
    }
    return lines.toList();
  }

  /** Says which blank rows a list or map gets when it is empty. */
  @FunctionalInterface
  interface Spares {
    Spares NONE = (step, path) -> List.of();

    List<String> keys(Step step, String path);
  }

  private Stream<Line> below(Step step, Supplier<List<String>> spare) {
    if (!step.isKey()) {
      return Stream.of(new Line(keys, Binder.child(address, step.name()), value.path(step.name())));
    }
    if (step.kind() == Step.Kind.TWIN) {
      return step.choices().keySet().stream().map(name -> to(name, value.path(name)));
    }
    if (value.isEmpty()) {
      return spare.get().stream().map(key -> to(key, MissingNode.getInstance()));
    }
    if (step.kind() == Step.Kind.ENTRY) {
      return value
          .propertyStream()
          .filter(entry -> !Binder.FREE_FIELDS.contains(entry.getKey()))
          .map(entry -> to(entry.getKey(), entry.getValue()));
    }
    return IntStream.range(0, value.size())
        .mapToObj(
            i ->
                to(
                    step.kind() == Step.Kind.NUMBERED
                        ? String.valueOf(i + 1)
                        : value.get(i).path(step.name()).asText(),
                    value.get(i)));
  }

  private Line to(String key, JsonNode node) {
    return new Line(
        Stream.concat(keys.stream(), Stream.of(key)).toList(), Binder.child(address, key), node);
  }

  boolean isFilled(Section section) {
    return section.blanks().stream().anyMatch(blank -> !blank.valueIn(value).isMissingNode());
  }
}
