package org.fluecheck.facts;

import java.math.BigDecimal;
import java.util.Arrays;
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
 *
 * <p>A calculation gives every measure, but a catalogue looks at few of them, so the digits and the
 * working are only worked out when they are asked for.
 */
public final class Term {
  private static final int SHOWN_DIGITS = 7;
  private static final int BY_SIGN = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int ATOM = 3;
  private static final Term[] NONE = {};

  private final Term[] operands;
  private final int precedence;
  private final Supplier<String> working;

  /** Gives the value; null if there is none. */
  private final @Nullable Supplier<BigDecimal> evaluation;

  private @Nullable BigDecimal value;
  private @Nullable Leaf leaf;
  private @Nullable String undefinedBecause;

  /** The last walk that passed here. Equations share terms, and one visit to each is enough. */
  private @Nullable Object visitedBy;

  /** A field of the document. */
  private record Leaf(String pointer, String label) {}

  private Term(
      Term[] operands,
      @Nullable Supplier<BigDecimal> evaluation,
      int precedence,
      Supplier<String> working) {
    this.operands = operands;
    this.evaluation = evaluation;
    this.precedence = precedence;
    this.working = working;
  }

  /** A constant. */
  public static Term of(BigDecimal value) {
    return new Term(NONE, () -> value, BY_SIGN, value::toPlainString);
  }

  /** A whole number, such as a count. */
  public static Term of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  /** A field of the document, absent if its value is null. */
  public static Term recorded(@Nullable BigDecimal value, String pointer, String label) {
    Term term = value == null ? unknown(NONE) : of(value);
    term.leaf = new Leaf(pointer, label);
    return term;
  }

  /** Evidence that the document lacks; the label completes "Not recorded: ...". */
  public static Term absent(String pointer, String label) {
    return recorded(null, pointer, label);
  }

  /**
   * A value that the recorded data cannot give; the reason completes "cannot be calculated: ...".
   */
  public static Term undefined(String because, Term... from) {
    Term term = unknown(from);
    term.undefinedBecause = because;
    return term;
  }

  /**
   * A function that the operators here do not cover. It is called at once if every operand has a
   * value, and the working only when it is shown.
   */
  public static Term function(
      List<Term> operands, Supplier<BigDecimal> value, Supplier<String> working) {
    Term term = combine(operands.toArray(NONE), value, ATOM, working);
    term.value();
    return term;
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
    if (isKnown() && divisor.isKnown() && Decimals.isZero(divisor.require())) {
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
    return combine(new Term[] {this}, () -> require().abs(), ATOM, () -> "|" + working() + "|");
  }

  /** The square root; undefined below zero. */
  public Term sqrt() {
    if (isKnown() && require().signum() < 0) {
      return undefined(working() + " is negative and has no square root", this);
    }
    return combine(
        new Term[] {this},
        () -> require().sqrt(Decimals.WORKING),
        ATOM,
        () -> "sqrt(" + working() + ")");
  }

  /** This if it is above zero; otherwise undefined for the reason given. */
  public Term ifPositive(String otherwiseBecause) {
    return !isKnown() || (require().signum() > 0 && !Decimals.isZero(require()))
        ? this
        : undefined(otherwiseBecause, this);
  }

  /** The same value and inputs, shown in later workings as one number. */
  public Term asNumber() {
    return combine(
        new Term[] {this},
        this::require,
        BY_SIGN,
        () -> Decimals.show(Decimals.settle(require()), SHOWN_DIGITS));
  }

  /**
   * The same value and working, which also rest on these terms and are absent if one of them is.
   */
  public Term given(Term... others) {
    Term[] all = new Term[others.length + 1];
    all[0] = this;
    System.arraycopy(others, 0, all, 1, others.length);
    return combine(all, this::require, precedence, working);
  }

  /** As {@link #given(Term...)}. */
  public Term given(List<Term> others) {
    return given(others.toArray(NONE));
  }

  /** The value, or null if it is absent or undefined. */
  public @Nullable BigDecimal value() {
    if (value == null && evaluation != null) {
      value = evaluation.get();
    }
    return value;
  }

  public boolean isKnown() {
    return evaluation != null;
  }

  /** The value of a term that {@link #isKnown}. */
  public BigDecimal require() {
    return Objects.requireNonNull(value(), "the term has no value");
  }

  /** The arithmetic with its numbers filled in, such as {@code |46.4 - 49.8| / 100 x 100}. */
  public String working() {
    return working.get();
  }

  /** The terms that this was worked out from. */
  public List<Term> operands() {
    return List.of(operands);
  }

  /** Whether this is a field as it was recorded, with no arithmetic behind it. */
  public boolean isRecorded() {
    return leaf != null;
  }

  /** Whether some field that this needs was not recorded. */
  public boolean isAbsent() {
    if (isKnown()) {
      return false;
    }
    for (Term operand : operands) {
      if (operand.isAbsent()) {
        return true;
      }
    }
    return leaf != null;
  }

  /** Why a term with all its inputs has no value. */
  public Optional<String> undefinedBecause() {
    if (isKnown() || undefinedBecause != null) {
      return Optional.ofNullable(undefinedBecause);
    }
    return Arrays.stream(operands)
        .flatMap(operand -> operand.undefinedBecause().stream())
        .findFirst();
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
    if (visitor == visitedBy || (absentOnly && isKnown())) {
      return;
    }
    visitedBy = visitor;
    if (leaf != null) {
      visitor.accept(leaf);
    }
    for (Term operand : operands) {
      operand.visitLeaves(absentOnly, visitor);
    }
  }

  private Term binary(Term other, String operator, int rank, BinaryOperator<BigDecimal> operation) {
    return combine(
        new Term[] {this, other},
        () -> operation.apply(require(), other.require()),
        rank,
        () -> operand(rank) + operator + other.operand(rank + 1));
  }

  private static Term combine(
      Term[] operands, Supplier<BigDecimal> value, int precedence, Supplier<String> working) {
    for (Term operand : operands) {
      if (!operand.isKnown()) {
        return unknown(operands);
      }
    }
    return new Term(operands, value, precedence, working);
  }

  private static Term unknown(Term[] operands) {
    return new Term(operands, null, ATOM, () -> "?");
  }

  /** The working, in brackets if it binds less tightly than its place needs. */
  private String operand(int needed) {
    int binds = precedence != BY_SIGN ? precedence : require().signum() < 0 ? SUM : ATOM;
    return binds < needed ? "(" + working() + ")" : working();
  }
}
