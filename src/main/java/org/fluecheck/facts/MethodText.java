package org.fluecheck.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The numbers that one edition of a method prints. Equations look them up here by name. */
public interface MethodText {
  /** The method's id. */
  String id();

  /** A constant that the edition must have. */
  Printed constant(String name);

  /** Whether the edition has a constant that only some methods print. */
  boolean hasConstant(String name);

  /** Whether the edition prescribes a procedure or equation that only some methods do. */
  boolean prescribes(String procedure);

  /** A table's rows. */
  List<List<BigDecimal>> table(String name);

  /**
   * The limits of a catalogue entry, for arithmetic that depends on them (which replicates agree,
   * how much of a leak is excess), so that an amended limit moves the arithmetic with it.
   *
   * @param check the check's name, or empty for the entry's own
   * @param unit the unit that the value was recorded in
   */
  Bounds bounds(String rule, String check, Unit unit);

  /** The step that the method rounds a result to, if it names one. */
  Optional<BigDecimal> roundingStep(String result, @Nullable String subject);

  /** A constant's number, whatever its unit. */
  default Term term(String name) {
    return Term.of(constant(name).value());
  }

  /** A constant as printed for values in this unit, converted to it. */
  default Term term(String name, Unit unit) {
    return Term.of(constant(name).forUnit(unit).in(unit)).asNumber();
  }
}
