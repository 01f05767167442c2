package org.fluecheck.document;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The words after an emission's number, such as "ppmvd corrected to 3 % O2", taken apart.
 *
 * @param levels the levels of O2 or CO2 that they name
 * @param rest what is left: the unit, and anything not understood
 */
public record UnitWords(List<Correction> levels, List<String> rest) {
  private static final Pattern LEVEL =
      Pattern.compile(
          "(?i)(?<![\\d.])\\d[\\d.]*+[ -]*+(?:%|percent)?[ -]*+(?:c?o2|oxygen|carbon dioxide)\\b");

  /** What joins a unit to a level; "dry" says nothing, as every result is dry. */
  private static final Pattern JOINT =
      Pattern.compile(
          "(?i)[@,()]|-?\\bat\\b-?|\\b(?:(?:corrected|referenced|adjusted) to|(?:on a )?dry(?: basis)?)\\b");

  /** Reads the words, however they are ordered. */
  public static UnitWords of(String words) {
    List<Correction> levels = new ArrayList<>();
    String left =
        LEVEL
            .matcher(Normalizer.normalize(words, Normalizer.Form.NFKC))
            .replaceAll(
                found -> {
                  Optional<Correction> level = Correction.find(found.group());
                  level.ifPresent(levels::add);
                  return level.isPresent() ? "," : found.group();
                });
    return new UnitWords(
        List.copyOf(levels),
        JOINT.splitAsStream(left).map(String::strip).filter(part -> !part.isEmpty()).toList());
  }
}
