package org.fluecheck.rules.catalogue;

import java.time.LocalDate;
import java.util.Comparator;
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

  private final Map<String, List<Edition>> amended;
  private final Vocabulary vocabulary;

  RuleSet(
      Profile profile,
      LocalDate date,
      Map<String, List<Edition>> editions,
      Map<String, List<Edition>> amended,
      Vocabulary vocabulary) {
    this.amended = amended;
    this.vocabulary = vocabulary;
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

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** A method's edition for the date, as the regulator has amended it by then. */
  public Optional<Edition> edition(String method) {
    return amended.getOrDefault(method, editionsOf(method)).stream()
        .filter(edition -> edition.covers(date))
        .findFirst();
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
    List<Provenance.Amendment> amendments =
        edition.amendments().stream().map(RuleSet::cite).toList();
    String notice =
        Stream.concat(
                Stream.of(profile.borrowed().get(edition.id()), catalogue.notice()),
                amendments.stream().map(Provenance.Amendment::sentence))
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return new Provenance.Edition(
        edition.id(),
        catalogue.name() + ": " + catalogue.title(),
        catalogue.edition()
            + amendments.stream().map(each -> " + " + each.id()).collect(Collectors.joining()),
        Stream.concat(
                Stream.ofNullable(catalogue.from()),
                amendments.stream().map(Provenance.Amendment::effective))
            .max(Comparator.naturalOrder())
            .orElse(null),
        catalogue.until(),
        catalogue.text(),
        notice.isEmpty() ? null : notice,
        amendments);
  }

  private static Provenance.Amendment cite(FiledAmendment filed) {
    Amendment amendment = filed.amendment();
    return new Provenance.Amendment(
        filed.id(), amendment.regulator(), amendment.effective(), amendment.reason());
  }

  private List<Edition> editionsOf(String method) {
    return editions.getOrDefault(method, List.of());
  }
}
