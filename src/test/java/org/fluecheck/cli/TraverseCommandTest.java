package org.fluecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraverseCommandTest {
  private static final String CLEAR = " --from-disturbance 100ft --to-disturbance 100ft";

  private static Ran traverse(String arguments) {
    return Ran.command(("traverse " + arguments).strip().split(" "));
  }

  /** One column of the table of points, counted from the right. */
  private static String column(Ran ran, int fromRight) {
    return ran.out()
        .lines()
        .filter(line -> line.matches(" {2}\\d+ .*"))
        .map(line -> line.split(" +"))
        .map(cells -> cells[cells.length - fromRight])
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "12, 4.4 14.6 29.6 70.4 85.4 95.6",
    "16, 3.2 10.5 19.4 32.3 67.7 80.6 89.5 96.8",
    "24, 2.1 6.7 11.8 17.7 25.0 35.6 64.4 75.0 82.3 88.2 93.3 97.9"
  })
  void givesThePublishedPercentagesOfTheDiameter(int points, String percentages) {
    assertThat(column(traverse("--diameter 100in --points " + points + CLEAR), 3))
        .isEqualTo(percentages);
  }

  @ParameterizedTest
  @CsvSource({
    "--diameter 24in --from-disturbance 16ft --to-disturbance 4ft, '8 points, 4 from each of 2'",
    "--diameter 25in" + CLEAR + ", '12 points, 6 from each of 2'",
    "--diameter 48in, '16 points, 8 from each of 2'",
    "--diameter 48in --particulate, '24 points, 12 from each of 2'",
    "--diameter 48in --from-disturbance 7ft --to-disturbance 4ft, '40 points, 20 from each of 2'",
    "--width 20in --depth 20in" + CLEAR + ", '9 points, 3 from each of 3'",
    "--width 2m --depth 1m" + CLEAR + ", '12 points, 3 from each of 4'",
    "--width 1m --depth 2m" + CLEAR + ", '12 points, 4 from each of 3'",
    "--width 2m --depth 1m --ports 5" + CLEAR + ", '15 points, 3 from each of 5'",
    "--width 2m --depth 1m --ports 12 --points 36" + CLEAR + ", '36 points, 3 from each of 12'",
    "fixtures/measured-flow.json, '12 points, 6 from each of 2'"
  })
  void laysOutTheFewestPointsThatTheSiteAllows(String arguments, String expected) {
    Ran ran = traverse(arguments);
    assertThat(ran.exit()).isZero();
    assertThat(ran.out()).contains(expected);
  }

  @Test
  void movesPointsClearOfTheWallAndAddsThePortToEachMark() {
    Ran ran = traverse("--diameter 30in --points 24 --nozzle 1.25in --port-length 6in");
    assertThat(column(ran, 2)).startsWith("1.25 2.01 ").endsWith(" 27.99 28.75");
    assertThat(column(ran, 1)).startsWith("7.25 8.01 ");
    assertThat(ran.out()).contains("1 adjusted", "12 adjusted");
  }

  @Test
  void drawsEachPointInWellFormedSvg(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("points.svg");
    assertThat(
            Ran.command(
                    "traverse", "--width", "60 in", "--depth", "40 in", "--out", file.toString())
                .exit())
        .isZero();
    assertThat(
            javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("circle")
                .getLength())
        .isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource({
    "'', Give the stack's --diameter",
    "--width 3ft, Give the stack's --diameter",
    "--diameter 48, has no unit",
    "--diameter 0in, above zero",
    "--diameter 10in, at least 12 in",
    "--diameter 48in --width 3ft, not both",
    "--diameter 48in --points 12, takes 16 to 500 points",
    "--diameter 48in --points 18, multiple of four",
    "--diameter 48in --nozzle 30in, no room",
    "--width 3ft --depth 3ft --points 17, no matrix of 17 points",
    "--width 3ft --depth 3ft --ports 2, with 2 ports",
    "--diameter 48in --out test.json, must end in .svg"
  })
  void refusesWhatCannotBeLaidOut(String arguments, String reason) {
    Ran ran = traverse(arguments);
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains(reason);
    assertThat(ran.out()).isEmpty();
  }
}
