package org.fluecheck.read.log;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.document.Gas;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a column's heading says. A heading is plain only if every word of it is known to leave a raw
 * concentration as it is, so "NOx @ 3% O2", "NOx max" and "CO (mg/m3)" are never taken unasked.
 *
 * @param gases the gases that it names
 * @param unit the unit of concentration that it states
 * @param otherUnit a unit that is no concentration by volume
 */
record Heading(
    List<String> words,
    Set<Gas> gases,
    @Nullable Unit unit,
    @Nullable String otherUnit,
    boolean plain) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|[%@]");
  private static final Pattern GLUED =
      Pattern.compile("^(nox|so2|co2|co|o2|thc)(ppm\\w*|ppb\\w*|pct|avg|conc)$");
  private static final Map<Gas, Pattern> NAMES =
      new EnumMap<>(
          Map.of(
              Gas.NOX,
                  words(
                      "nox|no x|nxcnc1|nitrogen oxides|oxides of nitrogen|stickoxide|stickstoffoxide|oxidos de nitrogenio|oxidos de nitrogeno|oxydes d azote|ossidi di azoto|stikstofoxiden|氮氧化物|窒素酸化物"),
              Gas.CO,
                  words(
                      "co|cocnc1|carbon monoxide|kohlen(stoff)?monoxid|monoxido de carbono|monoxyde de carbone|monossido di carbonio|koolmonoxide|一氧化碳|一酸化炭素"),
              Gas.SO2,
                  words(
                      "so2|sul(f|ph)ur dioxide|schwefeldioxid|dioxido de (azufre|enxofre)|dioxyde de soufre|(biossido|diossido) di zolfo|zwaveldioxide|二氧化硫|二酸化硫黄"),
              Gas.THC,
                  words(
                      "thc|total hydrocarbons?|gesamtkohlenwasserstoffe|hidrocarburos totales|hydrocarbures totaux|总烃"),
              Gas.O2,
                  words(
                      "o2|oxygen|sauerstoff|oxigeno|oxigenio|oxygene|ossigeno|zuurstof|氧气|氧含量|酸素"),
              Gas.CO2,
                  words(
                      "co2|carbon dioxide|kohlen(stoff)?dioxid|dioxido de carbono|dioxyde de carbone|anidride carbonica|kooldioxide|二氧化碳|二酸化炭素")));
  private static final Pattern HARMLESS =
      words(
          "avg|ave|average|mean|smp|sample|conc|conc1|concentration|value|reading|raw|uncorrected|measured|dry|vd|d|v|vol|volume|by|in|stack|analy[sz]er"
              + "|mittelwert|mittel|messwert|konzentration|trocken|promedio|media|medio|valor|concentracion|seco|de|moyenne|valeur|sec|concentrazione|secco|浓度|濃度");
  private static final Pattern OTHER_UNIT =
      words("[mμun]?g n?m3|[mμu]g|lbs?|kg|m?v(?! v)(?<!(%|ppm|ppb|v) v)|volts?|ma");
  private static final Pattern TIME =
      words(
          "date|time|datetime|timestamp|stamp|ts|clock|datum|zeit|uhrzeit|zeitstempel|fecha|hora|heure|horodatage|temps|data|ora|tijd|时间|日期|日時|時刻");
  private static final Pattern STATUS =
      words("status|state|comment|flags?|mode|quality|validity|valid|estado|etat|stato");
  private static final Pattern PROCESSING = words("avg|smp|max|min|std|tot");

  static Heading of(String text) {
    List<String> words = new ArrayList<>();
    String bare =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    WORD.matcher(bare)
        .results()
        .forEach(
            word ->
                words.addAll(
                    List.of(GLUED.matcher(word.group()).replaceAll("$1 $2").split(" ", -1))));
    String rest = String.join(" ", words);
    Set<Gas> gases = EnumSet.noneOf(Gas.class);
    for (Map.Entry<Gas, Pattern> name : NAMES.entrySet()) {
      Matcher found = name.getValue().matcher(rest);
      if (found.find()) {
        gases.add(name.getKey());
        rest = found.replaceAll("");
      }
    }
    Matcher other = OTHER_UNIT.matcher(rest);
    String otherUnit = other.find() ? other.group() : null;
    List<String> left =
        WORD.matcher(HARMLESS.matcher(rest).replaceAll(""))
            .results()
            .map(word -> word.group())
            .toList();
    List<Unit> units = left.stream().flatMap(word -> unitOf(word).stream()).toList();
    boolean plain =
        otherUnit == null
            && units.size() == left.size()
            && units.stream().distinct().count() <= 1
            && gases.size() <= 1;
    return new Heading(words, gases, units.isEmpty() ? null : units.get(0), otherUnit, plain);
  }

  private static Optional<Unit> unitOf(String word) {
    return Units.find(
        Set.of("pct", "prozent", "perc").contains(word) ? "%" : word, Dimension.CONCENTRATION);
  }

  private static Pattern words(String choices) {
    return Pattern.compile("(?<!\\S)(?:" + choices + ")(?!\\S)");
  }

  boolean namesTime() {
    return has(TIME);
  }

  boolean namesStatus() {
    return has(STATUS);
  }

  /** Whether it belongs in a row of units or processing words under the names. */
  boolean qualifies() {
    return unit != null || otherUnit != null || has(PROCESSING);
  }

  /** Whether it is an analyzer's first concentration channel, which does not name its gas. */
  boolean isUnnamedConcentration() {
    return gases.isEmpty()
        && (words.contains("conc1") || words.contains("conc") || words.contains("concentration"));
  }

  private boolean has(Pattern pattern) {
    return pattern.matcher(String.join(" ", words)).find();
  }
}
