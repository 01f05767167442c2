package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.fluecheck.Fixtures;
import org.fluecheck.cli.Ran;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The field workbook as people fill it in and change it. */
class WorkbookTest {
  private static final JsonNode FULL = Fixtures.document("full");
  private static final byte[] BOOK = Books.written(FULL, Conversion.Form.XLS);
  private static final String MOISTURE = "Moisture 1";
  private static final String NOX = "Analyzer NOx";

  private static JsonNode after(Consumer<Workbook> change) {
    return Books.read(Books.changed(BOOK, change), Attachments.NONE);
  }

  private static List<InputError> refusal(Consumer<Workbook> change) {
    return catchThrowableOfType(RefusedException.class, () -> after(change)).errors();
  }

  @Test
  void findsDataByLabelAmongAddedAndMovedRowsAndColumns() {
    JsonNode read =
        after(
            book -> {
              Sheet sheet = book.getSheet(MOISTURE);
              while (sheet.getNumMergedRegions() > 0) {
                sheet.removeMergedRegion(0);
              }
              int headings = Books.labelled(book, MOISTURE, "Meter reading").getRowIndex();
              Books.labelled(book, MOISTURE, "Meter reading").setCellValue(" METER READING: ");
              for (int i = headings; i < headings + 14; i++) {
                sheet.getRow(i).shiftCellsRight(1, 10, 1);
              }
              sheet.getRow(headings).createCell(1).setCellValue("Initials");
              sheet.getRow(headings + 2).createCell(1).setCellValue("AB");
              sheet.shiftRows(headings + 5, sheet.getLastRowNum(), 2);
              sheet.shiftRows(0, sheet.getLastRowNum(), 3);
              sheet.createRow(0).createCell(2).setCellValue("Our firm's letterhead");
              book.setSheetName(book.getSheetIndex(sheet), "Renamed");
              book.createSheet("Scratch").createRow(0).createCell(0).setCellValue(12);
            });

    assertThat(((ObjectNode) read.at("/runs/0/moisture/points/0")).remove("extensions"))
        .hasToString("{\"Initials\":\"AB\"}");
    assertThat(read).isEqualTo(FULL);
  }

  @Test
  void readsFormulasTextPercentsAndBinaryResidueAsMeant() {
    JsonNode read =
        after(
            book -> {
              Books.set(Books.beside(book, NOX, "Converter efficiency"), 0.965, "0.0%");
              Books.set(Books.beside(book, NOX, "Summed interference response"), 0.1 + 0.2, "0");
              Books.beside(book, NOX, "Range").setCellValue(" 100 ");
              Books.beside(book, MOISTURE, "Meter factor Y").setCellFormula("512.34-511.342");
              Books.beside(book, MOISTURE, "Barometric pressure").setCellValue("29,85 in. Hg");
              book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            });

    assertThat(
            Stream.of(
                    "/analyzers/0/converterEfficiency",
                    "/analyzers/0/interference",
                    "/analyzers/0/range",
                    "/runs/0/moisture/meterFactor",
                    "/runs/0/moisture/barometricPressure")
                .map(pointer -> read.at(pointer).asText()))
        .containsExactly("96.5 %", "0.3", "100", "0.998", "29.85 in. Hg");
  }

  @Test
  void takesARunsIdWithItsWordAndAReadingWithItsAnalyzersUnit() {
    assertThat(
            after(
                book -> {
                  Books.beside(book, MOISTURE, "Run id").setCellValue("Run 1");
                  Books.under(book, "Runs", "Average reading", 2).setCellValue("42.1 ppm");
                }))
        .isEqualTo(FULL);
  }

  @Test
  void datesTimesOfDayAcrossMidnight() {
    String[][] times = {{"22:00", "23:00"}, {"11:30 PM", "0:30"}, {"00:50", "01:50"}};
    byte[] book =
        Books.changed(
            Books.written(Fixtures.document("boiler"), Conversion.Form.XLS),
            sheets -> {
              for (int i = 0; i < times.length; i++) {
                Books.under(sheets, "Runs", "Run start", i + 2).setCellValue(times[i][0]);
                Books.under(sheets, "Runs", "Run end", i + 2).setCellValue(times[i][1]);
              }
              Books.set(Books.under(sheets, "Runs", "Run start", 2), 22 / 24.0, "h:mm AM/PM");
            });

    JsonNode runs = Books.read(book, Attachments.NONE).path("runs");

    assertThat(runs.findValuesAsText("start"))
        .containsExactly("2026-03-10T22:00:00", "2026-03-10T23:30:00", "2026-03-11T00:50:00");
    assertThat(runs.findValuesAsText("end"))
        .containsExactly("2026-03-10T23:00:00", "2026-03-11T00:30:00", "2026-03-11T01:50:00");
  }

  @Test
  void readsThe1904DateSystem() {
    byte[] book =
        Books.changed(
            Books.written(SourceText.yaml("date: 2026-03-10").tree(), Conversion.Form.XLSX),
            sheets -> {
              ((org.apache.poi.xssf.usermodel.XSSFWorkbook) sheets)
                  .getCTWorkbook()
                  .getWorkbookPr()
                  .setDate1904(true);
              Books.beside(sheets, "Test", "Test date")
                  .setCellValue(
                      (double)
                          ChronoUnit.DAYS.between(
                              LocalDate.of(1904, 1, 1), LocalDate.of(2026, 3, 10)));
            });

    assertThat(Books.read(book, Attachments.NONE).path("date").asText()).isEqualTo("2026-03-10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Moisture 1   | Meter factor Y      | 1,234      | may be 1234 or 1.234
      Moisture 1   | Meter factor Y      | 99.8 %     | takes a bare number
      Moisture 1   | Meter factor Y      | -1         | must be above zero
      Moisture 1   | Barometric pressure | <30        | is not a number
      Moisture 1   | Barometric pressure | 30 ft      | is a length
      Analyzer NOx | Range               | 100 ppb    | analyzer reads in ppm
      Analyzer NOx | Analyzer unit       | ppt        | is not one of
      Gas analysis 1 | Time of analysis  | 03/04/2026 9:45 | --date-order
      Gas analysis 1 | Time of analysis  | 2026-03-10 | is not a time
      """)
  void namesTheCellOfAFault(String sheet, String label, String text, String message) {
    List<String> cell = new ArrayList<>();
    List<InputError> errors =
        refusal(
            book -> {
              Books.beside(book, sheet, label).setCellValue(text);
              cell.add(Books.reference(Books.beside(book, sheet, label)));
            });

    assertThat(errors).extracting(InputError::cell).isEqualTo(cell);
    assertThat(errors.get(0).message()).contains(message);
  }

  @Test
  void namesAnErrorCell() {
    assertThat(
            refusal(
                book ->
                    Books.under(book, NOX, "Zero response", 2)
                        .setCellErrorValue(FormulaError.DIV0.getCode())))
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.describe())
                    .contains("#DIV/0!", "'Analyzer NOx'!", "/analyzers/0/biasChecks/1/zero"));
  }

  @Test
  void refusesATimeWhoseDayIsInDoubt() {
    assertThat(
            refusal(book -> Books.under(book, NOX, "Bias check time", 3).setCellValue("07:00"))
                .get(0)
                .message())
        .contains("its day is not clear");
  }

  @ParameterizedTest
  @CsvSource({
    "Runs, Reason the run is void, Reason run is void",
    "Moisture 1, Barometric pressure, Barometric presure",
    "Moisture 1, Moisture train, Our train",
    "Moisture 1, Moisture traverse, Traverse",
    "Moisture 1, Silica gel, Gel",
    "Moisture 1, Moisture train leak checks, Leaks",
    "Analyzer NOx, System bias and drift, Bias",
    "Runs, Analyzer readings by run, Averages",
    "Runs, Run times, Times"
  })
  void dropsNothingSilentlyWhenALabelOrTitleIsChanged(String sheet, String label, String changed) {
    assertThat(refusal(book -> Books.labelled(book, sheet, label).setCellValue(changed)))
        .anyMatch(
            error -> error.message().contains("Restore") || error.message().contains("restore"));
  }

  @Test
  void aBlankSectionMayLoseItsTitle() {
    assertThat(after(book -> Books.labelled(book, "Runs", "Fuel use").setCellValue("Fuel")))
        .isEqualTo(FULL);
  }

  @Test
  void refusesACopiedSheetThatStillNamesItsRun() {
    assertThat(refusal(book -> book.cloneSheet(book.getSheetIndex(MOISTURE))).get(0).message())
        .contains("given twice");
  }

  @Test
  void findingsPointToTheCellsJudgedAndToThoseLeftBlank() {
    List<String> cells = new ArrayList<>();
    byte[] book =
        Books.changed(
            BOOK,
            sheets -> {
              Cell late = Books.under(sheets, NOX, "Upscale response", 4);
              late.setCellValue(40);
              Cell blank = Books.beside(sheets, MOISTURE, "Meter factor Y");
              blank.setBlank();
              cells.addAll(List.of(Books.reference(late), Books.reference(blank)));
            });

    Report report = Fixtures.VALIDATOR.validate(new Input("test.xls", book), "carb");

    assertThat(Fixtures.findings(report, "analyzer.drift", "3", "NOx"))
        .filteredOn(finding -> finding.status() == Status.FAIL)
        .flatMap(Finding::cells)
        .contains(cells.get(0));
    assertThat(Fixtures.findings(report, "moisture.volume", "1", null))
        .flatMap(Finding::cells)
        .contains(cells.get(1));
  }

  @Test
  void aBlankTemplateHoldsOnlyWhatIsTypedIntoIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("blank.xls");
    assertThat(Ran.command("template", file.toString(), "--metric").exit()).isZero();
    assertThat(Ran.command("template", file.toString()).err()).contains("--force");

    JsonNode read =
        Books.read(
            Books.changed(
                Files.readAllBytes(file),
                book -> {
                  Books.under(book, "Gas analysis 2", "Burette reading after O2", 2)
                      .setCellValue(13.7);
                  Books.beside(book, "Moisture 2", "Barometric pressure").setCellValue(755);
                }),
            Attachments.NONE);

    assertThat(read)
        .isEqualTo(
            SourceText.yaml(
                    "runs: [{id: '2', gasAnalysis: {analyses: [{o2Reading: 13.7}]}, moisture: {barometricPressure: 755 mmHg}}]")
                .tree());
  }

  @Test
  void pointsToTheCellOfAnAbsentRegulator() {
    Input book =
        new Input(
            "test.xls",
            Books.written(SourceText.yaml("{id: a, date: null}").tree(), Conversion.Form.XLS));

    assertThatThrownBy(() -> Fixtures.VALIDATOR.validate(book, null))
        .hasMessageStartingWith("Test!D6, /regulator");
  }

  @Test
  void aClearedValueOfASeriesIsAGap() {
    JsonNode series =
        SourceText.yaml(
                "runs: [{id: '1', instrumental: {readings: {NOx: {interval: 1 min, values: [1, 2, 3]}}}}]")
            .tree();

    byte[] book =
        Books.changed(
            Books.written(series, Conversion.Form.XLS),
            sheets ->
                Books.under(sheets, "Runs", "Entry", 0)
                    .getSheet()
                    .forEach(
                        row -> {
                          if (row.getCell(3) != null && row.getCell(3).toString().equals("2.0")) {
                            row.getCell(3).setBlank();
                          }
                        }));

    assertThat(Books.read(book, Attachments.NONE).findValue("values")).hasToString("[1,null,3]");
  }
}
