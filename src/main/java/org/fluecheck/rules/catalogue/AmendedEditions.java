package org.fluecheck.rules.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The editions that each regulator's amendments make, for every stretch of dates. All are made and
 * checked at once, so that an amendment that clashes with a later one is found before any test
 * meets it. A regulator's own amendments lie over those that it inherits, whatever their dates.
 */
final class AmendedEditions {
  private final RuleFiles files;
  private final Vocabulary vocabulary;
  private final Map<String, List<Edition>> published;
  private final Set<RuleProblem> problems = new LinkedHashSet<>();
  private final Map<Step, Optional<Edition>> made = new HashMap<>();
  private final Map<String, NavigableMap<LocalDate, Map<String, List<Edition>>>> byRegulator =
      new HashMap<>();

  private record Step(Edition edition, String amendment) {}

  AmendedEditions(RuleFiles files, Vocabulary vocabulary, Map<String, List<Edition>> published) {
    this.files = files;
    this.vocabulary = vocabulary;
    this.published = published;
  }

  /** Makes a regulator's editions from its amendments, given in the order that they apply in. */
  void add(Profile profile, List<FiledAmendment> amendments) {
    NavigableSet<LocalDate> changes = new TreeSet<>();
    for (FiledAmendment filed : amendments) {
      changes.add(filed.amendment().effective());
      LocalDate until = filed.amendment().until();
      if (until != null && until.isBefore(LocalDate.MAX)) {
        changes.add(until.plusDays(1));
      }
    }
    NavigableMap<LocalDate, Map<String, List<Edition>>> stretches = new TreeMap<>();
    for (LocalDate first : changes) {
      Map<String, List<Edition>> editions = new HashMap<>();
      for (FiledAmendment filed : amendments) {
        for (String method : filed.amendment().methods().keySet()) {
          if (filed.amendment().covers(first) && profile.methods().containsValue(method)) {
            List<Edition> before =
                editions.computeIfAbsent(method, id -> between(id, first, changes.higher(first)));
            editions.put(method, before.stream().map(edition -> amend(edition, filed)).toList());
          }
        }
      }
      stretches.put(first, editions);
    }
    byRegulator.put(profile.id(), stretches);
  }

  /** The editions of those methods that the regulator has amended by a date. */
  Map<String, List<Edition>> on(String regulator, LocalDate date) {
    Map.Entry<LocalDate, Map<String, List<Edition>>> stretch =
        byRegulator.getOrDefault(regulator, Collections.emptyNavigableMap()).floorEntry(date);
    return stretch == null ? Map.of() : stretch.getValue();
  }

  Set<RuleProblem> problems() {
    return problems;
  }

  private List<Edition> between(String method, LocalDate first, @Nullable LocalDate next) {
    return published.getOrDefault(method, List.of()).stream()
        .filter(
            edition -> {
              LocalDate from = edition.catalogue().from();
              return edition.covers(first)
                  || (from != null && from.isAfter(first) && (next == null || from.isBefore(next)));
            })
        .toList();
  }

  private Edition amend(Edition edition, FiledAmendment filed) {
    return made.computeIfAbsent(new Step(edition, filed.file()), step -> resolve(edition, filed))
        .orElse(edition);
  }

  private Optional<Edition> resolve(Edition edition, FiledAmendment filed) {
    JsonNode patch = Objects.requireNonNull(filed.amendment().methods().get(edition.id()));
    String at = Binder.child("/methods", edition.id());
    String context =
        edition.amendments().isEmpty()
            ? ""
            : edition.amendments().stream()
                .map(FiledAmendment::id)
                .collect(Collectors.joining(", ", " (It is laid over ", ".)"));
    try {
      refuseUnknownConstants(edition, patch);
      return Optional.of(
          EditionResolver.resolve(
                  edition.file(), MergePatch.apply(edition.tree(), patch), vocabulary)
              .madeFrom(edition, filed));
    } catch (RefusedException e) {
      SourceText.yaml(Objects.requireNonNull(files.texts().get(filed.file())))
          .locate(
              e.errors().stream()
                  .map(error -> new InputError(at + error.pointer(), error.message() + context))
                  .toList())
          .forEach(error -> problems.add(RuleProblem.of(filed.file(), error)));
      return Optional.empty();
    }
  }

  /** Nothing would read a misspelt constant, so the amendment would silently do nothing. */
  private static void refuseUnknownConstants(Edition edition, JsonNode patch) {
    for (Map.Entry<String, JsonNode> constant : patch.path("constants").properties()) {
      String name = constant.getKey();
      if (!edition.hasConstant(name) && !name.contains("/")) {
        throw new RefusedException(
            List.of(
                new InputError(
                    Binder.child("/constants", name),
                    "The method has no such constant."
                        + Spelling.suggestion(name, edition.catalogue().constants().keySet()))));
      }
    }
  }
}
