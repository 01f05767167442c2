package org.fluecheck.amend.commands;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fluecheck.Validator;
import org.fluecheck.amend.Impact;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.ReadOptions;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.cli.Terminal;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules impact}. */
@Command(
    name = "impact",
    description = {
      "Replays tests under old and new rules, and lists each verdict and finding that changes.",
      "Unless --old is given, it shows what the latest amendment would do to them."
    })
final class ImpactCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();
  @Mixin private ReadOptions reading = new ReadOptions();

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A test document, or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--amendment",
      paramLabel = "ID",
      description = "Another amendment than the latest; see rules list.")
  private @Nullable String amendment;

  @Option(names = "--old", paramLabel = "RULES", description = Side.FORM)
  private @Nullable String old;

  @Option(
      names = "--new",
      paramLabel = "RULES",
      description = "As --old; by default the rules in use.")
  private String now = "";

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description =
          "Judge each test as if made on this day. For an amendment, its effective date by default.")
  private @Nullable LocalDate asOf;

  @Option(
      names = "--as-dated",
      description = "Judge each test on its own date, as with --old by default.")
  private boolean asDated;

  @Option(
      names = "--regulator",
      paramLabel = "ID",
      description = "Judge under this regulator, whichever a document names.")
  private @Nullable String regulator;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, or jsonl for a line on every test.")
  private Output format = Output.TEXT;

  private enum Output {
    TEXT,
    JSONL
  }

  @Override
  public Integer call() {
    if ((asDated && asOf != null) || (old != null && amendment != null)) {
      throw new RefusedException(
          "Give --as-of or --as-dated, and --old or --amendment, but not both.");
    }
    Terminal terminal = Fluecheck.terminalOf(spec);
    PrintStream heading = format == Output.JSONL ? terminal.err() : terminal.out();
    Side after = Side.parse(now, rules::book);
    Side before = old == null ? null : Side.parse(old, rules::book);
    String under = regulatorOf(before, after);
    LocalDate date = asOf;
    if (before == null) {
      Amended amended = Amended.in(after.book(), amendment, under);
      heading.print(
          Plain.hanging(
              "Amendment " + amended.filed().id() + ": ", amended.filed().amendment().reason()));
      before = new Side(amended.before(), null, after.date());
      date =
          asDated || asOf != null || after.date() != null
              ? asOf
              : amended.filed().amendment().effective();
      after = new Side(amended.within(after.book()), null, after.date());
    }
    Validator newer = Validator.of(after.book().files());
    Impact impact =
        new Impact(
            newer.with(before.book().files()).with(before.atItsDate()),
            newer.with(after.atItsDate()));
    if (date != null) {
      heading.println("Each test is judged as if it were dated " + date + ".\n");
      impact = impact.asOf(date);
    } else if (before.date() == null && after.date() == null) {
      heading.println(
          "Each test is judged on its own date, so a later amendment leaves it alone; see --as-of.\n");
    }
    return new Replaying(impact, under, format == Output.JSONL, terminal)
        .run(paths, reading)
        .code();
  }

  private @Nullable String regulatorOf(@Nullable Side before, Side after) {
    List<String> named =
        Stream.of(regulator, before == null ? null : before.regulator(), after.regulator())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (named.size() > 1) {
      throw new RefusedException("To judge a test under two regulators, use fluecheck compare.");
    }
    return named.isEmpty() ? null : named.get(0);
  }
}
