package org.fluecheck.rules.catalogue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.facts.Methods;
import org.fluecheck.report.Provenance;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;

/** What one regulator requires of a test on one date. */
public final class RuleSet implements Methods {
  private final Profile profile;
  private final LocalDate date;
  private final Map<String, List<Edition>> editions;

  RuleSet(Profile profile, LocalDate date, Map<String, List<Edition>> editions) {
    this.profile = profile;
    this.date = date;
    this.editions = editions;
  }

  public Profile profile() {
    return profile;
  }

  /** The edition of each of the regulator's methods that covers the date. */
  public List<Edition> editions() {
    return profile.methods().values().stream()
        .distinct()
        .flatMap(method -> edition(method).stream())
        .toList();
  }

  /** A method's edition for the date. */
  public Optional<Edition> edition(String method) {
    return editionsOf(method).stream().filter(edition -> edition.covers(date)).findFirst();
  }

  /**
   * The checks that apply to every test.
   *
   * @throws RefusedException if none cover the date
   */
  public Edition general() {
    return profile
        .methodFor(Profile.GENERAL)
        .flatMap(this::edition)
        .orElseThrow(
            () ->
                new RefusedException(
                    List.of(
                        new InputError(
                            "/date", "No rules of " + profile.name() + " cover " + date + "."))));
  }

  @Override
  public Optional<Choice> forMeasurement(String measurement) {
    return profile
        .methodFor(measurement)
        .map(
            method ->
                new Choice(
                    method,
                    edition(method).orElse(null),
                    "its editions cover "
                        + editionsOf(method).stream()
                            .map(Edition::period)
                            .collect(Collectors.joining(", "))));
  }

  /** How a report names an edition of this rule set. */
  public Provenance.Edition cite(Edition edition) {
    Catalogue catalogue = edition.catalogue();
    String notice =
        Stream.of(profile.borrowed().get(edition.id()), catalogue.notice())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return new Provenance.Edition(
        edition.id(),
        catalogue.name() + ": " + catalogue.title(),
        catalogue.edition(),
        catalogue.from(),
        catalogue.until(),
        catalogue.text(),
        notice.isEmpty() ? null : notice);
  }

  private List<Edition> editionsOf(String method) {
    return editions.getOrDefault(method, List.of());
  }
}
