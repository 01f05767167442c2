package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.fluecheck.Fixtures;
import org.fluecheck.cli.Ran;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a workbook or log holds is read, refused or reported, and never dropped in silence. */
class UnreadTest {
  private static final JsonNode FULL = Fixtures.document("full");
  private static final byte[] BOOK = Books.written(FULL, Conversion.Form.XLS);
  private static final String MOISTURE = "Moisture 1";

  private static Submission after(Consumer<Workbook> change) {
    return DocumentReader.read(new Input("test.xls", Books.changed(BOOK, change)));
  }

  private static Cell offset(Cell from, int rows, int columns) {
    return CellUtil.getCell(
        CellUtil.getRow(from.getRowIndex() + rows, from.getSheet()),
        from.getColumnIndex() + columns);
  }

  @Test
  void aCleanWorkbookLeavesNothingUnread() {
    assertThat(after(book -> {}).unread()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Moisture 1   | Barometric pressure | 0 | Pbar                | "Barometric pressure" is absent
      Moisture 1   | Train vacuum        | 0 | Vac.                | "Train vacuum" is absent
      Moisture 1   | Train vacuum        | 0 | ''                  | no heading
      Analyzer NOx | Moisture basis      | 0 | Moisture basis: wet | written into its label
      Analyzer NOx | Moisture basis      | 2 | wet                 | beside its field's cell
      Analyzer NOx | Moisture basis      | 4 | wet                 | beside its field's cell
      Moisture 1   | Static pressure     | 4 | 0.5                 | beside its field's cell
      """)
  void refusesWhatWouldLeaveAFieldAbsent(
      String sheet, String label, int across, String typed, String message) {
    assertThatThrownBy(
            () ->
                after(
                    book ->
                        offset(Books.labelled(book, sheet, label), 0, across).setCellValue(typed)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aVoidRunIsNotLostWithItsHeading() {
    assertThatThrownBy(
            () ->
                after(
                    book -> {
                      Cell heading = Books.labelled(book, "Runs", "Reason the run is void");
                      heading.setCellValue("Aborted because");
                      offset(heading, 3, 0).setCellValue("The probe fell out");
                    }))
        .hasMessageContaining("\"Reason the run is void\" is absent");
  }

  @Test
  void reportsWhatIsTheUsersOwn() {
    Submission read =
        after(
            book -> {
              Cell last = Books.labelled(book, MOISTURE, "Train vacuum");
              offset(last, 0, 8).setCellValue("Orifice <dH>");
              offset(last, 2, 8).setCellValue(1.5);
              offset(last, 3, 9).setCellValue("probe bumped");
              offset(Books.beside(book, MOISTURE, "Meter factor Y"), 0, 9).setCellValue(1.01);
              book.createSheet("Run 4").createRow(0).createCell(0).setCellValue(12);
            });
    assertThat(read.unread())
        .satisfiesExactly(
            notice -> assertThat(notice).startsWith("'Moisture 1'!M").contains("\"1.01\""),
            notice -> assertThat(notice).contains("\"Orifice <dH>\""),
            notice -> assertThat(notice).contains("no heading"),
            notice -> assertThat(notice).startsWith("Sheet \"Run 4\""));
  }

  @Test
  void everyReportForReadersShowsIt(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("test.xls"),
            Books.changed(
                BOOK,
                book -> book.createSheet("<Ours>").createRow(0).createCell(0).setCellValue(1)));
    assertThat(Ran.command("validate", file.toString()).out())
        .contains("Not read: Sheet \"<Ours>\"");
    assertThat(Ran.command("validate", file.toString(), "--format", "html").out())
        .contains("Not read:", "&lt;Ours&gt;");
    assertThat(Ran.command("convert", file.toString(), "-").err()).contains("<Ours>");
  }

  @Test
  void refusesARowOfAveragesWithNoLabel() {
    assertThatThrownBy(() -> after(book -> addAnalysis(book, 9.57, 4.17)))
        .hasMessageContaining("averages or totals");
    assertThat(
            after(book -> addAnalysis(book, 9.6, 4.2))
                .test()
                .runs()
                .get(0)
                .gasAnalysis()
                .analyses())
        .hasSize(4);
  }

  private static void addAnalysis(Workbook book, double co2, double o2) {
    Cell cell = offset(Books.labelled(book, "Gas analysis 1", "CO2"), 5, 0);
    cell.setCellValue(co2);
    offset(cell, 0, 1).setCellValue(o2);
  }

  @ParameterizedTest
  @EnumSource(names = {"XLS", "XLSX"})
  void aValueMergedDownHoldsForEachRow(Conversion.Form form) {
    JsonNode runs =
        SourceText.yaml(
                "runs: [{id: '1', flow: 9 dscfm, void: Rain}, {id: '2', flow: 9 dscfm, void: Rain}]")
            .tree();
    byte[] merged =
        Books.changed(
            Books.written(runs, form),
            book -> {
              Cell top = Books.under(book, "Runs", "Reason the run is void", 2);
              offset(top, 1, 0).setBlank();
              top.getSheet()
                  .addMergedRegion(
                      new CellRangeAddress(
                          top.getRowIndex(),
                          top.getRowIndex() + 1,
                          top.getColumnIndex(),
                          top.getColumnIndex()));
            });
    assertThat(Books.read(merged, Attachments.NONE)).isEqualTo(runs);
  }

  @Test
  void theUnitThatAFormatShowsIsTheCellsOwn() {
    byte[] book =
        Books.changed(
            BOOK,
            sheets ->
                Books.set(Books.under(sheets, MOISTURE, "Meter temperature", 2), 21, "0\" °C\""));
    assertThat(
            Books.read(book, Attachments.NONE)
                .at("/runs/0/moisture/points/0/meterTemperature")
                .asText())
        .isEqualTo("21 °C");
  }

  @Test
  void aCalibrationBeforeMidnightIsNotPutAfterTheRunsThatFollowIt() {
    assertThatThrownBy(
            () ->
                after(
                    book -> {
                      Books.under(book, "Runs", "Run start", 2).setCellValue("00:15");
                      Books.under(book, "Analyzer NOx", "Calibration time", 1)
                          .setCellValue("23:45");
                    }))
        .hasMessageContaining("evening before");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Time,NOx,Channel 2   | 08:00,1,4    | "Channel 2". No column is headed O2
      Time,NOx,O2,NOx Flag | 08:00,1,4,C  | "C" under "NOx Flag"
      Time,NOx,O2,Status   | 08:00,1,4,OK |
      Date,Heure,NOx,O2    | 2026-03-10,08h00,1,4 |
      """)
  void reportsWhatALogLeavesInDoubt(String headings, String row, String notice) {
    assertThat(withLog(headings, row).unread())
        .hasSize(notice == null ? 0 : 1)
        .allMatch(text -> text.contains(notice));
  }

  @Test
  void namesALogsTimeThatIsNotUnderstood() {
    assertThatThrownBy(() -> withLog("Date,Time,NOx,O2", "2026-03-10,0800,1,4"))
        .hasMessageContaining("\"0800\" under \"Time\"");
  }

  private static Submission withLog(String headings, String row) {
    String test =
        """
        analyzers: [{gas: NOx, unit: ppm}, {gas: O2, unit: '%'}]
        runs: [{id: '1', start: '2026-03-10T08:00:00', end: '2026-03-10T08:02:00'}]
        logs: [{file: log.csv}]
        """;
    String log = String.join("\n", headings, row, row.replace("00", "01"), "");
    return DocumentReader.read(
        new Input("test.yaml", test.getBytes(StandardCharsets.UTF_8)),
        List.of(new Input("log.csv", log.getBytes(StandardCharsets.UTF_8))));
  }

  @Test
  void aWorkbookInAnotherLayoutTakesTheMappingBesideIt() {
    Ran ran = Ran.command("validate", "fixtures/own-workbook");
    assertThat(ran.out()).startsWith("VALID");
  }
}
