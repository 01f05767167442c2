package org.fluecheck.amend;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.rules.catalogue.Vocabulary;

/**
 * Something that a new rule can be put on.
 *
 * @param takes what a limit on it, or a choice of it, looks like
 * @param judgedFor the kind of thing that gets one finding
 */
public record MeasureDescription(String name, String label, String takes, String judgedFor) {

  /** Every measure, by name. */
  public static List<MeasureDescription> all(Vocabulary vocabulary) {
    return new TreeMap<>(vocabulary.measures())
        .values().stream().map(MeasureDescription::of).toList();
  }

  /** Whether its name or label holds each of the words. */
  public boolean matches(List<String> words) {
    String text = (name + " " + label).toLowerCase(Locale.ROOT);
    return words.stream().allMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)));
  }

  private static MeasureDescription of(MeasureType measure) {
    Dimension dimension = measure.dimension();
    String takes;
    if (dimension != null) {
      takes = dimension.noun() + ", such as " + dimension.example();
    } else {
      takes =
          measure.choices().isEmpty()
              ? "only whether it is recorded"
              : "one of " + String.join(", ", measure.choices());
    }
    return new MeasureDescription(measure.name(), measure.label(), takes, measure.kind().noun());
  }
}
