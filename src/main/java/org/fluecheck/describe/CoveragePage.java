package org.fluecheck.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.rules.catalogue.Catalogue;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleBook;

/** The page that maps each section of each method to its rules, or says why it has none. */
public final class CoveragePage {
  private CoveragePage() {}

  public static String of(RuleBook book) {
    StringBuilder page =
        new StringBuilder(
            Markdown.page(
                "Coverage",
                """
        Each section of each method, with the rules that check it or the reason that none can.
        `./fluecheck explain RULE` gives a rule's limits, remedy and our reading of the text.
        """));
    for (Edition edition : book.editions().values().stream().flatMap(List::stream).toList()) {
      Catalogue catalogue = edition.catalogue();
      page.append("\n## ")
          .append(catalogue.name())
          .append(": ")
          .append(catalogue.title())
          .append("\n\n")
          .append(Markdown.code(edition.id()))
          .append(", edition ")
          .append(catalogue.edition())
          .append(", ")
          .append(edition.period())
          .append(". Text: ")
          .append(catalogue.text().strip())
          .append('\n')
          .append(catalogue.notice() == null ? "" : "\n**" + catalogue.notice().strip() + "**\n")
          .append(Markdown.headings("Section", "Heading", "Rules", "Note"));
      for (Catalogue.Section section : catalogue.sections()) {
        page.append(
            Markdown.row(
                section.section(),
                section.title(),
                rulesOf(edition, section).stream()
                    .map(Markdown::code)
                    .collect(Collectors.joining(", ")),
                Objects.requireNonNullElse(section.note(), "")));
      }
    }
    return page.toString();
  }

  /** The sections with neither a rule nor a note, and the cited sections that are not listed. */
  public static List<String> gaps(Edition edition) {
    List<String> gaps = new ArrayList<>();
    for (Catalogue.Section section : edition.catalogue().sections()) {
      if (section.note() == null && rulesOf(edition, section).isEmpty()) {
        gaps.add("Section " + section.section() + " has no rule and no note.");
      }
    }
    for (Requirement requirement : edition.requirements()) {
      cited(requirement)
          .filter(number -> listedUnder(edition, number).isEmpty())
          .forEach(
              number ->
                  gaps.add(
                      requirement.id() + " cites section " + number + ", which is not listed."));
    }
    return gaps;
  }

  private static List<String> rulesOf(Edition edition, Catalogue.Section section) {
    return edition.requirements().stream()
        .filter(
            requirement ->
                cited(requirement)
                    .anyMatch(number -> listedUnder(edition, number).equals(Optional.of(section))))
        .map(Requirement::id)
        .toList();
  }

  /** The section itself if it is listed, else the nearest listed one that it is part of. */
  private static Optional<Catalogue.Section> listedUnder(Edition edition, String number) {
    return edition.catalogue().sections().stream()
        .filter(section -> (number + ".").startsWith(section.section() + "."))
        .max(Comparator.comparingInt(section -> section.section().length()));
  }

  /** A rule's own sections; those "of" another method are listed with that method. */
  private static Stream<String> cited(Requirement requirement) {
    Entry entry = requirement.entry();
    return Stream.concat(
            Stream.of(entry.section()),
            entry.variants().values().stream().map(Entry.Variant::section))
        .filter(sections -> sections != null && !sections.contains(" of "))
        .flatMap(sections -> Pattern.compile(",").splitAsStream(sections))
        .map(String::strip);
  }
}
