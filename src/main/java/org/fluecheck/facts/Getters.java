package org.fluecheck.facts;

import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.Shape;

/** Finds the field that a {@link Getter} refers to, so that its name and label are written once. */
final class Getters {
  private static final Map<Class<?>, Property> PROPERTIES = new ConcurrentHashMap<>();

  private Getters() {}

  static Property propertyOf(Getter<?, ?> getter) {
    Property known = PROPERTIES.get(getter.getClass());
    return known != null
        ? known
        : PROPERTIES.computeIfAbsent(getter.getClass(), type -> lookUp(getter));
  }

  private static Property lookUp(Getter<?, ?> getter) {
    try {
      Method describe = getter.getClass().getDeclaredMethod("writeReplace");
      describe.setAccessible(true);
      SerializedLambda reference = (SerializedLambda) describe.invoke(getter);
      Class<?> owner =
          Class.forName(
              reference.getImplClass().replace('/', '.'),
              false,
              getter.getClass().getClassLoader());
      return Shape.of(owner.asSubclass(Record.class)).properties().stream()
          .filter(property -> property.accessor().getName().equals(reference.getImplMethodName()))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException(reference + " is no record accessor"));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
