package org.fluecheck.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** What a permit limit allows, such as 9 ppm at 3 % O2. */
public record Allowance(Quantity max, @Nullable Correction correction) {
  private static final List<Dimension> CONCENTRATIONS =
      List.of(Dimension.CONCENTRATION, Dimension.MASS_CONCENTRATION);
  private static final List<Dimension> RATES =
      List.of(Dimension.MASS_RATE, Dimension.HEAT_INPUT_RATE);

  /** A basis may be given as the name of the result that is limited. */
  private static final Map<String, List<Dimension>> RESULTS =
      Map.of(
          "concentration",
          CONCENTRATIONS,
          "mass-concentration",
          List.of(Dimension.MASS_CONCENTRATION),
          "mass-rate",
          List.of(Dimension.MASS_RATE),
          "heat-input-rate",
          List.of(Dimension.HEAT_INPUT_RATE));

  private static final Set<String> UNCORRECTED = Set.of("uncorrected", "as-measured");

  /**
   * Reads a limit whose unit and correction may each stand in any of its three fields.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static Allowance parse(String value, @Nullable String unit, @Nullable String basis) {
    Figure figure = Figure.parse(value);
    Set<Unit> units = new LinkedHashSet<>();
    Set<Correction> corrections = new LinkedHashSet<>();
    List<String> named = new ArrayList<>();
    for (String field : Stream.of(figure.unit(), unit, basis).filter(Objects::nonNull).toList()) {
      UnitWords wording = UnitWords.of(field);
      corrections.addAll(wording.levels());
      for (String words : wording.rest()) {
        String plain = Spelling.plain(words);
        if (RESULTS.containsKey(plain) || UNCORRECTED.contains(plain)) {
          named.add(plain);
        } else {
          units.add(unitOf(words));
        }
      }
    }
    if (units.size() != 1) {
      throw new IllegalArgumentException(
          "The limit has "
              + (units.isEmpty() ? "no unit" : "two units")
              + ". Write it as \"9 ppm at 3 % O2\" or \"3.5 lb/hr\".");
    }
    Quantity max = new Quantity(figure.value(), units.iterator().next());
    if (max.value().signum() <= 0) {
      throw new IllegalArgumentException("The limit must be above zero, but is " + max + ".");
    }
    if (corrections.size() > 1) {
      throw new IllegalArgumentException(
          "The limit is corrected to two levels. Give each its own limit.");
    }
    if (!corrections.isEmpty() && RATES.contains(max.unit().dimension())) {
      throw new IllegalArgumentException(
          "Only a concentration is corrected to a level of O2 or CO2; "
              + max
              + " is "
              + max.unit().dimension().noun()
              + ".");
    }
    Allowance allowance = new Allowance(max, corrections.stream().findFirst().orElse(null));
    named.forEach(allowance::refuseUnless);
    return allowance;
  }

  private void refuseUnless(String basis) {
    List<Dimension> suited = RESULTS.get(basis);
    if (suited == null ? correction != null : !suited.contains(max.unit().dimension())) {
      throw new IllegalArgumentException(
          "The basis \"" + basis + "\" does not suit a limit of " + this + ".");
    }
  }

  private static Unit unitOf(String words) {
    List<Unit> known =
        Stream.concat(CONCENTRATIONS.stream(), RATES.stream())
            .flatMap(dimension -> Units.of(dimension).stream())
            .toList();
    return Units.spelled(words).stream()
        .filter(known::contains)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\""
                        + words
                        + "\" is neither a limit's unit ("
                        + known.stream().map(Unit::symbol).collect(Collectors.joining(", "))
                        + ") nor a level to correct to, such as \"at 3 % O2\"."));
  }

  @Override
  public String toString() {
    return max + (correction == null ? "" : " at " + correction);
  }
}
