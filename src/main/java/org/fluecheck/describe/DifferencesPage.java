package org.fluecheck.describe;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.report.Level;
import org.fluecheck.rules.catalogue.Catalogue;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Profile;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.Spelling;

/** The page that sets two regulators' newest rules side by side, with only what differs. */
public final class DifferencesPage {
  private static final String NONE = "-";

  private final RuleBook book;
  private final RuleSet left;
  private final RuleSet right;
  private final StringBuilder page = new StringBuilder();

  /** What a rule demands, apart from where it is written and how it is worded. */
  private record Demand(
      Level level, Set<String> checks, List<String> exceptions, boolean approvable) {
    String words() {
      return "**"
          + Spelling.of(level)
          + "**"
          + (approvable ? ", open to approval" : "")
          + "\n"
          + Stream.concat(checks.stream(), exceptions.stream()).collect(Collectors.joining("\n"));
    }
  }

  private record Place(String method, String section) {}

  /** One regulator's forms of a rule, each with the places where it is written. */
  private record Forms(String title, Map<Demand, List<Place>> places) {
    /** Methods that follow the first are only named. */
    private static String cite(List<Place> places) {
      return places.get(0).method()
          + " §"
          + places.get(0).section()
          + (places.size() == 1
              ? ""
              : places.stream()
                  .skip(1)
                  .map(Place::method)
                  .collect(Collectors.joining(", ", " (also ", ")")));
    }

    String words() {
      return places.entrySet().stream()
          .map(form -> cite(form.getValue()) + ": " + form.getKey().words())
          .collect(Collectors.joining("\n\n"));
    }
  }

  private DifferencesPage(RuleBook book, String left, String right) {
    this.book = book;
    this.left = book.ruleSet(left, LocalDate.MAX);
    this.right = book.ruleSet(right, LocalDate.MAX);
  }

  public static String of(RuleBook book, String left, String right) {
    return new DifferencesPage(book, left, right).write();
  }

  private String write() {
    page.append(
        Markdown.page(
            "Differences between " + name(left) + " and " + name(right),
            "What differs between the newest editions of the two regulators' methods. A rule that both state alike is left out;\n"
                + "[coverage.md](coverage.md) lists them all. `fluecheck compare TEST` shows which differences bear on one test."));
    methods();
    Map<String, Forms> ours = formsUnder(left);
    Map<String, Forms> theirs = formsUnder(right);
    page.append("\n## Rules that both have\n")
        .append(Markdown.headings("Rule", name(left), name(right)));
    ours.forEach(
        (id, forms) -> {
          Forms other = theirs.get(id);
          if (other != null && !forms.places().keySet().equals(other.places().keySet())) {
            page.append(
                Markdown.row(
                    Markdown.code(id) + "\n" + forms.title(), forms.words(), other.words()));
          }
        });
    only(left, ours, theirs);
    only(right, theirs, ours);
    arithmetic();
    return page.toString();
  }

  private void methods() {
    page.append("\n## Methods\n").append(Markdown.headings("Measurement", name(left), name(right)));
    measurements()
        .forEach(
            measurement ->
                page.append(
                    Markdown.row(
                        Markdown.code(measurement),
                        method(left, measurement),
                        method(right, measurement))));
  }

  private void only(RuleSet regulator, Map<String, Forms> own, Map<String, Forms> others) {
    page.append("\n## Rules that only ")
        .append(name(regulator))
        .append(" has\n")
        .append(Markdown.headings("Rule", "Requirement"));
    own.forEach(
        (id, forms) -> {
          if (!others.containsKey(id)) {
            page.append(Markdown.row(Markdown.code(id) + "\n" + forms.title(), forms.words()));
          }
        });
  }

  /**
   * Constants that both print, and procedures that only one prescribes, with each pair of figures
   * once.
   */
  private void arithmetic() {
    page.append("\n## Constants and procedures\n")
        .append(Markdown.headings("Name", name(left), name(right), "Methods"));
    Map<List<String>, Set<String>> rows = new LinkedHashMap<>();
    for (String measurement : measurements()) {
      Catalogue ours = edition(left, measurement).map(Edition::catalogue).orElse(null);
      Catalogue theirs = edition(right, measurement).map(Edition::catalogue).orElse(null);
      if (ours == null
          || theirs == null
          || ours.constants().isEmpty()
          || theirs.constants().isEmpty()) {
        continue;
      }
      Stream.concat(
              ours.constants().keySet().stream()
                  .filter(theirs.constants()::containsKey)
                  .map(
                      name ->
                          List.of(
                              name,
                              String.valueOf(ours.constants().get(name)),
                              String.valueOf(theirs.constants().get(name)))),
              Stream.concat(ours.procedures().stream(), theirs.procedures().stream())
                  .map(
                      name ->
                          List.of(
                              name,
                              ours.procedures().contains(name) ? "yes" : NONE,
                              theirs.procedures().contains(name) ? "yes" : NONE)))
          .filter(row -> !row.get(1).equals(row.get(2)))
          .forEach(
              row ->
                  rows.computeIfAbsent(row, key -> new LinkedHashSet<>())
                      .addAll(List.of(ours.method(), theirs.method())));
    }
    rows.forEach(
        (row, methods) ->
            page.append(
                Markdown.row(
                    Markdown.code(row.get(0)),
                    row.get(1),
                    row.get(2),
                    String.join(", ", methods))));
  }

  private Map<String, Forms> formsUnder(RuleSet regulator) {
    Map<String, Forms> rules = new TreeMap<>();
    for (Edition edition : regulator.editions()) {
      for (Requirement requirement : edition.requirements()) {
        RuleDescription rule = RuleDescription.of(requirement, book.vocabulary());
        // A variant's section says where a demand is written, not what it is.
        List<String> exceptions =
            rule.exceptions().stream()
                .map(words -> words.replaceFirst(", section .*\\.$", "."))
                .toList();
        rules
            .computeIfAbsent(rule.id(), id -> new Forms(rule.title(), new LinkedHashMap<>()))
            .places()
            .computeIfAbsent(
                new Demand(rule.level(), checks(requirement), exceptions, rule.approvable()),
                demand -> new ArrayList<>())
            .add(new Place(edition.id(), rule.section()));
      }
    }
    return rules;
  }

  /** Each with its measure, which tells a share of the range from a share of the span. */
  private Set<String> checks(Requirement requirement) {
    return requirement.criteria().stream()
        .map(
            criterion ->
                RuleDescription.describe(criterion, book.vocabulary())
                    + " ("
                    + Markdown.code(criterion.measure().name())
                    + ")")
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private Set<String> measurements() {
    Set<String> all = new TreeSet<>(left.profile().methods().keySet());
    all.addAll(right.profile().methods().keySet());
    // Where one regulator names a method for each qualifier, those rows say it all.
    all.removeIf(
        measurement ->
            measurement.equals(Profile.GENERAL)
                || Stream.of(left, right)
                    .anyMatch(
                        regulator ->
                            regulator.profile().methodFor(measurement).isEmpty()
                                && regulator.profile().methods().keySet().stream()
                                    .anyMatch(other -> other.startsWith(measurement + "/"))));
    return all;
  }

  private static String method(RuleSet regulator, String measurement) {
    return edition(regulator, measurement)
        .map(
            edition ->
                edition.catalogue().name()
                    + (regulator.profile().borrowed().containsKey(edition.id())
                        ? " (borrowed)"
                        : ""))
        .orElse(NONE);
  }

  private static Optional<Edition> edition(RuleSet regulator, String measurement) {
    return regulator.profile().methodFor(measurement).flatMap(regulator::edition);
  }

  private static String name(RuleSet regulator) {
    return regulator.profile().id().toUpperCase(Locale.ROOT);
  }
}
