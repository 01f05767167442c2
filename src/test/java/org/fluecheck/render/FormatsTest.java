package org.fluecheck.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fluecheck.Fixtures;
import org.fluecheck.render.html.HtmlReport;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

/** Each format, read back by a parser of its kind. */
class FormatsTest {
  private static final String AWKWARD = "=1+1 <script>&\"' {x} Завод 東京";
  private static final Style ALONE = new Style("drift.json", false, false, false);
  private static final Report REPORT = Fixtures.validate(awkward(), "carb");

  private static ObjectNode awkward() {
    ObjectNode document = Fixtures.document("failing/drift");
    document.put("id", AWKWARD + "\u0001");
    ((ObjectNode) document.at("/runs/0")).put("id", "<i>東");
    return document;
  }

  @Test
  void thePageKeepsUsersWordsAsTextAndHoldsEveryFinding() throws Exception {
    Document page = xml(Format.HTML.render(REPORT, ALONE));
    assertThat(at(page, "//h1")).startsWith("✗ invalid").contains(AWKWARD);
    assertThat(at(page, "count(//script | //i | //@style | //@src | //link)")).isEqualTo("0");
    assertThat(at(page, "count(//*[@id='fc-findings']//tr)"))
        .isEqualTo("" + REPORT.findings().size());
    assertThat(at(page, "count(//a[not(substring(@href, 2) = //@id)])")).isEqualTo("0");
    assertThat(at(page, "count(//figure[contains(figcaption, 'drift')]/svg)")).isEqualTo("1");
  }

  @Test
  void aVoidRunsFailuresAreMarkedAndAnAbsurdIntervalIsStillDrawn() throws Exception {
    ObjectNode document = Fixtures.document("boiler");
    Fixtures.set(document, "/runs/2/void", "pump failed");
    Fixtures.set(
        document, "/runs/2/instrumental/readings/NOx", "{interval: 1e25 min, values: [500, 501]}");
    Document page = xml(Format.HTML.render(Fixtures.validate(document, "carb"), ALONE));
    assertThat(at(page, "//*[contains(@class, 'fc-card fc-edge-fail')]//th"))
        .isEqualTo("run 3 (void), NOx");
    assertThat(at(page, "//svg[contains(@aria-label, 'NOx')]")).contains("Readings");
  }

  @Test
  void theFragmentIsOneElementWithNoStylesOfItsOwn() throws Exception {
    Document fragment =
        xml(HtmlReport.fragment(REPORT, "drift.json").getBytes(StandardCharsets.UTF_8));
    assertThat(fragment.getDocumentElement().getTagName()).isEqualTo("article");
    assertThat(at(fragment, "count(//style | //@style | //script)")).isEqualTo("0");
  }

  @Test
  void thePdfHasPageNumbersHashesAndASignOffAndLosesNoCharacter() throws IOException {
    byte[] bytes = Format.PDF.render(REPORT, ALONE);
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
          .contains(
              "Page 1 of " + pdf.getNumberOfPages(),
              REPORT.provenance().inputSha256(),
              REPORT.provenance().rulesSha256())
          .contains("Reviewed by", "Завод", "[U+6771][U+4EAC]", "written as their Unicode numbers");
    }
    assertThat(Format.PDF.render(REPORT, ALONE)).isEqualTo(bytes);
  }

  @Test
  void theWorkbookHoldsNoFormulaAndPutsFailuresFirst() throws IOException {
    try (XSSFWorkbook book =
        new XSSFWorkbook(new ByteArrayInputStream(Format.XLSX.render(REPORT, ALONE)))) {
      List<Cell> cells = new ArrayList<>();
      book.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
      assertThat(cells).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
      assertThat(cells).anyMatch(cell -> cell.toString().startsWith(AWKWARD));
      assertThat(book.getSheet("Findings").getLastRowNum()).isEqualTo(REPORT.findings().size());
      assertThat(book.getSheet("Findings").getRow(1).getCell(0).toString()).isEqualTo("fail");
    }
  }

  @Test
  void theWorkbookTakesNothingFromTheClock() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(Format.XLSX.render(REPORT, ALONE)))) {
      assertThat(zip.getNextEntry().getTimeLocal().getYear()).isEqualTo(2000);
    }
  }

  @Test
  void csvHasARowForEachFindingAndDisarmsFormulas() {
    List<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(text(Format.CSV, REPORT)).stream().toList();
    assertThat(rows).hasSameSizeAs(REPORT.findings());
    assertThat(rows.get(0).getField("test")).startsWith("'" + AWKWARD);
    assertThat(rows.get(0).getField("verdict")).isEqualTo("invalid");
  }

  @Test
  void junitFailsTheVerdictAndEachFailure() throws Exception {
    Document suites = xml(Format.JUNIT.render(REPORT, ALONE));
    long failed =
        REPORT.findings().stream()
            .filter(finding -> finding.status().compareTo(Status.MISSING) >= 0)
            .count();
    assertThat(at(suites, "count(//failure)"))
        .isEqualTo(at(suites, "//testsuite/@failures"))
        .isEqualTo("" + (failed + 1));
    assertThat(at(suites, "//testcase[@name='verdict']/failure/@type")).isEqualTo("invalid");
  }

  @Test
  void junitDoesNotFailATestForItsVoidRun() throws Exception {
    ObjectNode document = Fixtures.document("full");
    Fixtures.set(document, "/partial", "true");
    Fixtures.set(document, "/runs/2/void", "pump failed");
    Fixtures.set(document, "/runs/2/instrumental/readings/NOx/average", "500");
    Document suites = xml(Format.JUNIT.render(Fixtures.validate(document, "carb"), ALONE));
    assertThat(at(suites, "count(//failure)")).isEqualTo("0");
    assertThat(at(suites, "//skipped[starts-with(@message, 'fail')]/@message")).contains("void");
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "HTML", "CSV", "JUNIT"})
  void waiversAndPermitLimitsShow(Format format) {
    Report report = Fixtures.validate(Fixtures.document("failing/permit"), "carb");
    assertThat(text(format, report).replaceAll("\\s+", " "))
        .contains(report.waivers().get(0).reference(), report.compliance().get(0).title());
  }

  private static String text(Format format, Report report) {
    return new String(format.render(report, ALONE), StandardCharsets.UTF_8);
  }

  private static Document xml(byte[] bytes) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  private static String at(Document document, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, document);
  }
}
