package org.fluecheck.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fluecheck.quantity.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A decimal value that remembers how it was worked out and which fields it came from.
 *
 * <p>Arithmetic never throws. If an operand was not recorded the result is <em>absent</em> and
 * names the field; after a division by zero it is <em>undefined</em> and says why. So an equation
 * is written once, with no checks for null.
 */
public final class Term {
  private static final int SHOWN_DIGITS = 7;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int ATOM = 3;

  private final @Nullable BigDecimal value;
  private final List<Term> operands;
  private final @Nullable Leaf leaf;
  private final @Nullable String undefinedBecause;
  private final int precedence;
  private final Supplier<String> working;

  /** A field of the document. */
  private record Leaf(String pointer, String label) {}

  private Term(
      @Nullable BigDecimal value,
      List<Term> operands,
      @Nullable Leaf leaf,
      @Nullable String undefinedBecause,
      int precedence,
      Supplier<String> working) {
    this.value = value;
    this.operands = operands;
    this.leaf = leaf;
    this.undefinedBecause = undefinedBecause;
    this.precedence = precedence;
    this.working = working;
  }

  /** A constant. */
  public static Term of(BigDecimal value) {
    return new Term(value, List.of(), null, null, precedenceOf(value), value::toPlainString);
  }

  /** A whole number, such as a count. */
  public static Term of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  /** A field of the document, absent if its value is null. */
  public static Term recorded(@Nullable BigDecimal value, String pointer, String label) {
    return new Term(
        value,
        List.of(),
        new Leaf(pointer, label),
        null,
        value == null ? ATOM : precedenceOf(value),
        () -> value == null ? "?" : value.toPlainString());
  }

  /** Evidence that the document lacks; the label completes "Not recorded: ...". */
  public static Term absent(String pointer, String label) {
    return recorded(null, pointer, label);
  }

  /**
   * A value that the recorded data cannot give; the reason completes "cannot be calculated: ...".
   */
  public static Term undefined(String because, Term... from) {
    return new Term(null, List.of(from), null, because, ATOM, () -> "?");
  }

  /**
   * A function that the operators here do not cover. It is only called if every operand has a
   * value, and the working only when it is shown.
   */
  public static Term function(
      List<Term> operands, Supplier<BigDecimal> value, Supplier<String> working) {
    return combine(operands, value, ATOM, working);
  }

  public Term plus(Term other) {
    return binary(other, " + ", SUM, (a, b) -> a.add(b, Decimals.WORKING));
  }

  public Term minus(Term other) {
    return binary(other, " - ", SUM, (a, b) -> a.subtract(b, Decimals.WORKING));
  }

  public Term times(Term other) {
    return binary(other, " x ", PRODUCT, (a, b) -> a.multiply(b, Decimals.WORKING));
  }

  public Term times(long factor) {
    return times(of(factor));
  }

  /** Divides; undefined if the divisor is zero. */
  public Term over(Term divisor) {
    if (value != null && divisor.value != null && Decimals.settle(divisor.value).signum() == 0) {
      return undefined(
          operand(PRODUCT) + " / " + divisor.operand(ATOM) + " divides by zero", this, divisor);
    }
    return binary(divisor, " / ", PRODUCT, Decimals::divide);
  }

  public Term over(long divisor) {
    return over(of(divisor));
  }

  /** This as a percentage of a whole. */
  public Term percentOf(Term whole) {
    return over(whole).times(100);
  }

  public Term abs() {
    return function(List.of(this), () -> require().abs(), () -> "|" + working() + "|");
  }

  /** The square root; undefined below zero. */
  public Term sqrt() {
    if (value != null && value.signum() < 0) {
      return undefined(working() + " is negative and has no square root", this);
    }
    return function(
        List.of(this), () -> require().sqrt(Decimals.WORKING), () -> "sqrt(" + working() + ")");
  }

  /** This if it is above zero; otherwise undefined for the reason given. */
  public Term ifPositive(String otherwiseBecause) {
    return value == null || Decimals.settle(value).signum() > 0
        ? this
        : undefined(otherwiseBecause, this);
  }

  /** The same value and inputs, shown in later workings as one number. */
  public Term asNumber() {
    return combine(
        List.of(this),
        this::require,
        value == null ? ATOM : precedenceOf(value),
        () -> Decimals.show(Decimals.settle(require()), SHOWN_DIGITS));
  }

  /**
   * The same value and working, which also rest on these terms and are absent if one of them is.
   */
  public Term given(Term... others) {
    return given(List.of(others));
  }

  /** As {@link #given(Term...)}. */
  public Term given(List<Term> others) {
    List<Term> all = new ArrayList<>(others.size() + 1);
    all.add(this);
    all.addAll(others);
    return combine(all, this::require, precedence, working);
  }

  /** The value, or null if it is absent or undefined. */
  public @Nullable BigDecimal value() {
    return value;
  }

  public boolean isKnown() {
    return value != null;
  }

  /** The value of a term that {@link #isKnown}. */
  public BigDecimal require() {
    return Objects.requireNonNull(value, "the term has no value");
  }

  /** The arithmetic with its numbers filled in, such as {@code |46.4 - 49.8| / 100 x 100}. */
  public String working() {
    return working.get();
  }

  /** The terms that this was worked out from. */
  public List<Term> operands() {
    return Collections.unmodifiableList(operands);
  }

  /** Whether this is a field as it was recorded, with no arithmetic behind it. */
  public boolean isRecorded() {
    return leaf != null;
  }

  /** Whether some field that this needs was not recorded. */
  public boolean isAbsent() {
    return value == null && (leaf != null || operands.stream().anyMatch(Term::isAbsent));
  }

  /** Why a term with all its inputs has no value. */
  public Optional<String> undefinedBecause() {
    if (value != null || undefinedBecause != null) {
      return Optional.ofNullable(undefinedBecause);
    }
    return operands.stream().flatMap(operand -> operand.undefinedBecause().stream()).findFirst();
  }

  /**
   * Adds the pointers of the fields that this came from or, if it is absent, of those that it
   * lacks.
   */
  public void addInputsTo(Set<String> pointers) {
    visitLeaves(isAbsent(), found -> pointers.add(found.pointer()));
  }

  /** Adds what the absent fields are called. */
  public void addAbsentLabelsTo(Set<String> labels) {
    visitLeaves(true, found -> labels.add(found.label()));
  }

  private void visitLeaves(boolean absentOnly, Consumer<Leaf> visitor) {
    if (absentOnly && value != null) {
      return;
    }
    if (leaf != null) {
      visitor.accept(leaf);
    }
    for (Term operand : operands) {
      operand.visitLeaves(absentOnly, visitor);
    }
  }

  private Term binary(Term other, String operator, int rank, BinaryOperator<BigDecimal> operation) {
    BigDecimal result =
        value == null || other.value == null ? null : operation.apply(value, other.value);
    return new Term(
        result,
        List.of(this, other),
        null,
        null,
        rank,
        () -> operand(rank) + operator + other.operand(rank + 1));
  }

  private static Term combine(
      List<Term> operands, Supplier<BigDecimal> value, int precedence, Supplier<String> working) {
    for (Term operand : operands) {
      if (operand.value == null) {
        return new Term(null, operands, null, null, ATOM, () -> "?");
      }
    }
    return new Term(value.get(), operands, null, null, precedence, working);
  }

  /** The working, in brackets if it binds less tightly than its place needs. */
  private String operand(int needed) {
    return precedence < needed ? "(" + working() + ")" : working();
  }

  private static int precedenceOf(BigDecimal number) {
    return number.signum() < 0 ? SUM : ATOM;
  }
}
