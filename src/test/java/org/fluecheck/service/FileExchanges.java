package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fluecheck.Fixtures;
import org.fluecheck.read.workbook.WorkbookWriter;
import org.fluecheck.render.Format;
import org.fluecheck.schema.Json;
import org.fluecheck.store.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The files that go in and come out. They run within {@link SingleUserIT}, to share its service.
 */
abstract class FileExchanges {
  static final String VALIDATE = "/api/v1/validate";

  @TempDir static Path folder;
  static Client client;

  @Test
  void takesLogsAsPartsAndNeverOpensAPath() throws IOException {
    ObjectNode test = Fixtures.document("boiler");
    ((ObjectNode) test.at("/runs/0/instrumental/readings")).remove("NOx");
    byte[] log =
        IntStream.range(0, 60)
            .mapToObj(minute -> "10/03/2026 08:%02d:00,%d%n".formatted(minute, 40 + minute % 2 * 2))
            .collect(Collectors.joining("", "Time,NOx [ppm]\n", ""))
            .getBytes(StandardCharsets.UTF_8);
    test.withArray("runs").remove(2);
    test.withArray("runs").remove(1);
    Form.Part[] parts = {
      new Form.Part("file", "nox.csv", log),
      new Form.Part("file", "test.json", Json.compact(test)),
      Form.Part.of("dateOrder", "day-first")
    };

    Client.Reply stored = client.multipart("/api/v1/tests", parts).expect(201);
    assertThat(stored.json().at("/report/results").toString()).contains("(41 - 0.25)");
    assertThat(stored.json().get("files").toString())
        .isEqualTo("[\"test.json\",\"nox.csv\",\"settings.json\"]");
    client.multipart("/api/v1/tests", parts[1], parts[2], parts[0]).expect(200);

    Files.write(folder.resolve("nox.csv"), log);
    for (String path : List.of("nox.csv", folder.resolve("nox.csv").toString())) {
      test.putArray("logs").addObject().put("file", path);
      assertThat(client.post(VALIDATE, test).expect(400).at("/detail"))
          .contains("was not handed in");
    }
  }

  @Test
  void writesTheFormatThatIsAccepted() {
    Map.of(
            "*/*",
            "{",
            "text/html, */*;q=0.1",
            "<!DOCTYPE html",
            "application/json;q=0.2, application/pdf",
            "%PDF",
            "application/json;q=0, text/*",
            "VALID",
            "application/xml",
            "<?xml",
            Format.XLSX.mediaType(),
            "PK")
        .forEach(
            (accept, start) ->
                assertThat(
                        client
                            .with("Accept", accept)
                            .post(VALIDATE, Fixtures.document("boiler"))
                            .expect(200)
                            .text()
                            .strip())
                    .as(accept)
                    .startsWith(start));
    assertThat(
            client
                .with("Accept", "text/html")
                .post(VALIDATE + "?format=csv", Fixtures.document("boiler"))
                .header("Content-Type"))
        .startsWith("text/csv");
    client.with("Accept", "image/png").post(VALIDATE, Fixtures.document("boiler")).expect(406);
  }

  @Test
  void takesAWorkbookAndPointsToItsCells() {
    byte[] workbook = WorkbookWriter.filled(Specimens.drifted(), false);
    Client.Reply report = client.post(VALIDATE, "application/octet-stream", workbook).expect(200);
    assertThat(report.at("/verdict")).isEqualTo("invalid");
    assertThat(report.json().findValues("cells").toString()).containsPattern("![A-Z]+\\d+");
    assertThat(client.multipart(VALIDATE, new Form.Part("upload", "day 1.xlsx", workbook)).text())
        .isEqualTo(report.text());
    assertThat(
            client
                .post(
                    VALIDATE + "?regulator=carb",
                    Format.XLSX.mediaType(),
                    client.get("/template").response().body())
                .text())
        .doesNotContain("\"verdict\": \"valid\"");
  }

  @Test
  void draftsAnAmendmentFromAWorkbookAndFromNoOtherFile() throws IOException {
    byte[] exported =
        client.get("/amendments/workbook?regulator=carb").expect(200).response().body();
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(exported))) {
      for (Row row : workbook.getSheet("Limits")) {
        List<org.apache.poi.ss.usermodel.Cell> cells =
            StreamSupport.stream(row.spliterator(), false).toList();
        if (cells.stream().anyMatch(cell -> cell.toString().equals("analyzer.drift"))) {
          cells.stream()
              .filter(cell -> cell.toString().matches("3(\\.0)?"))
              .forEach(cell -> cell.setCellValue(2.5));
        }
      }
      workbook.write(edited);
    }
    Function<byte[], Client.Reply> draft =
        file ->
            client.multipart(
                "/api/v1/amendments",
                new Form.Part("workbook", "rules.xlsx", file),
                Form.Part.of("effective", "2027-01-01"),
                Form.Part.of("reason", "Tighter"));

    assertThat(draft.apply(edited.toByteArray()).expect(201).at("/redline/0/after"))
        .contains("at most 2.5 %");
    assertThat(draft.apply(exported).expect(400).at("/detail")).contains("changes nothing");
    draft.apply("rule \"mine\" when then end".getBytes(StandardCharsets.UTF_8)).expect(400);
  }
}
