package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fluecheck.Fixtures;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Workbooks that are too large, damaged or unfinished. */
class WorkbookLimitsTest {
  static byte[] workbook(String before, String repeated, int times, String after)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      part(
          zip,
          "_rels/.rels",
          "<R><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></R>");
      part(
          zip,
          "xl/_rels/workbook.xml.rels",
          "<R><Relationship Id='s' Type='x/worksheet' Target='s.xml'/></R>");
      part(zip, "xl/workbook.xml", "<workbook><sheet name='Data' id='s'/></workbook>");
      part(zip, "xl/s.xml", before);
      byte[] piece = repeated.repeat(1000).getBytes(StandardCharsets.UTF_8);
      for (int i = 0; i < times / 1000; i++) {
        zip.write(piece);
      }
      zip.write(after.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private static void part(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <w>            | <row></row><row></row>               | 3100000 | </w>             | 64 MiB, once unzipped
      <w>            | <row><c><v>1</v></c></row>           | 151000  | </w>             | 150000 rows
      <w>            | <row><c r='XFD1'><v>1</v></c></row>  | 1000    | </w>             | 600000 cells
      <w><c><v>      | 1234567890                           | 30000   | </v></c></w>     | 262144 characters
      <w a='         | 1234567890                           | 200000  | '/>              | 1 MiB
      <w>            | <a>                                  | 1000    | </w>             | damaged
      <!DOCTYPE w [<!ENTITY e 'x'>]><w><c><v> | &e;         | 1000    | </v></c></w>     | damaged
      """)
  void refusesWhatIsPastALimit(
      String before, String repeated, int times, String after, String message) throws IOException {
    Input input = new Input("big.xlsx", workbook(before, repeated, times, after));

    assertThatThrownBy(() -> DocumentReader.read(input))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFormulaWithNoSavedResultIsNotZero() throws IOException {
    assertThat(
            Grid.allOf(workbook("<w><row><c><f>1+1</f><v/></c></row>", "", 0, "</w>"))
                .get(0)
                .cell(0, 0))
        .isEqualTo(org.fluecheck.read.cell.Cell.UNCALCULATED);
  }

  @ParameterizedTest
  @EnumSource(names = {"XLS", "XLSX"})
  void refusesAFileThatWasCutShort(Conversion.Form form) {
    byte[] whole = Books.written(Fixtures.document("boiler"), form);

    assertThatThrownBy(
            () -> DocumentReader.read(new Input("-", Arrays.copyOf(whole, whole.length / 2))))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("damaged");
  }
}
