package org.fluecheck.schema;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How enum constants are written, and which known name a misspelt one is nearest to. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  private static final Map<Enum<?>, String> SPELLINGS = new ConcurrentHashMap<>();

  private Spelling() {}

  /** How files and reports write a constant. */
  public static String of(Enum<?> constant) {
    return constant instanceof Spelled spelled
        ? spelled.spelling()
        : SPELLINGS.computeIfAbsent(
            constant, each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** A spelling with letter case, subscripts and the choice of space or hyphen evened out. */
  public static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace(' ', '-')
        .replace('_', '-');
  }

  /** The known name that takes the fewest edits to reach. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String written = plain(name.substring(0, Math.min(name.length(), LONGEST_COMPARED)));
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return known.stream().min(Comparator.comparing(other -> edits.apply(written, plain(other))));
  }

  /**
   * A sentence that offers the nearest known name, with a space before it; empty if none is known.
   */
  public static String suggestion(String name, Collection<String> known) {
    return nearest(name, known).map(other -> " Did you mean \"" + other + "\"?").orElse("");
  }
}
