package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.fluecheck.Fixtures;
import org.fluecheck.cli.Ran;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.TextDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked example of a firm's own workbook. */
class MappingTest {
  private static final Path FOLDER = Path.of("fixtures", "own-workbook");
  private static final Input BOOK = Input.of(FOLDER.resolve("boiler-2.xlsx"));
  private static final Input MAPPING = Input.of(FOLDER.resolve("mapping.yaml"));

  private static Input mappingWith(String old, String replacement) {
    return new Input(
        "mapping.yaml",
        TextDecoder.decode(MAPPING.bytes())
            .replace(old, replacement)
            .getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void givesTheDocumentThatTheWorkbookHolds() {
    assertThat(Books.read(BOOK.bytes(), Attachments.of(List.of(MAPPING))))
        .isEqualTo(Fixtures.document("boiler").without(List.of("format", "notes")));
  }

  @Test
  void refusesAReadingWhoseLabelStatesAnotherUnitThanItsAnalyzers() {
    byte[] book =
        Books.changed(
            BOOK.bytes(),
            sheets ->
                Books.labelled(sheets, "Summary", "NOx raw (ppm)").setCellValue("NOx raw (ppb)"));

    assertThatThrownBy(() -> Books.read(book, Attachments.of(List.of(MAPPING))))
        .hasMessageContainingAll("Summary!B16", "given in ppb, but the NOx analyzer reads in ppm");
  }

  @Test
  void reportsASheetThatTheMappingNoLongerNames() {
    byte[] book = Books.changed(BOOK.bytes(), sheets -> sheets.setSheetName(1, "NOx cal"));

    assertThat(DocumentReader.read(new Input("test.xlsx", book), List.of(MAPPING)).unread())
        .containsExactly("Sheet \"NOx cal\": The mapping does not name it.");
  }

  @Test
  void pointsToTheFirmsOwnCells() {
    Places places = DocumentReader.read(BOOK, List.of(MAPPING)).places();

    assertThat(places.of("/runs/1/flow")).contains("Summary!C15");
    assertThat(places.of("/analyzers/0/biasChecks/1/upscale")).contains("'Cal NOx'!D18");
  }

  @Test
  void takesAValueFromANamedCell() {
    assertThat(
            DocumentReader.read(BOOK, List.of(mappingWith("label: Source", "cell: b4")))
                .test()
                .source()
                .unit())
        .isEqualTo("Example Steam Plant");
  }

  @Test
  void takesUnitsFromTheRowUnderTheHeadings() {
    byte[] book =
        Books.changed(
            BOOK.bytes(),
            sheets -> {
              Sheet sheet = sheets.createSheet("Meter");
              List.of("Reading", "(ft³)", "514.85")
                  .forEach(
                      text ->
                          sheet
                              .createRow(sheet.getLastRowNum() + 1)
                              .createCell(0)
                              .setCellValue(text));
            });
    Input mapping =
        new Input(
            "m.yaml",
            "mapping: [{sheet: Meter, at: /runs/1/moisture/points/+, fields: {meterReading: {column: Reading}}}]"
                .getBytes(StandardCharsets.UTF_8));

    assertThat(Books.read(book, Attachments.of(List.of(mapping))).findValuesAsText("meterReading"))
        .containsExactly("514.85 ft³");
  }

  @Test
  void theHashCoversTheMapping() {
    assertThat(DocumentReader.read(BOOK, List.of(mappingWith("# Single", "# Lone"))).sha256())
        .isNotEqualTo(DocumentReader.read(BOOK, List.of(MAPPING)).sha256());
  }

  @Test
  void aFolderOfThemIsValidatedWithoutItsMappingFile() {
    Ran ran =
        Ran.command("validate", FOLDER.toString(), "--mapping", MAPPING.name(), "--format", "json");

    assertThat(ran.json().path("verdict").asText()).isEqualTo("valid");
  }

  @Test
  void withoutItsMappingTheWorkbookIsRefused() {
    assertThatThrownBy(() -> DocumentReader.read(BOOK)).hasMessageContaining("--mapping");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      label: Client        | label: Customer                 | "Customer" is not found
      sheet: Summary       | sheet: Sumary                   | Did you mean "Summary"
      source/facility      | source/facilty                  | line 10
      label: Stack ID      | label: Stack ID, unit: cm       | says in, but the mapping says cm
      label: Full scale    | label: mid                      | stands in 'Cal NOx'!A12 and
      label: Source        | cell: B5, label: Source         | Give one of
      until: System bias   | until: Nowhere                  | "Nowhere" is not found
      """)
  void saysWhatAMappingGetsWrong(String old, String replacement, String message) {
    assertThatThrownBy(() -> DocumentReader.read(BOOK, List.of(mappingWith(old, replacement))))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }
}
