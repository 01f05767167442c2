package org.fluecheck.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.document.Run;
import org.fluecheck.document.Source;
import org.fluecheck.document.StackTest;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Shape;
import org.fluecheck.schema.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * A kind of thing that requirements are judged on, such as a moisture train or one response in a
 * bias check, and the measures that it has. A scope also has the measures of the scopes around it.
 *
 * <p>Kinds and their measures are declared once, in static fields, and not changed afterwards.
 */
public final class ScopeKind {
  /** The source, around everything else. */
  public static final ScopeKind SOURCE =
      new ScopeKind("source", "source", null).recording(Source.class);

  /** The test as a whole. */
  public static final ScopeKind TEST =
      SOURCE.child("test", "test").recordingOwnFields(StackTest.class);

  /** One run. */
  public static final ScopeKind RUN = TEST.child("run", "run").recordingOwnFields(Run.class);

  private final String name;
  private final String noun;
  private final @Nullable ScopeKind parent;
  private final List<MeasureType> measures = new ArrayList<>();

  private ScopeKind(String name, String noun, @Nullable ScopeKind parent) {
    this.name = name;
    this.noun = noun;
    this.parent = parent;
  }

  /**
   * Declares a kind of scope that stands inside this one.
   *
   * @param name the first part of its measures' names, in camel case
   * @param noun completes "the test has no ..."
   */
  public ScopeKind child(String name, String noun) {
    return new ScopeKind(name, noun, this);
  }

  /**
   * Makes a measure of every single-valued field of a block, and of the blocks inside it.
   *
   * @param except inner blocks that have scopes of their own
   */
  public ScopeKind recording(Class<? extends Record> block, String... except) {
    Set<String> skipped = Set.of(except);
    addFields(Shape.of(block), List.of(), property -> !skipped.contains(property.name()));
    return this;
  }

  /** Declares a number that the calculation gives. */
  public MeasureType number(String name, String label, Dimension dimension) {
    return add(name, label, MeasureType.Origin.CALCULATED, dimension, List.of(), List.of());
  }

  /** Declares a yes or no that the calculation gives. The label is a statement. */
  public MeasureType flag(String name, String label) {
    return add(name, label, MeasureType.Origin.CALCULATED, null, MeasureType.YES_OR_NO, List.of());
  }

  /** Declares a choice that the calculation gives. */
  public MeasureType choice(String name, String label, Class<? extends Enum<?>> choices) {
    return add(
        name,
        label,
        MeasureType.Origin.CALCULATED,
        null,
        List.copyOf(Shape.choiceOf(choices).constants().keySet()),
        List.of());
  }

  /**
   * Declares a yes or no that a DRL rule gives, by {@link Scope#decide}. The label is a statement.
   */
  public MeasureType decided(String name, String label) {
    return add(name, label, MeasureType.Origin.DECIDED, null, MeasureType.YES_OR_NO, List.of());
  }

  public String name() {
    return name;
  }

  public String noun() {
    return noun;
  }

  /** This kind's own measures. */
  public List<MeasureType> measures() {
    return Collections.unmodifiableList(measures);
  }

  /** Whether scopes of this kind are, or stand inside, scopes of the other. */
  public boolean isWithin(ScopeKind other) {
    return this == other || (parent != null && parent.isWithin(other));
  }

  @Override
  public String toString() {
    return name;
  }

  private ScopeKind recordingOwnFields(Class<? extends Record> block) {
    addFields(
        Shape.of(block), List.of(), property -> !(property.type() instanceof ValueType.Block));
    return this;
  }

  private void addFields(Shape shape, List<Property> above, Predicate<Property> wanted) {
    for (Property property : shape.properties().stream().filter(wanted).toList()) {
      List<Property> path = Stream.concat(above.stream(), Stream.of(property)).toList();
      if (property.type() instanceof ValueType.Block block) {
        addFields(block.shape(), path, inner -> true);
      } else {
        addField(property, path);
      }
    }
  }

  private void addField(Property field, List<Property> path) {
    ValueType type = field.type();
    Dimension dimension = null;
    List<String> choices = List.of();
    if (type instanceof ValueType.Measured measured && measured.dimensions().size() == 1) {
      dimension = measured.dimension();
    } else if (type instanceof ValueType.Choice choice) {
      choices = List.copyOf(choice.constants().keySet());
    } else if (type == ValueType.Simple.NUMBER || type == ValueType.Simple.COUNT) {
      dimension = Dimension.NUMBER;
    } else if (type == ValueType.Simple.FLAG) {
      choices = MeasureType.YES_OR_NO;
    } else if (!(type instanceof ValueType.Simple)) {
      return;
    }
    add(
        path.stream().map(Property::name).collect(Collectors.joining(".")),
        field.label(),
        MeasureType.Origin.RECORDED,
        dimension,
        choices,
        path);
  }

  private MeasureType add(
      String own,
      String label,
      MeasureType.Origin origin,
      @Nullable Dimension dimension,
      List<String> choices,
      List<Property> path) {
    MeasureType type =
        new MeasureType(name + "." + own, label, this, origin, dimension, choices, path);
    if (measures.stream().anyMatch(other -> other.name().equals(type.name()))) {
      throw new IllegalArgumentException("The measure " + type.name() + " is declared twice");
    }
    measures.add(type);
    return type;
  }
}
