package org.fluecheck.schema;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/** The fields of a record class, in order. */
public final class Shape {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  private final Class<?> type;
  private final List<Property> properties;
  private final Set<String> names = new LinkedHashSet<>();
  private final Constructor<?> constructor;

  private Shape(Class<?> type) {
    this.type = type;
    RecordComponent[] components = type.getRecordComponents();
    properties = Arrays.stream(components).map(Shape::describe).toList();
    for (Property property : properties) {
      if (property.inline() && property.type() instanceof ValueType.Block block) {
        names.addAll(block.shape().names);
      } else {
        names.add(property.name());
      }
    }
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Shape of(Class<? extends Record> type) {
    return SHAPES.get(type);
  }

  public List<Property> properties() {
    return properties;
  }

  /** The names that a file may use in this block, those of inline blocks included. */
  public Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  /** The field with this name in a file. */
  public Optional<Property> property(String name) {
    return properties.stream().filter(property -> property.name().equals(name)).findFirst();
  }

  Object create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + type.getName(), e);
    }
  }

  private static Property describe(RecordComponent component) {
    Field field = component.getAnnotation(Field.class);
    ValueType type =
        typeOf(
            component.getAnnotatedType(),
            field == null ? List.of(Dimension.NUMBER) : List.of(field.of()));
    boolean collection = type instanceof ValueType.ListOf || type instanceof ValueType.MapOf;
    Method accessor = component.getAccessor();
    accessor.setAccessible(true);
    return new Property(
        field == null || field.name().isEmpty() ? component.getName() : field.name(),
        field == null ? component.getName() : field.value(),
        field == null ? "" : field.note(),
        type,
        field == null ? Sign.ANY : field.sign(),
        !collection
            && component.getType() != boolean.class
            && !component.getAnnotatedType().isAnnotationPresent(Nullable.class),
        component.isAnnotationPresent(Inline.class),
        accessor);
  }

  private static ValueType typeOf(AnnotatedType annotated, List<Dimension> dimensions) {
    if (annotated instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      ValueType first = typeOf(arguments[0], dimensions);
      return arguments.length == 1
          ? new ValueType.ListOf(first, arguments[0].isAnnotationPresent(Nullable.class))
          : new ValueType.MapOf(first, typeOf(arguments[1], dimensions));
    }
    Class<?> type = (Class<?>) annotated.getType();
    if (type.isEnum()) {
      return choiceOf(type);
    }
    if (type == Quantity.class) {
      return new ValueType.Measured(dimensions);
    }
    return switch (type.getSimpleName()) {
      case "String" -> ValueType.Simple.TEXT;
      case "Boolean", "boolean" -> ValueType.Simple.FLAG;
      case "Integer", "int" -> ValueType.Simple.COUNT;
      case "BigDecimal" -> ValueType.Simple.NUMBER;
      case "LocalDate" -> ValueType.Simple.DATE;
      case "Moment" -> ValueType.Simple.TIME;
      case "JsonNode" -> ValueType.Simple.TREE;
      case "Printed" -> ValueType.Simple.PRINTED;
      default -> new ValueType.Block(type.asSubclass(Record.class));
    };
  }

  /** The spellings of an enum's constants. */
  public static ValueType.Choice choiceOf(Class<?> enumType) {
    Map<String, Enum<?>> constants = new LinkedHashMap<>();
    for (Object constant : enumType.getEnumConstants()) {
      constants.put(Spelling.of((Enum<?>) constant), (Enum<?>) constant);
    }
    return new ValueType.Choice(Collections.unmodifiableMap(constants));
  }
}
