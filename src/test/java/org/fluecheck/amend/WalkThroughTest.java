package org.fluecheck.amend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.cli.Ran;
import org.fluecheck.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Carries out docs/amending-rules.md: its commands, and its table of what to type. */
class WalkThroughTest {
  private static final Pattern STEP =
      Pattern.compile(
          "(?m)^\\$ \\./fluecheck (.*)\\n((?:(?![$`]).*\\n)*)|^\\| (\\w+) \\| ([^|]+) \\| ([A-Z]) \\| (.*) \\|$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final String WORKBOOK = "carb-rules.xlsx";
  private static final String RULES = "my-rules";

  @TempDir Path folder;

  @Test
  void eachStepPrintsWhatThePageSaysAndARunningServiceFollows() throws IOException {
    RulesInService service = null;
    for (MatchResult step :
        STEP.matcher(Files.readString(Path.of("docs/amending-rules.md"))).results().toList()) {
      if (step.group(1) == null) {
        Path workbook = folder.resolve(WORKBOOK);
        Files.write(
            workbook,
            new Editing(Files.readAllBytes(workbook))
                .type(step.group(3), step.group(4), step.group(5), step.group(6))
                .bytes());
      } else {
        assertThat(run(step.group(1))).as(step.group(1)).matches(expected(step.group(2)));
      }
      if (service == null) {
        service = new RulesInService(folder.resolve(RULES), () -> RulesInService.Overlay.NONE);
        assertThat(verdict(service, "2026-06-01")).isEqualTo(Verdict.VALID);
      }
    }
    service.lookAtFolder();
    service.lookAtFolder();

    assertThat(verdict(service, "2026-05-31")).isEqualTo(Verdict.VALID);
    assertThat(verdict(service, "2026-06-01")).isEqualTo(Verdict.INVALID);
  }

  private static Verdict verdict(RulesInService service, String date) {
    return service.current().validator().validate(Drafts.drifting(date), null).verdict();
  }

  private String run(String line) {
    Ran ran =
        Ran.command(
            WORD.matcher(line)
                .results()
                .map(word -> Objects.toString(word.group(1), word.group(2)))
                .map(
                    word ->
                        word.equals(RULES) || word.equals(WORKBOOK)
                            ? folder.resolve(word).toString()
                            : word)
                .toArray(String[]::new));
    assertThat(ran.exit())
        .as(line + "\n" + ran)
        .isIn(line.startsWith("validate") ? List.of(0, 1) : List.of(0));
    return (ran.out() + ran.err()).replace(folder + "/", "").replaceAll("\\s+", " ").strip();
  }

  private static Pattern expected(String shown) {
    return Pattern.compile(
        Stream.of(shown.replaceAll("\\s+", " ").split("\\.\\.\\.", -1))
            .map(part -> Pattern.quote(part.strip()))
            .collect(Collectors.joining(".*")));
  }
}
