package org.fluecheck.document;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.schema.Spelling;

/** A level of O2 or CO2, in percent, that a concentration is corrected to. */
public record Correction(Gas diluent, BigDecimal level) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:at|@)?-*+(\\d{1,2}(?:\\.\\d{1,4})?)-*+(?:%|percent)?-*+(?:(o2|oxygen)|co2|carbon-dioxide)");

  public Correction {
    level = new BigDecimal(level.stripTrailingZeros().toPlainString());
  }

  /**
   * Reads {@code 3 % O2}, {@code @ 12% CO2} or {@code at-7-o2}; empty if the text is no such thing.
   */
  public static Optional<Correction> find(String text) {
    Matcher parts = FORM.matcher(Spelling.plain(text));
    return parts.matches()
        ? Optional.of(
                new Correction(
                    parts.group(2) != null ? Gas.O2 : Gas.CO2, new BigDecimal(parts.group(1))))
            .filter(correction -> correction.diluent == Gas.O2 || correction.level.signum() > 0)
        : Optional.empty();
  }

  /**
   * As {@link #find}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Correction parse(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\""
                        + text
                        + "\" is not a level to correct to. Write it as \"3 % O2\" or \"12 % CO2\"."));
  }

  /** What it adds to a result's name, such as {@code -at-3-o2}. */
  public String suffix() {
    return "-at-" + level.toPlainString() + "-" + Spelling.plain(diluent.spelling());
  }

  @Override
  public String toString() {
    return level.toPlainString() + " % " + diluent.spelling();
  }
}
