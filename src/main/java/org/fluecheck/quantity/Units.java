package org.fluecheck.quantity;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a unit by any way that people spell it: {@code in. Hg}, {@code °F}, {@code ft³}. */
public final class Units {
  private static final Pattern ORNAMENT = Pattern.compile("[\\s.^°º˚]");
  private static final Map<String, List<Unit>> BY_SPELLING = index();

  private Units() {}

  /** The unit of this dimension with this spelling. */
  public static Optional<Unit> find(String spelling, Dimension dimension) {
    for (Unit unit : spelled(spelling)) {
      if (unit.dimension() == dimension) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  /** Every unit with this spelling; {@code %} and {@code C} each belong to two dimensions. */
  public static List<Unit> spelled(String spelling) {
    List<Unit> exact = BY_SPELLING.get(spelling);
    return exact != null ? exact : BY_SPELLING.getOrDefault(plain(spelling), List.of());
  }

  /** The units of a dimension. */
  public static List<Unit> of(Dimension dimension) {
    return Arrays.stream(Unit.values()).filter(unit -> unit.dimension() == dimension).toList();
  }

  /** The metric unit that takes a US one's place; any other unit keeps its own. */
  public static Unit metric(Unit unit) {
    return switch (unit) {
      case IN_HG -> Unit.MM_HG;
      case FOOT -> Unit.METRE;
      case CUBIC_FOOT -> Unit.CUBIC_METRE;
      case SCF -> Unit.SCM;
      case CFM -> Unit.CUBIC_METRE_PER_MINUTE;
      case DSCFM -> Unit.DSCM_PER_MINUTE;
      case POUND -> Unit.KILOGRAM;
      case RANKINE -> Unit.KELVIN;
      default ->
          unit.system() != UnitSystem.US
              ? unit
              : of(unit.dimension()).stream()
                  .filter(other -> other.system() == UnitSystem.METRIC)
                  .findFirst()
                  .orElse(unit);
    };
  }

  private static String plain(String spelling) {
    String text =
        Normalizer.normalize(ORNAMENT.matcher(spelling).replaceAll(""), Normalizer.Form.NFKC);
    return ORNAMENT.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static Map<String, List<Unit>> index() {
    Map<String, List<Unit>> index = new HashMap<>();
    for (Unit unit : Unit.values()) {
      index.computeIfAbsent(plain(unit.symbol()), key -> new ArrayList<>()).add(unit);
      for (String spelling : unit.otherSpellings()) {
        index.computeIfAbsent(plain(spelling), key -> new ArrayList<>()).add(unit);
      }
    }
    index.replaceAll((spelling, units) -> List.copyOf(units));
    for (Unit unit : Unit.values()) {
      index.put(unit.symbol(), index.getOrDefault(plain(unit.symbol()), List.of()));
    }
    return index;
  }
}
