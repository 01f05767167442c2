package org.fluecheck.facts;

import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.schema.Property;
import org.jspecify.annotations.Nullable;

/**
 * Something that a catalogue entry can put a limit on.
 *
 * @param name its name in catalogues: its kind of scope, a dot, and its own name
 * @param label what messages call it
 * @param dimension what it measures, if it is a number
 * @param choices the values it can take, if it is a choice; with neither, it is only there or not
 * @param path the fields that lead to it in its scope's block, if it is read as recorded
 */
public record MeasureType(
    String name,
    String label,
    ScopeKind kind,
    Origin origin,
    @Nullable Dimension dimension,
    List<String> choices,
    List<Property> path) {
  /** How a flag's two values are written. */
  public static final List<String> YES_OR_NO = List.of("yes", "no");

  /** Where a measure's value comes from. */
  public enum Origin {
    /** A field of the document. */
    RECORDED,
    /** The calculation core. */
    CALCULATED,
    /** A DRL rule, which may look at how other requirements came out. */
    DECIDED
  }

  public boolean isFlag() {
    return dimension == null && choices.equals(YES_OR_NO);
  }
}
