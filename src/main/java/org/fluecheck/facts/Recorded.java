package org.fluecheck.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Property;
import org.jspecify.annotations.Nullable;

/**
 * A place in the test document and whatever was recorded there. It can be walked even where nothing
 * was, so that an absent value still knows its pointer.
 *
 * @param label what users call the field
 */
public record Recorded<T>(@Nullable T value, String pointer, String label) {
  /** A field of this block. */
  public <R> Recorded<R> get(Getter<T, R> field) {
    Property property = Getters.propertyOf(field);
    return new Recorded<>(valueOf(field), pointer + "/" + property.name(), property.label());
  }

  /** The value of a field of this block. */
  public <R> @Nullable R valueOf(Getter<T, R> field) {
    return value == null ? null : field.from(value);
  }

  /** The items of a list field; none if it is absent. */
  public <R> List<Recorded<R>> each(Getter<T, List<R>> field) {
    Recorded<List<R>> list = get(field);
    List<Recorded<R>> items = new ArrayList<>();
    for (R item : list.value == null ? List.<R>of() : list.value) {
      items.add(new Recorded<>(item, list.pointer + "/" + items.size(), list.label));
    }
    return items;
  }

  /** A term for each item of a list field, or one absent term if it has no items. */
  public <R> List<Term> terms(Getter<T, List<R>> field, Function<Recorded<R>, Term> term) {
    List<Recorded<R>> items = each(field);
    return items.isEmpty() ? List.of(get(field).absent()) : items.stream().map(term).toList();
  }

  /** How many items a list field has; absent if it has none. */
  public <R> Term count(Getter<T, List<R>> field) {
    Recorded<List<R>> list = get(field);
    return Term.recorded(
        list.value == null || list.value.isEmpty() ? null : BigDecimal.valueOf(list.value.size()),
        list.pointer,
        list.label);
  }

  /** A field that is a bare number. */
  public <R extends Number> Term number(Getter<T, R> field) {
    return get(field).number();
  }

  /** This value as a bare number. */
  public Term number() {
    return Term.recorded(
        value instanceof Integer count ? BigDecimal.valueOf(count) : (BigDecimal) value,
        pointer,
        label);
  }

  /** A quantity field, in the unit given. */
  public Term quantity(Getter<T, Quantity> field, Unit unit) {
    return get(field).in(unit);
  }

  /** This quantity, in the unit given. */
  public Term in(Unit unit) {
    Quantity quantity = (Quantity) value;
    Term term = Term.recorded(quantity == null ? null : quantity.in(unit), pointer, label);
    return quantity == null || quantity.unit() == unit ? term : term.asNumber();
  }

  /** The unit that a quantity field was recorded in, or the one given if it is absent. */
  public Unit unitOf(Getter<T, Quantity> field, Unit otherwise) {
    Quantity quantity = valueOf(field);
    return quantity == null ? otherwise : quantity.unit();
  }

  public boolean isPresent() {
    return value != null;
  }

  /** A term that stands for this value being there at all, for {@link Term#given}. */
  public Term stated() {
    return Term.recorded(value == null ? null : BigDecimal.ONE, pointer, label);
  }

  /** A term that says this was not recorded. */
  public Term absent() {
    return Term.absent(pointer, label);
  }

  /** This if it was recorded, else the other. */
  public Recorded<T> or(Recorded<T> other) {
    return value != null ? this : other;
  }

  /** The time from one recorded moment to another; negative if the second is the earlier. */
  public static Term elapsed(Recorded<Moment> from, Recorded<Moment> to, Unit unit) {
    Moment start = from.value;
    Moment end = to.value;
    if (start == null || end == null) {
      return from.stated().given(to.stated());
    }
    return Term.function(
        List.of(from.stated(), to.stated()),
        () -> Unit.SECOND.convert(end.secondsSince(start), unit),
        () -> "(" + start.clock() + " to " + end.clock() + ")");
  }
}
