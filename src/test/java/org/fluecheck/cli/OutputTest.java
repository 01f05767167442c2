package org.fluecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  private static final String BOILER = "fixtures/boiler.json";
  private static final String DRIFT = "fixtures/failing/drift.json";

  @TempDir Path folder;

  @Test
  void theEndingPicksTheFormatAndTheVerdictTheExitCode() {
    Path page = folder.resolve("new/report.HTML");
    Ran ran = Ran.command("validate", DRIFT, "--out", page.toString());
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.out()).isEmpty();
    assertThat(ran.err()).contains("invalid");
    assertThat(page).content(StandardCharsets.UTF_8).startsWith("<!DOCTYPE html>");
  }

  @Test
  void manyInputsShareOneJunitFileThatAlsoHoldsRefusals() throws Exception {
    Path file = folder.resolve("all.xml");
    assertThat(
            Ran.command("validate", BOILER, "absent.json", DRIFT, "--out", file.toString()).exit())
        .isEqualTo(2);
    var suites = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(suites.getElementsByTagName("testsuite").getLength()).isEqualTo(3);
    assertThat(suites.getElementsByTagName("error").getLength()).isEqualTo(1);
    assertThat(folder.toFile().list()).containsExactly("all.xml");
  }

  @Test
  void csvOfManyInputsHasOneHeading() {
    assertThat(Ran.command("validate", BOILER, DRIFT, "--format", "csv").out())
        .containsOnlyOnce("runVerdict")
        .contains(BOILER, DRIFT);
  }

  @Test
  void inAFolderInputsOfOneNameGetAReportEach() throws IOException {
    Path twin = Files.copy(Path.of(DRIFT), folder.resolve("boiler.json"));
    Path reports = folder.resolve("reports");
    Ran.command(
        "validate", BOILER, twin.toString(), "--format", "html", "--out", reports.toString());
    assertThat(reports.toFile().list()).containsExactlyInAnyOrder("boiler.html", "boiler-2.html");
  }

  @Test
  void aReportNeverReplacesItsInput() throws IOException {
    Path input = Files.copy(Path.of(BOILER), folder.resolve("boiler.json"));
    assertThat(
            Ran.command(
                    "validate", input.toString(), "--format", "json", "--out", folder.toString())
                .err())
        .contains("would replace the input");
    assertThat(input).hasSameBinaryContentAs(Path.of(BOILER));
  }

  @Test
  void aRefusedInputLeavesAnEarlierReportAndSaysSo() throws IOException {
    Path earlier = Files.writeString(folder.resolve("report.pdf"), "earlier");
    assertThat(Ran.command("validate", "absent.json", "--out", earlier.toString()).err())
        .contains("earlier run");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void optionsThatDoNotFitAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    assertThat(Ran.command("validate", BOILER, "--out", folder + "/r.doc").err())
        .contains("cannot be told");
    assertThat(Ran.command("validate", BOILER, "--format", "csv", "--out", folder + "/r.pdf").err())
        .contains("does not fit");
    assertThat(Ran.command("validate", BOILER, DRIFT, "--out", folder + "/r.pdf").err())
        .contains("a folder");
    assertThat(Ran.command("validate", BOILER, "--out", file + "/r.csv").err())
        .contains("cannot be written");
  }
}
