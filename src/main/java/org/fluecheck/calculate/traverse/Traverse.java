package org.fluecheck.calculate.traverse;

import java.math.BigDecimal;
import org.fluecheck.document.Source;
import org.fluecheck.document.Stack;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A fact: this scope samples across a stack of this shape and size, which decide how many points it
 * needs. Its method must have the constant {@code small-stack}.
 *
 * @param diameter the diameter, or a rectangular stack's equivalent diameter
 */
public record Traverse(
    Scope scope, Stack.@Nullable CrossSection shape, @Nullable Quantity diameter) {
  /** The fact for a scope at the test's stack. */
  public static Traverse of(Scope scope, Worksheet sheet) {
    Recorded<Stack> stack = sheet.source().get(Source::stack);
    Unit unit = unitOf(stack);
    Term diameter = diameter(stack, unit);
    return new Traverse(
        scope, shapeOf(stack), diameter.isKnown() ? new Quantity(diameter.require(), unit) : null);
  }

  /** The unit that the stack was measured in. */
  public static Unit unitOf(Recorded<Stack> stack) {
    return stack.unitOf(Stack::diameter, stack.unitOf(Stack::width, Unit.INCH));
  }

  /** The diameter; for a rectangular stack the equivalent diameter, 2 L W / (L + W). */
  public static Term diameter(Recorded<Stack> stack, Unit unit) {
    if (shapeOf(stack) != Stack.CrossSection.RECTANGULAR) {
      return stack.quantity(Stack::diameter, unit);
    }
    Term width = stack.quantity(Stack::width, unit);
    Term depth = stack.quantity(Stack::depth, unit);
    return Term.of(2).times(width).times(depth).over(width.plus(depth));
  }

  /** The cross-sectional area, in the square of the unit. */
  public static Term area(Recorded<Stack> stack, Unit unit) {
    if (shapeOf(stack) == Stack.CrossSection.RECTANGULAR) {
      return stack.quantity(Stack::width, unit).times(stack.quantity(Stack::depth, unit));
    }
    Term diameter = stack.quantity(Stack::diameter, unit);
    return Term.of(BigDecimal.valueOf(Math.PI)).asNumber().times(diameter).times(diameter).over(4);
  }

  /** The shape as stated, or as the dimensions given show it. */
  public static Stack.@Nullable CrossSection shapeOf(Recorded<Stack> recorded) {
    Stack stack = recorded.value();
    if (stack == null || stack.shape() != null) {
      return stack == null ? null : stack.shape();
    }
    boolean hasSides = stack.width() != null || stack.depth() != null;
    if (hasSides == (stack.diameter() != null)) {
      return null;
    }
    return hasSides ? Stack.CrossSection.RECTANGULAR : Stack.CrossSection.CIRCULAR;
  }
}
