package org.fluecheck.read.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;

/** Which section stands on which sheet, and under what title. */
final class Layout {
  static final String RUNS = "runs";

  /** How {@code forms.yaml} writes the path of the document itself. */
  static final String ROOT = "test";

  /** A sheet that shows this is for the eye alone. */
  static final String NOT_READ = "This sheet is not read.";

  /** The title of the table for whatever has no cell of its own. */
  static final String OTHER_FIELDS = "Other fields, as JSON";

  static final Layout FIELD_WORKBOOK = new Layout(Forms.load());

  private static final int LONGEST_TAB = 22;

  private final Forms forms;
  private final List<Page> pages = new ArrayList<>();
  private final Map<String, Section> formsByTitle = new HashMap<>();
  private final Map<String, Section> tablesByTitle = new HashMap<>();
  private final Set<String> labels = new HashSet<>();

  private final Set<String> keyLabels = new HashSet<>();

  private Layout(Forms forms) {
    this.forms = forms;
    List<Section> all = Sections.ofDocument();
    Map<Forms.Sheet, List<Section>> sheets = new LinkedHashMap<>();
    forms.sheets().forEach(sheet -> sheets.put(sheet, new ArrayList<>()));
    for (Section section : all) {
      Forms.Sheet sheet =
          holderOf(section, sheets.keySet()).orElseGet(() -> sheetFor(section, all));
      sheets.computeIfAbsent(sheet, fresh -> new ArrayList<>()).add(section);
    }
    sheets.values().removeIf(List::isEmpty);
    sheets.forEach((sheet, sections) -> pages.add(page(sheet, sections)));
    pages.forEach(page -> page.sections().forEach(section -> index(page, section)));
  }

  List<Page> pages() {
    return pages;
  }

  Forms forms() {
    return forms;
  }

  Optional<Section> form(Label title) {
    return Optional.ofNullable(formsByTitle.get(title.whole()));
  }

  Optional<Section> table(Label title) {
    return Optional.ofNullable(tablesByTitle.get(title.whole()));
  }

  /** Whether any section has a blank or a key with this label. */
  boolean knows(Label label) {
    return labels.contains(label.whole()) || isKey(label);
  }

  /** Whether some table has this heading over a column that says what its rows are about. */
  boolean isKey(Label label) {
    return keyLabels.contains(label.whole());
  }

  /** Whether a row begins as the headings of some table do. */
  boolean headsTable(List<Cell> row) {
    List<Cell> first = row.stream().filter(cell -> !cell.isBlank()).limit(2).toList();
    return first.size() == 2
        && first.stream().allMatch(cell -> cell.kind() == Cell.Kind.TEXT)
        && isKey(Label.of(first.get(0)))
        && knows(Label.of(first.get(1)));
  }

  private void index(Page page, Section section) {
    Section twin =
        (page.keysOf(section).isEmpty() ? formsByTitle : tablesByTitle)
            .put(Label.plain(section.title()), section);
    if (twin != null) {
      throw new IllegalStateException(
          section.path() + " and " + twin.path() + " have the same title in the workbook.");
    }
    section.blanks().forEach(blank -> labels.add(Label.plain(blank.label())));
    section.keys().forEach(key -> keyLabels.add(Label.plain(section.heading(key))));
  }

  /** The sheet that holds the section's block, or the nearest around it short of a whole run. */
  private static Optional<Forms.Sheet> holderOf(Section section, Set<Forms.Sheet> sheets) {
    for (String path = section.path().isEmpty() ? ROOT : section.path();
        ;
        path = path.substring(0, path.lastIndexOf('.'))) {
      String held = path;
      Optional<Forms.Sheet> sheet =
          sheets.stream().filter(one -> one.holds().contains(held)).findFirst();
      if (sheet.isPresent() || path.lastIndexOf('.') < 0 || path.matches(RUNS + "\\.\\w+")) {
        return sheet;
      }
    }
  }

  /** A sheet for a block that no form holds: a copy for each item, if it has tables of its own. */
  private static Forms.Sheet sheetFor(Section top, List<Section> all) {
    boolean each =
        top.keys().size() == 1
            && top.keys().get(0).kind() != Step.Kind.TWIN
            && all.stream()
                .anyMatch(
                    below ->
                        below.path().startsWith(top.path() + ".")
                            && below.keys().size() > 1
                            && below.blanks().size() > 1);
    String tab =
        top.title().length() > LONGEST_TAB
            ? Sections.capital(top.path().replaceFirst(".*\\.", ""))
            : top.title();
    return new Forms.Sheet(
        tab, top.title() + " data sheet", null, List.of(top.path()), each, List.of());
  }

  private Page page(Forms.Sheet sheet, List<Section> sections) {
    List<Section> leading = new ArrayList<>();
    List<Section> further = new ArrayList<>(sections);
    for (Forms.Lead lead : sheet.lead()) {
      sections.stream()
          .filter(section -> forms.lead(section.path()).equals(Optional.of(lead)))
          .forEach(
              section -> {
                further.remove(section);
                leading.add(arranged(section, lead));
              });
    }
    if (leading.isEmpty()) {
      leading.addAll(further);
      further.clear();
    }
    leading.set(0, withNotes(leading.get(0)));
    leading.removeIf(section -> section.blanks().isEmpty());
    further.removeIf(section -> section.blanks().isEmpty());
    return new Page(
        sheet.tab(),
        sheet.title(),
        Objects.requireNonNullElse(sheet.note(), ""),
        sheet.each(),
        leading,
        further);
  }

  private static Section arranged(Section section, Forms.Lead lead) {
    Comparator<Blank> order =
        Comparator.comparingInt(
            blank ->
                lead.first().contains(blank.name())
                    ? lead.first().indexOf(blank.name())
                    : lead.first().size());
    return new Section(
        section.path(),
        Objects.requireNonNullElse(lead.title(), section.title()),
        section.steps(),
        section.blanks().stream().sorted(order).toList());
  }

  private static Section withNotes(Section section) {
    boolean block = section.blanks().stream().noneMatch(blank -> blank.name().isEmpty());
    return block
        ? new Section(
            section.path(),
            section.title(),
            section.steps(),
            Stream.concat(section.blanks().stream(), Stream.of(Blank.NOTES)).toList())
        : section;
  }
}
