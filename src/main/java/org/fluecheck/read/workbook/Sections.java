package org.fluecheck.read.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.entry.Fields;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.ValueType;

/** Derives a section for each block, list and map in the document's records. */
final class Sections {
  private final List<Section> all = new ArrayList<>();

  /** A place on the way down. */
  private record Way(String path, String title, List<Step> steps) {
    Way to(String name, String label, Step step) {
      // A run's blocks are sheets of their own, and need no "Runs" before their titles.
      boolean fresh = path.isEmpty() || path.equals(Layout.RUNS);
      return new Way(
              path.isEmpty() ? name : path + "." + name,
              fresh ? capital(label) : title + ": " + label,
              steps)
          .then(step);
    }

    Way then(Step step) {
      return new Way(path, title, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }
  }

  private Sections() {}

  static List<Section> ofDocument() {
    Sections sections = new Sections();
    sections.block(Fields.DOCUMENT, new Way("", "Test", List.of()));
    return sections.all;
  }

  static String capital(String label) {
    return label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
  }

  private void block(ValueType.Block block, Way way) {
    List<Property> fields = new ArrayList<>(Fields.of(block));
    Fields.identity(block).ifPresent(fields::remove);
    List<Blank> blanks = new ArrayList<>();
    for (Property field : fields) {
      if (Fields.isScalar(field.type()) && field.type() != ValueType.Simple.TREE) {
        boolean shared =
            fields.stream()
                    .filter(other -> Label.plain(other.label()).equals(Label.plain(field.label())))
                    .count()
                > 1;
        blanks.add(
            new Blank(
                field.name(),
                capital(field.label()) + (shared ? ", " + field.name() : ""),
                field.note(),
                field.type()));
      }
    }
    all.add(new Section(way.path(), way.title(), way.steps(), blanks));
    for (Property field : fields) {
      List<Property> twins =
          fields.stream()
              .filter(
                  other ->
                      other.type() instanceof ValueType.Block && other.type().equals(field.type()))
              .toList();
      if (twins.size() > 1 && twins.get(0).equals(field)) {
        Map<String, String> labels = new LinkedHashMap<>();
        twins.forEach(twin -> labels.put(twin.name(), capital(twin.label())));
        long outer = way.steps().stream().filter(step -> step.kind() == Step.Kind.TWIN).count();
        String heading = "Which" + " part".repeat((int) outer);
        String title = twins.stream().map(Property::label).collect(Collectors.joining(" / "));
        value(
            field,
            field.type(),
            way.to(field.name(), title, new Step(Step.Kind.TWIN, "", heading, labels)));
      } else if (twins.size() <= 1 && !Fields.isScalar(field.type())) {
        value(
            field,
            field.type(),
            way.to(
                field.name(),
                field.label(),
                new Step(Step.Kind.FIELD, field.name(), "", Map.of())));
      }
    }
  }

  private void value(Property field, ValueType type, Way way) {
    if (type instanceof ValueType.Block block) {
      block(block, way);
    } else if (type instanceof ValueType.ListOf list) {
      value(field, list.item(), way.then(itemOf(list, way)));
    } else if (type instanceof ValueType.MapOf map) {
      String label =
          map.key() instanceof ValueType.Choice choice
              ? nameOf(choice.constants().values().iterator().next().getDeclaringClass())
              : "Name";
      value(
          field, map.value(), way.then(new Step(Step.Kind.ENTRY, "", label, choicesOf(map.key()))));
    } else {
      all.add(
          new Section(
              way.path(),
              way.title(),
              way.steps(),
              List.of(new Blank("", "Entry", field.note(), type))));
    }
  }

  private static Step itemOf(ValueType.ListOf list, Way way) {
    String noun =
        list.item() instanceof ValueType.Block block
            ? nameOf(block.type())
            : "Entry " + way.steps().size();
    return Fields.identity(list.item())
        .map(
            id ->
                new Step(
                    Step.Kind.IDENTIFIED, id.name(), capital(id.label()), choicesOf(id.type())))
        .orElse(new Step(Step.Kind.NUMBERED, "", noun + " no.", Map.of()));
  }

  private static Map<String, String> choicesOf(ValueType type) {
    Map<String, String> choices = new LinkedHashMap<>();
    if (type instanceof ValueType.Choice choice) {
      choice.constants().keySet().forEach(key -> choices.put(key, key));
    }
    return choices;
  }

  private static String nameOf(Class<?> type) {
    return capital(
        type.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
  }
}
