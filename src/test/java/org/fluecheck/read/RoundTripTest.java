package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fluecheck.Fixtures;
import org.fluecheck.read.entry.Fields;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.read.workbook.WorkbookReader;
import org.fluecheck.read.workbook.WorkbookWriter;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every fixture comes back the same from each form, and after another program has saved it. */
class RoundTripTest {
  static List<Path> fixtures() throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("fixtures"))) {
      return all.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void keepsEveryDigitAndUnit(Path fixture) {
    JsonNode document = Fixtures.tree(fixture);
    for (Conversion.Form form : List.of(Conversion.Form.YAML, Conversion.Form.XLS)) {
      assertSame(new Input("copy." + Spelling.of(form), Books.written(document, form)), document);
    }
  }

  @Test
  void givesTheSameFindingsAfterLibreOfficeHasSavedIt(@TempDir Path folder) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "soffice"))),
        "LibreOffice (soffice) is not installed, so workbooks are not re-saved.");
    List<JsonNode> documents =
        Stream.concat(fixtures().stream().map(Fixtures::tree), Stream.of(awkward())).toList();
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("saved").toString()));
    for (int i = 0; i < documents.size(); i++) {
      command.add(
          Files.write(
                  folder.resolve(i + ".xlsx"),
                  Books.written(documents.get(i), Conversion.Form.XLSX))
              .toString());
    }
    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor())
        .isZero();

    for (int i = 0; i < documents.size(); i++) {
      Input saved = Input.of(folder.resolve("saved").resolve(i + ".xlsx"));
      assertSame(saved, documents.get(i));
      assertThat(
              Fixtures.VALIDATOR.validate(saved, "carb").findings().stream()
                  .map(finding -> finding.in(List.of())))
          .containsExactlyElementsOf(Fixtures.validate(documents.get(i), "carb").findings());
    }
  }

  @ParameterizedTest
  @EnumSource(Conversion.Form.class)
  void keepsWhatHasNoCellOfItsOwn(Conversion.Form form) {
    assertSame(new Input("copy." + Spelling.of(form), Books.written(awkward(), form)), awkward());
  }

  /** Guards fields that are yet to be added: each must get a cell that reads back. */
  @Test
  void everyFieldOfTheRecordsHasACell() {
    JsonNode document = sample(Fields.DOCUMENT);
    List<Grid> sheets = Grid.allOf(WorkbookWriter.filled(document, true));

    Draft draft = WorkbookReader.read(sheets, ReadSettings.NONE);

    assertThat(sheets).extracting(Grid::name).doesNotContain("Other fields");
    assertThat(draft.faults()).isEmpty();
    assertThat(draft.tree()).isEqualTo(document);
  }

  private static JsonNode sample(ValueType type) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (type instanceof ValueType.Block block) {
      ObjectNode object = nodes.objectNode();
      Fields.of(block).stream()
          .filter(field -> field.type() != ValueType.Simple.TREE)
          .forEach(field -> object.set(field.name(), sample(field.type())));
      return object;
    }
    if (type instanceof ValueType.ListOf list) {
      return nodes.arrayNode().add(sample(list.item()));
    }
    if (type instanceof ValueType.MapOf map) {
      return nodes.objectNode().set(sample(map.key()).asText(), sample(map.value()));
    }
    if (type instanceof ValueType.Measured measured) {
      return nodes.textNode(measured.dimension().example());
    }
    if (type instanceof ValueType.Choice choice) {
      return nodes.textNode(choice.constants().keySet().iterator().next());
    }
    return switch ((ValueType.Simple) type) {
      case FLAG -> nodes.booleanNode(true);
      case COUNT, NUMBER -> DecimalNode.valueOf(BigDecimal.TEN);
      case DATE -> nodes.textNode("2026-03-10");
      case TIME -> nodes.textNode("2026-03-10T08:00:00");
      default -> nodes.textNode("text");
    };
  }

  private static JsonNode awkward() {
    ObjectNode document =
        (ObjectNode)
            SourceText.yaml(
                    """
        id: "=1+1"
        date: "2026-03-10"
        notes: "two\\nlines, O₂ _x000D_ \\a"
        extensions: {job: [1.50, null, {"a/b": "007"}]}
        source: {facility: " padded ", unit: "#N/A", stack: {}, fuel: null}
        analyzers:
          - {gas: NOx, unit: ppm, range: 100.000, calibrations: [], biasChecks: [{}, {zero: 0.123456789012345678}]}
        runs:
          - {id: "a/b"}
          - id: "01"
            notes: "+SUM(A1)"
            start: "2026-03-10T08:00:30.5-08:00"
            end: "2026-03-10T08:05:30.5-08:00"
            instrumental:
              readings: {notes: kept, NOx: {interval: 1 min, values: [null, 1.10, null, -0.2, null]}}
            gasAnalysis:
              points: [{rate: 0.60 L/min, notes: first}, {rate: 0.02 cfm, point: "1-2"}]
        """)
                .tree();
    ((ObjectNode) document.path("extensions")).put("long", "word ".repeat(8000));
    return document;
  }

  private static void assertSame(Input copy, JsonNode document) {
    assertThat(values(DocumentReader.draft(copy, Attachments.NONE).tree(), ""))
        .as(copy.name())
        .containsExactlyInAnyOrderElementsOf(values(document, ""));
  }

  /** Each value as it is written, since trees take 1.50 and 1.5 for equal. */
  private static List<String> values(JsonNode node, String pointer) {
    if (node.isEmpty()) {
      return List.of(pointer + " " + new String(Json.compact(node), StandardCharsets.UTF_8));
    }
    return node.isArray()
        ? IntStream.range(0, node.size())
            .boxed()
            .flatMap(i -> values(node.get(i), pointer + "/" + i).stream())
            .toList()
        : node.propertyStream()
            .flatMap(field -> values(field.getValue(), pointer + "/" + field.getKey()).stream())
            .toList();
  }
}
