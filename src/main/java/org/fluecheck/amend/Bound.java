package org.fluecheck.amend;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.fluecheck.quantity.Printed;
import org.fluecheck.rules.catalogue.Check;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** The four ways in which a check limits a number. */
public enum Bound {
  MIN("at least"),
  ABOVE("above"),
  MAX("at most"),
  BELOW("below");

  private final String words;

  Bound(String words) {
    this.words = words;
  }

  /** The bound with this field name or these words. */
  public static Optional<Bound> named(String name) {
    return Stream.of(values())
        .filter(bound -> bound.field().equalsIgnoreCase(name) || bound.words.equalsIgnoreCase(name))
        .findFirst();
  }

  /** Its name in a catalogue. */
  public String field() {
    return Spelling.of(this);
  }

  public String words() {
    return words;
  }

  public boolean isUpper() {
    return this == MAX || this == BELOW;
  }

  /** The limit of this kind that a check has. */
  public @Nullable Printed in(Check check) {
    return switch (this) {
      case MIN -> check.min();
      case ABOVE -> check.above();
      case MAX -> check.max();
      case BELOW -> check.below();
    };
  }

  /** The other bound on the same side; a check has one of the two at most. */
  Bound rival() {
    return switch (this) {
      case MIN -> ABOVE;
      case ABOVE -> MIN;
      case MAX -> BELOW;
      case BELOW -> MAX;
    };
  }

  /** The limit that a check's tree has on this side. */
  Optional<Printed> onSideOf(JsonNode check) {
    return Stream.of(this, rival())
        .filter(bound -> check.hasNonNull(bound.field()))
        .findFirst()
        .map(bound -> Printed.parse(check.path(bound.field()).asText()));
  }
}
