package org.fluecheck.describe;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Collectors;
import org.fluecheck.document.StackTest;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Shape;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;

/** The page that lists every field of the test document. */
public final class FieldsPage {
  private final StringBuilder page = new StringBuilder();
  private final Map<ValueType.Block, String> firstSeen = new HashMap<>();
  private final Queue<ValueType.Block> waiting = new ArrayDeque<>();

  private FieldsPage() {}

  public static String write() {
    FieldsPage fields = new FieldsPage();
    fields.page.append(
        Markdown.page(
            "Fields of the test document",
            """
        Every field, block by block. Only those marked *required* must be given. Any block may also
        carry `notes` and `extensions`. [The test document](document.md) says how they are read.
        """));
    fields.place(new ValueType.Block(StackTest.class), "");
    while (!fields.waiting.isEmpty()) {
      ValueType.Block block = fields.waiting.remove();
      String path = Objects.requireNonNull(fields.firstSeen.get(block));
      fields
          .page
          .append("\n## ")
          .append(path.isEmpty() ? "The test" : Markdown.code(path))
          .append('\n')
          .append(Markdown.headings("Field", "Holds", "Meaning"));
      fields.rows(block.shape(), path);
    }
    return fields.page.toString();
  }

  private void rows(Shape shape, String path) {
    for (Property property : shape.properties()) {
      if (property.inline() && property.type() instanceof ValueType.Block inline) {
        rows(inline.shape(), path);
      } else {
        page.append(
            Markdown.row(
                Markdown.code(property.name()) + (property.required() ? " *required*" : ""),
                holds(property.type(), (path.isEmpty() ? "" : path + ".") + property.name()),
                property.label() + (property.note().isEmpty() ? "" : ". " + property.note())));
      }
    }
  }

  private String holds(ValueType type, String path) {
    if (type instanceof ValueType.Block block) {
      String first = place(block, path);
      return first.equals(path) ? "block" : "block, as " + Markdown.code(first);
    }
    if (type instanceof ValueType.ListOf list) {
      return "list: " + holds(list.item(), path + "[]");
    }
    if (type instanceof ValueType.MapOf map) {
      return "for each of " + holds(map.key(), path) + ": " + holds(map.value(), path + ".*");
    }
    if (type instanceof ValueType.Choice choice) {
      return choice.constants().keySet().stream()
          .map(Markdown::code)
          .collect(Collectors.joining(", "));
    }
    if (type instanceof ValueType.Measured measured) {
      return measured.dimensions().stream()
          .map(kind -> kind.noun() + ", " + Markdown.code(kind.example()))
          .collect(Collectors.joining(" or "));
    }
    return type == ValueType.Simple.FLAG ? "true or false" : Spelling.of((ValueType.Simple) type);
  }

  private String place(ValueType.Block block, String path) {
    if (firstSeen.putIfAbsent(block, path) == null) {
      waiting.add(block);
    }
    return Objects.requireNonNull(firstSeen.get(block));
  }
}
