package org.fluecheck.read.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Input;
import org.fluecheck.read.Submission;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;
import org.junit.jupiter.api.Test;

/**
 * Workbooks that users have stored must open whole. Their labels come from the fields' own, so this
 * holds each released one to its field. Run with {@code -Dpin=true} after adding fields.
 */
class ReleasedWorkbookTest {
  private static final Path FOLDER = Path.of("fixtures", "released", "workbook");
  private static final Path LABELS = FOLDER.resolve("labels.tsv");
  private static final Layout LAYOUT = Layout.FIELD_WORKBOOK;

  @Test
  void everyReleasedLabelStillLeadsToItsField() throws IOException {
    if (Boolean.getBoolean("pin")) {
      Files.write(
          LABELS,
          LAYOUT.pages().stream()
              .flatMap(page -> page.sections().stream().map(section -> line(page, section)))
              .toList());
    }
    List<String> lines = Files.readAllLines(LABELS);
    assertThat(lines).isNotEmpty();
    assertThat(lines.stream().flatMap(ReleasedWorkbookTest::broken))
        .as(
            "Labels that stored workbooks have and the reader no longer takes. Restore their wording.")
        .isEmpty();
  }

  @Test
  void noticesALabelThatIsGoneOrLeadsElsewhere() {
    assertThat(
            broken("form\tsource\tSource\tfacility=Facility\tunit=Fuel\tfuel=Firewood\t#0=Run id"))
        .containsExactly("Source: unit=Fuel", "Source: fuel=Firewood", "Source: #0=Run id");
    assertThat(broken("form\tsource\tStack")).containsExactly("The title Stack");
  }

  @Test
  void aWorkbookOfTheFirstFormatOpensWhole() {
    Submission book = DocumentReader.read(Input.of(FOLDER.resolve("format-1.xlsx")));
    Submission typed = DocumentReader.read(Input.of(FOLDER.resolve("format-1.yaml")));
    assertThat(book.unread()).isEmpty();
    assertThat(book.test()).isEqualTo(typed.test());
  }

  /** Kind, path and title; then name=label for a field, #n for a key and #n.name for its choice. */
  private static String line(Page page, Section section) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                page.keysOf(section).isEmpty() ? "form" : "table",
                section.path(),
                section.title()));
    for (Step key : section.keys()) {
      String name = "#" + section.keys().indexOf(key);
      parts.add(name + "=" + section.heading(key));
      if (key.kind() == Step.Kind.TWIN) {
        key.choices().forEach((field, label) -> parts.add(name + "." + field + "=" + label));
      }
    }
    section.blanks().forEach(blank -> parts.add(blank.name() + "=" + blank.label()));
    return String.join("\t", parts);
  }

  private static Stream<String> broken(String line) {
    List<String> parts = List.of(line.split("\t", -1));
    Label title = Label.of(Cell.of(parts.get(2)));
    return (parts.get(0).equals("form") ? LAYOUT.form(title) : LAYOUT.table(title))
        .filter(section -> section.path().equals(parts.get(1)))
        .map(
            section ->
                parts.stream()
                    .skip(3)
                    .filter(entry -> !holds(section, entry))
                    .map(entry -> parts.get(2) + ": " + entry))
        .orElseGet(() -> Stream.of("The title " + parts.get(2)));
  }

  private static boolean holds(Section section, String entry) {
    String name = entry.substring(0, entry.indexOf('='));
    Cell cell = Cell.of(entry.substring(name.length() + 1));
    Optional<Step> key = section.key(Label.of(cell));
    if (!name.startsWith("#")) {
      return key.isEmpty()
          && section.blank(Label.of(cell)).filter(blank -> blank.name().equals(name)).isPresent();
    }
    int index = name.charAt(1) - '0';
    if (index >= section.keys().size()) {
      return false;
    }
    Step step = section.keys().get(index);
    return name.contains(".")
        ? step.takes(cell) && step.keyIn(cell).equals(name.substring(3))
        : key.equals(Optional.of(step));
  }
}
