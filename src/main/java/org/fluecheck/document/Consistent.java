package org.fluecheck.document;

/** A block that can tell when its own values cannot all be true. */
public interface Consistent {
  /** Reports each contradiction. A list may hold null where an item was itself refused. */
  void check(Contradictions found);

  /** Where contradictions go. */
  @FunctionalInterface
  interface Contradictions {
    /**
     * Records one.
     *
     * @param path below the block, such as {@code /points/3}; empty for the block itself
     */
    void at(String path, String message);
  }
}
