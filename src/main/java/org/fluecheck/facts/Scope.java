package org.fluecheck.facts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One thing that requirements are judged on. Each requirement on its kind gives exactly one finding
 * for it. The calculation fills in its measures; DRL rules note the situations that it is in.
 */
public final class Scope {
  private final ScopeKind kind;
  private final @Nullable Scope parent;
  private final Recorded<?> block;
  private final List<Scope> register;
  private final Map<String, Measure> measures = new HashMap<>();
  private final Set<String> situations = new HashSet<>();
  private MethodText method;
  private @Nullable String run;
  private @Nullable String subject;
  private @Nullable String part;
  private @Nullable Exhibit exhibit;
  private List<String> affects = List.of();

  Scope(
      ScopeKind kind,
      @Nullable Scope parent,
      Recorded<?> block,
      MethodText method,
      List<Scope> register) {
    this.kind = kind;
    this.parent = parent;
    this.block = block;
    this.method = method;
    this.register = register;
  }

  /** Opens a scope inside this one, with the same method, run, subject and runs affected. */
  public Scope open(ScopeKind inner, Recorded<?> innerBlock) {
    Scope scope = new Scope(inner, this, innerBlock, method, register);
    scope.run = run;
    scope.subject = subject;
    scope.affects = affects;
    register.add(scope);
    ReportSize.FINDINGS.refuseOver(register.size());
    return scope;
  }

  /** Opens a scope that has no block of its own in the document. */
  public Scope open(ScopeKind inner) {
    return open(inner, block);
  }

  /** Sets the method that judges this scope. */
  public Scope under(MethodText text) {
    method = text;
    return this;
  }

  /** Sets the one run that this scope belongs to. */
  public Scope inRun(String id) {
    run = id;
    affects = List.of(id);
    return this;
  }

  /** Sets the runs that rely on shared equipment. With none, findings count against the test. */
  public Scope reliedOnBy(List<String> runs) {
    affects = List.copyOf(runs);
    return this;
  }

  /** Sets the gas or quantity concerned. */
  public Scope about(String name) {
    subject = name;
    return this;
  }

  /** Tells this scope from its siblings, in words such as "before the analysis". */
  public Scope called(String words) {
    part = words;
    return this;
  }

  /** Sets the number that its finding shows, where no catalogue's limit gives one. */
  public void show(Exhibit number) {
    exhibit = number;
  }

  public @Nullable Exhibit exhibit() {
    return exhibit;
  }

  /** Sets a number. */
  public void put(MeasureType type, Term term, Unit unit) {
    put(type, term, unit, null);
  }

  /** Sets a number, and says which point or check it belongs to. */
  public void put(MeasureType type, Term term, Unit unit, @Nullable String detail) {
    if (unit.dimension() != type.dimension()) {
      throw new IllegalArgumentException(type.name() + " is not measured in " + unit);
    }
    set(new Measure(type, term, unit, null, detail));
  }

  /** Sets a flag, which is absent if its basis is. */
  public void put(MeasureType type, boolean holds, Term basis, @Nullable String because) {
    set(
        new Measure(
            type, basis, Unit.ONE, basis.isKnown() ? Measure.spelling(holds) : null, because));
  }

  /** Sets a choice, which is absent if its basis is. */
  public void put(MeasureType type, @Nullable Enum<?> choice, Term basis) {
    set(
        new Measure(
            type,
            basis,
            Unit.ONE,
            choice != null && basis.isKnown() ? Spelling.of(choice) : null,
            null));
  }

  /** For DRL: this scope, and those inside it, are in a situation that catalogues refer to. */
  public void note(String situation) {
    situations.add(situation);
  }

  /** For DRL: sets a decided measure of this scope, which is absent if its basis is. */
  public void decide(String measure, boolean holds, Term basis, String because) {
    for (MeasureType type : kind.measures()) {
      if (type.name().equals(measure) && type.origin() == MeasureType.Origin.DECIDED) {
        put(type, holds, basis, because);
        return;
      }
    }
    throw new IllegalArgumentException("A " + kind.noun() + " has no decided measure " + measure);
  }

  /**
   * For DRL: a constant of this scope's method, as printed for values in the unit of the one given.
   */
  public Quantity threshold(String constant, Quantity like) {
    return method.constant(constant).forUnit(like.unit());
  }

  /** For DRL: a constant of this scope's method that is a count. */
  public int count(String constant) {
    return method.constant(constant).value().intValueExact();
  }

  /** Whether this scope or one around it is in the situation. */
  public boolean isIn(String situation) {
    return situations.contains(situation) || (parent != null && parent.isIn(situation));
  }

  /** A measure of this scope or of one around it; null if nothing set it, which is a fault. */
  public @Nullable Measure measure(MeasureType type) {
    if (type.kind() != kind) {
      return parent == null ? null : parent.measure(type);
    }
    return type.origin() == MeasureType.Origin.RECORDED
        ? Measure.recorded(type, block)
        : measures.get(type.name());
  }

  public ScopeKind kind() {
    return kind;
  }

  public MethodText method() {
    return method;
  }

  public @Nullable String run() {
    return run;
  }

  public @Nullable String subject() {
    return subject;
  }

  public @Nullable String part() {
    return part;
  }

  /** The runs that this scope's findings count against. */
  public List<String> affects() {
    return affects;
  }

  private void set(Measure measure) {
    if (measure.type().kind() != kind) {
      throw new IllegalArgumentException(measure.type().name() + " is no measure of " + kind);
    }
    measures.put(measure.type().name(), measure);
  }
}
