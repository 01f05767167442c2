package org.fluecheck.read.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.Run;
import org.fluecheck.document.StackTest;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;

/** What the document's records say about a field, as a workbook needs it. */
public final class Fields {
  /** The type of a whole document. */
  public static final ValueType.Block DOCUMENT = new ValueType.Block(StackTest.class);

  private static final Map<Class<?>, String> IDENTITIES =
      Map.of(Run.class, "id", Analyzer.class, "gas");
  private static final Pattern SHARE = Pattern.compile("(co2|o2|co)(Reading)?");

  private Fields() {}

  /** A block's fields, with those of its inline blocks among them. */
  public static List<Property> of(ValueType.Block block) {
    return block.shape().properties().stream()
        .flatMap(
            field ->
                field.inline() && field.type() instanceof ValueType.Block inner
                    ? of(inner).stream()
                    : Stream.of(field))
        .toList();
  }

  /** The field by which sheets name an item of a list; items without one are numbered from 1. */
  public static Optional<Property> identity(ValueType item) {
    return item instanceof ValueType.Block block
        ? Optional.ofNullable(IDENTITIES.get(block.type())).flatMap(block.shape()::property)
        : Optional.empty();
  }

  /** Whether a value of the type fits one cell. */
  public static boolean isScalar(ValueType type) {
    return !(type instanceof ValueType.Block
        || type instanceof ValueType.ListOf
        || type instanceof ValueType.MapOf);
  }

  /** Whether a bare number in a field of this name is percent by volume. */
  public static boolean isShare(String name) {
    return SHARE.matcher(name).matches();
  }

  /**
   * The type of what stands under a name or key.
   *
   * @throws IllegalArgumentException if there can be no such thing
   */
  public static ValueType below(ValueType type, String key) {
    if (type instanceof ValueType.ListOf list) {
      return list.item();
    }
    if (isScalar(type)) {
      throw new IllegalArgumentException("A single value has no field \"" + key + "\".");
    }
    if (Binder.FREE_FIELDS.contains(key)) {
      return ValueType.Simple.TREE;
    }
    if (type instanceof ValueType.MapOf map) {
      return map.value();
    }
    ValueType.Block block = (ValueType.Block) type;
    return of(block).stream()
        .filter(field -> field.name().equals(key))
        .map(Property::type)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Unknown field \""
                        + key
                        + "\"."
                        + Spelling.suggestion(key, block.shape().names())));
  }

  /** The names and keys of an address such as {@code /runs/1/moisture}. */
  public static List<String> split(String address) {
    return Stream.of(address.split("/", -1))
        .filter(key -> !key.isEmpty())
        .map(key -> key.replace("~1", "/").replace("~0", "~"))
        .toList();
  }
}
