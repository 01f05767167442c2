package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Figure;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.read.cell.AmbiguousException;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.DateReader;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.cell.NumberReader;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.read.workbook.WorkbookReader;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a file holds, it is read or refused with a reason. The ordinary build replays the seeds
 * and the finds kept in {@code ReadersFuzzTestInputs}.
 */
class ReadersFuzzTest {
  private static final Input LOGGED =
      input(
          "test.yaml",
          utf8(
              """
      analyzers: [{gas: NOx, unit: ppm}, {gas: O2, unit: '%'}]
      runs: [{id: '1', start: '2026-03-10T08:00:00', end: '2026-03-10T08:03:00'}]
      """));

  static Stream<byte[]> values() {
    return seeds(
        "0.02 cfm", "-40 °F", "1e-3 lb/MMBtu", "0.60 scm (21 scf)", "2026-03-10 08:00:00.5-08:00");
  }

  @MethodSource("values")
  @FuzzTest(maxDuration = "1m")
  void quantityOrTime(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    parsed(() -> Moment.parse(text))
        .ifPresent(time -> assertThat(Moment.parse(time.toString())).isEqualTo(time));
    parsed(() -> Printed.parse(text))
        .ifPresent(printed -> assertThat(printed.figures()).hasSizeBetween(1, 2));
    List<Unit> units = parsed(() -> Units.spelled(Figure.parse(text).unit())).orElse(List.of());
    for (Dimension dimension :
        Stream.concat(units.stream().map(Unit::dimension), Stream.of(Dimension.NUMBER)).toList()) {
      parsed(() -> Quantity.parse(text, dimension))
          .ifPresent(
              quantity ->
                  assertThat(Quantity.parse(quantity.toString(), dimension))
                      .isEqualByComparingTo(quantity));
    }
  }

  static Stream<byte[]> documents() throws IOException {
    List<byte[]> documents = new ArrayList<>();
    for (String name :
        List.of(
            "one-analyzer", "one-bag", "one-point-train", "one-traverse", "orsat", "even-audit")) {
      byte[] yaml = Files.readAllBytes(Path.of("rules/examples", name + ".yaml"));
      documents.addAll(List.of(yaml, Json.compact(input("seed.yaml", yaml).text().tree())));
    }
    return documents.stream();
  }

  @MethodSource("documents")
  @FuzzTest(maxDuration = "1m")
  void document(byte[] bytes) {
    readOrRefused(() -> DocumentReader.read(input("-", bytes)));
  }

  static Stream<byte[]> logs() {
    return seeds(
        "Time,NOx (ppm),O2 %,Status\n2026-03-10 08:00,1.5,4,OK\n2026-03-10 08:01,2.5,4,CAL\n2026-03-10 08:02,NAN,4,OK\n",
        "Datum;Uhrzeit;NOx [ppb]\r\n10.03.2026;08:00;1,5\r\n10.03.2026;8:01 AM;2,5\r\n",
        "\"TOA5\",\"s\"\n\"TIMESTAMP\",\"RECORD\",\"NOx_Avg\"\n\"TS\",\"RN\",\"ppm\"\n\"\",\"\",\"Avg\"\n\"2026-03-10 08:01:00\",1,1.5\n\"2026-03-10 08:02:00\",2,2\n",
        "flags no nox *\n08:00 03-10-26 D800500 9 1.5\n08:01 03-10-26 flags 54089100 no 1 nox 25000E-1\n",
        "LabVIEW Measurement\t\nDate\t2026/03/10\nTime\t08:00:00,0\nY_Unit_Label\tppm\nX0\t0,0\nDelta_X\t60,0\nX_Value\tNOx\tComment\n\t1,500\n\t2,500\n");
  }

  @MethodSource("logs")
  @FuzzTest(maxDuration = "1m")
  void log(byte[] bytes) {
    readOrRefused(() -> DocumentReader.read(LOGGED, List.of(input("log.csv", bytes))));
  }

  static Stream<byte[]> cells() {
    return seeds(
        "A08:00",
        "Q3/10/2026 8:00 AM",
        "a1,234.5",
        "m46091.5",
        "z20 °C",
        "~#N/A",
        "0Run 1",
        "5< 0.1 %");
  }

  @MethodSource("cells")
  @FuzzTest(maxDuration = "1m")
  void cell(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8).replaceFirst("(?s).", "");
    parsed(() -> Optional.ofNullable(new NumberReader(null).read(text)));
    parsed(() -> Optional.ofNullable(new DateReader(null).read(text)));
    parsed(() -> Optional.ofNullable(new DateReader(Log.DateOrder.DAY_FIRST).read(text)));
    assertThat(Label.of(Cell.of(text)).stem()).isNotNull();
  }

  /** The first byte picks which cells of a filled workbook are typed over. */
  @MethodSource("cells")
  @FuzzTest(maxDuration = "1m")
  void workbookCell(byte[] bytes) {
    if (bytes.length < 2) {
      return;
    }
    int pick = Byte.toUnsignedInt(bytes[0]);
    Cell typed = Cell.of(new String(bytes, 1, bytes.length - 1, StandardCharsets.UTF_8));
    AtomicInteger count = new AtomicInteger();
    List<Grid> sheets = new ArrayList<>();
    for (Grid sheet : Filled.SHEETS) {
      NavigableMap<Integer, List<Cell>> rows = new TreeMap<>(sheet.rows());
      rows.replaceAll(
          (index, row) ->
              row.stream()
                  .map(
                      cell ->
                          !cell.isBlank() && count.getAndIncrement() % 256 == pick ? typed : cell)
                  .toList());
      sheets.add(new Grid(sheet.name(), rows, false));
    }
    readOrRefused(() -> WorkbookReader.read(sheets, ReadSettings.NONE).bind());
  }

  static Stream<byte[]> sheets() {
    return seeds(
        "<w><row r='1'><c t='inlineStr'><is><t>Time</t></is></c><c r='B1' t='str'><v>NOx</v></c></row>"
            + "<row><c t='d'><v>2026-03-10T08:00:00</v></c><c><f>1</f><v>1.5</v></c></row>"
            + "<row><c s='0'><v>46091.33402778</v></c><c t='n'><v>2E0</v></c><c t='b'><v>1</v></c></row></w>");
  }

  @MethodSource("sheets")
  @FuzzTest(maxDuration = "1m")
  void worksheet(byte[] xml) throws IOException {
    byte[] workbook =
        WorkbookLimitsTest.workbook(new String(xml, StandardCharsets.UTF_8), "", 0, "");
    readOrRefused(() -> DocumentReader.read(LOGGED, List.of(input("log.xlsx", workbook))));
    readOrRefused(() -> DocumentReader.read(input("test.xlsx", workbook)));
  }

  private static void readOrRefused(Runnable reading) {
    try {
      reading.run();
    } catch (RefusedException e) {
      assertThat(e.errors())
          .isNotEmpty()
          .allMatch(error -> !error.message().isBlank() && !error.message().equals("null"));
    }
  }

  private static <T> Optional<T> parsed(Supplier<T> parsing) {
    try {
      return Optional.of(parsing.get());
    } catch (IllegalArgumentException e) {
      // The JDK's own complaints are not worded for users.
      if (e.getClass() != IllegalArgumentException.class && !(e instanceof AmbiguousException)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static Stream<byte[]> seeds(String... texts) {
    return Stream.of(texts).map(ReadersFuzzTest::utf8);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static Input input(String name, byte[] bytes) {
    return new Input(name, bytes);
  }

  /** Made only if it is needed, since it loads POI. */
  private static final class Filled {
    static final List<Grid> SHEETS =
        Grid.allOf(
            Books.written(Fixtures.tree(Path.of("fixtures/metric.json")), Conversion.Form.XLSX));
  }
}
