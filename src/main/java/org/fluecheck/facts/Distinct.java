package org.fluecheck.facts;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Texts in the order first added, each once. Most findings have a handful of freshly made ones,
 * which are quicker to compare than to hash, so hashing starts only when there are many.
 */
public final class Distinct extends AbstractSet<String> {
  private static final int FEW = 12;

  private final List<String> texts = new ArrayList<>(4);
  private @Nullable Set<String> index;

  @Override
  public boolean add(String text) {
    if (index == null && texts.size() == FEW) {
      index = new HashSet<>(FEW * FEW);
      index.addAll(texts);
    }
    return (index == null ? !texts.contains(text) : index.add(text)) && texts.add(text);
  }

  @Override
  public Iterator<String> iterator() {
    return texts.iterator();
  }

  @Override
  public Object[] toArray() {
    return texts.toArray();
  }

  @Override
  public int size() {
    return texts.size();
  }
}
