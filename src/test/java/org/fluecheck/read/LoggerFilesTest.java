package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fluecheck.cli.Ran;
import org.fluecheck.cli.TestFiles;
import org.fluecheck.document.Gas;
import org.fluecheck.report.LoggedReading;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs of each kind, as the readings of a run from 08:00 to 08:03. */
class LoggerFilesTest {
  private static final String CLEAN =
      "Time,NOx (ppm)\n2026-03-10 08:00,1.5\n2026-03-10 08:01,2.5\n2026-03-10 08:02,3.5\n2026-03-10 08:03,99\n";

  private static Input document(String logs) {
    return text(
        "test.yaml",
        """
        regulator: carb
        analyzers: [{gas: NOx, unit: ppm}]
        runs: [{id: '1', start: '2026-03-10T08:00:00', end: '2026-03-10T08:03:00'}]
        logs: [%s]
        """
            .formatted(logs));
  }

  private static Input text(String name, String text) {
    return new Input(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static Submission read(String settings, byte[] log) {
    return DocumentReader.read(
        document("{file: log, " + settings + "}"), List.of(new Input("log", log)));
  }

  private static String series(String settings, byte[] log) {
    return read(settings, log)
        .test()
        .runs()
        .get(0)
        .instrumental()
        .readings()
        .get(Gas.NOX)
        .values()
        .stream()
        .map(value -> value == null ? "gap" : value.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  private static byte[] lines(String text) {
    return text.replace("~", "\r\n").replace("→", "\t").getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void aLabViewChannelIsMappedByItsNameAlone() {
    byte[] log =
        lines(
            "LabVIEW Measurement→~Date→2026/03/10~Time→08:00:00~Y_Unit_Label→Volts~X0→0~X_Value→Channel 1~0→1.5~60→2.5~120→3.5~");

    assertThat(series("columns: {NOx: Channel 1}, units: {NOx: ppm}", log))
        .isEqualTo("1.5 2.5 3.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``| Datum;Uhrzeit;Stickoxide [ppm]~10.03.2026;08:00;1,5~10.03.2026;08:01;2,5~10.03.2026;08:02;3,5 | 1.5 2.5 3.5
      ``| Site 4~~Time→CONC1-AVG (PPB)~8:00 AM→1500~8:01 AM→2500~8:02 AM→3500~Average→2500 | 1.5 2.5 3.5
      ``| Time,NOx @ 3% O2,NOx~08:00,9,1.5~08:01,9,NAN~08:02,9,-7999 | 1.5 gap gap
      ``| Time,NOx,Status~08:00,1.5,OK~08:01,50,CAL~08:02,-,OK | 1.5 gap gap
      ``| Time,NOx~07:57,9~07:58,9~07:59,9~08:00,1.5~08:02,3.5 | 1.5 gap 3.5
      ``| Time,NOx~08:02,3.5~08:01,2.5~08:00,1.5 | 1.5 2.5 3.5
      ``| "TOA5","s"~"TIMESTAMP","RECORD","NOx_Avg"~"TS","RN","ppm"~"","","Avg"~"2026-03-10 08:00:00",0,9~"2026-03-10 08:01:00",1,1.5~"2026-03-10 08:02:00",2,"NAN"~"2026-03-10 08:03:00",3,3.5 | 1.5 gap 3.5
      units: {NOx: ppb} | 08:00 03-10-26 flags 54089100 no 1 nox 1500E+0~08:01 03-10-26 flags 54089100 no 1 nox 25000E-1~08:02 03-10-26 flags 54089100 no 1 nox 3500 | 1.5 2.5 3.5
      ``| LabVIEW Measurement→~Date→2026/03/10~Time→08:00:00,0~Y_Unit_Label→ppm~X0→0,0~Delta_X→60,0~X_Value→NOx→Comment~→1,500~→2,500~→3,500 | 1.5 2.5 3.5
      units: {NOx: ppm} | flags no nox *~flags no *~08:00 03-10-26 D800500 9 1.5~08:01 03-10-26 D800500 9 2.5~08:02 03-10-26 D800500 9 | 1.5 2.5 gap
      ``| Time,NOx,Comment~08:00,1.5,OK~08:01,0,LOST COMMUNICATION~08:02,3.5,port change | 1.5 gap 3.5
      dateOrder: month-first, columns: {NOx: Ch 2} | When,Ch 1,Ch 2~03/10/2026 08:00,9,1.5~03/10/2026 08:01,9,2.5~03/10/2026 08:02,9,3.5 | 1.5 2.5 3.5
      clockShift: -8 h | Time,NOx~2026-03-10T16:00Z,1.5~2026-03-10T16:01Z,2.5~2026-03-10T16:02Z,3.5 | 1.5 2.5 3.5
      interval: 1 min | Time,NOx~08:00:00,1~08:00:30,2~08:01:00,2~08:01:30,3~08:02:00,3.5 | 1.5 2.5 3.5
      """)
  void readsEachKindOfLog(String settings, String log, String expected) {
    assertThat(series(settings, lines(log))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Time,NOx~03/10/2026 08:00,1~03/10/2026 08:01,2 | --date-order
      Time;NOx~08:00;1,234~08:01;1,235               | --decimal-mark
      Time,NOx~08:00,1,5~08:01,2,5                   | decimal commas need quotes
      Time,NOx~08:00,1.5~08:01,l.5                   | line 3
      Time,NOx (mg/m3)~08:00,1~08:01,2               | It is not clear
      Time,NOx,NOx ppm~08:00,1,2~08:01,1,2           | Several columns
      Time,NOx~09:00,1~09:01,2                       | none falls within a run
      Time,NOx~2026-03-10T08:00Z,1                   | clockShift
      """)
  void refusesWhatItWouldHaveToGuess(String log, String message) {
    assertThatThrownBy(() -> read("", lines(log)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEachEncoding(String charset) {
    assertThat(series("", ("Chaudière 2\n" + CLEAN).getBytes(Charset.forName(charset))))
        .isEqualTo("1.5 2.5 3.5");
  }

  private static byte[] export(boolean xls) throws IOException {
    try (Workbook book = xls ? new HSSFWorkbook() : new XSSFWorkbook()) {
      Row headings = book.createSheet("Export").createRow(1);
      headings.createCell(0).setCellValue("Time");
      headings.createCell(1).setCellValue("NOₓ [ppm]");
      for (int minute = 0; minute < 30; minute++) {
        Row row = headings.getSheet().createRow(2 + minute);
        Books.set(row.createCell(0), 46091 + (480 + minute) / 1440.0, "m/d/yy h:mm");
        row.createCell(1).setCellValue(1.5 + minute);
      }
      headings.getSheet().getRow(3).getCell(1).setCellErrorValue(FormulaError.NA.getCode());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsASpreadsheetsExportAndReportsItsGaps(boolean xls) throws IOException {
    assertThat(series("", export(xls))).isEqualTo("1.5 gap 3.5");
    assertThat(read("", export(xls)).logged())
        .singleElement()
        .extracting(LoggedReading::gaps, LoggedReading::markers)
        .containsExactly(1, List.of("#N/A (1)"));
  }

  @Test
  void theHashCoversLogsAndSettings() {
    Input log = text("a.csv", CLEAN);

    assertThat(
            Stream.<List<Input>>of(
                    List.of(),
                    List.of(log),
                    List.of(text("a.csv", CLEAN + "\n")),
                    List.of(log, ReadSettings.parse("day-first", null, false).asPart()))
                .map(parts -> DocumentReader.read(document(""), parts).sha256()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aDocumentOpensNoPathInARequestAndNoneOutsideItsFolder(@TempDir Path folder)
      throws IOException {
    Path log = Files.writeString(folder.resolve("a.csv"), CLEAN);
    Attachments inFolder =
        Attachments.NONE.beside(Files.createDirectory(folder.resolve("test")).resolve("test.yaml"));

    assertThatThrownBy(() -> DocumentReader.read(document("{file: '" + log + "'}"), List.of()))
        .hasMessageContaining("was not handed in");
    assertThatThrownBy(() -> DocumentReader.read(document("{file: ../a.csv}"), inFolder))
        .hasMessageContaining("outside");
  }

  @Test
  void logsAndMappingsInAFolderAreNoDocuments(@TempDir Path folder) throws IOException {
    Path document = Files.write(folder.resolve("test.yaml"), document("{file: odd.xls}").bytes());
    Path stranger =
        Files.write(
            folder.resolve("z.xls"),
            Books.changed(
                export(true),
                book -> Books.labelled(book, "Export", "NOₓ [ppm]").setCellValue("Ch 1")));
    Files.copy(stranger, folder.resolve("odd.xls"));
    Files.write(folder.resolve("export.xlsx"), export(false));
    Files.writeString(folder.resolve("ours.yaml"), "# Ours\nmapping: []\n");

    assertThat(TestFiles.in(List.of(folder))).containsExactly(document, stranger);
  }

  @Test
  void theExampleGivesTheResultsOfItsAverages() {
    Ran ran = Ran.command("validate", "fixtures/logged", "--format", "json");

    assertThat(ran.exit()).isZero();
    assertThat(Ran.command("validate", "fixtures/logged").out())
        .contains("Run 2 NOx: 60 of 60 readings");
    assertThat(ran.json().path("results").findValuesAsText("value"))
        .isEqualTo(
            Ran.command("validate", "fixtures/boiler.json", "--format", "json")
                .json()
                .path("results")
                .findValuesAsText("value"));
  }
}
