package org.fluecheck.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.fluecheck.quantity.Dimension;

/** Describes a record component to users. A component that is not nullable must be given. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {
  /** A noun phrase that reads well in "the ... is 3" and as a column heading. */
  String value();

  /** What a quantity measures; two, where a method takes either (water by weight or volume). */
  Dimension[] of() default Dimension.NUMBER;

  /** Which numbers can be true. */
  Sign sign() default Sign.NOT_NEGATIVE;

  /** The name in a file, where Java cannot spell it. */
  String name() default "";

  /** More for the schema and the reference page. */
  String note() default "";
}
