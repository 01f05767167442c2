package org.fluecheck.amend;

import java.lang.ref.WeakReference;
import java.util.Objects;

/** Called from a test's DRL, to learn which class loader holds the rules that fire. */
public final class Witness {
  private static final ThreadLocal<WeakReference<ClassLoader>> SEEN = new ThreadLocal<>();

  private Witness() {}

  public static void see() {
    SEEN.set(
        new WeakReference<>(
            StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass()
                .getClassLoader()));
  }

  /** The loader of the rule that last fired in this thread. */
  static ClassLoader newest() {
    return Objects.requireNonNull(SEEN.get().get());
  }
}
