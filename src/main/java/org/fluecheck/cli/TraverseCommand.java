package org.fluecheck.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.calculate.traverse.Duct;
import org.fluecheck.calculate.traverse.SiteCalculation;
import org.fluecheck.document.Site;
import org.fluecheck.document.Source;
import org.fluecheck.document.Stack;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Recorded;
import org.fluecheck.layout.PlanSvg;
import org.fluecheck.layout.PlanText;
import org.fluecheck.layout.TraversePlan;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Entry;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck traverse}. */
@Command(
    name = "traverse",
    description = "Lays out and draws the traverse points for a stack.",
    sortOptions = false,
    footer = {
      "",
      "Lengths take a unit: fluecheck traverse --diameter 48in --from-disturbance 26ft --to-disturbance 10ft"
    })
final class TraverseCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "0..1",
      paramLabel = "TEST",
      description = "A test document to take the stack and site from; options override it.")
  private @Nullable Path file;

  @Option(
      names = "--diameter",
      paramLabel = "LENGTH",
      converter = Length.class,
      description = "A circular stack's inside diameter.")
  private @Nullable Quantity diameter;

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      converter = Length.class,
      description = "The side of a rectangular stack that has the ports.")
  private @Nullable Quantity width;

  @Option(
      names = "--depth",
      paramLabel = "LENGTH",
      converter = Length.class,
      description = "The side that the probe travels along.")
  private @Nullable Quantity depth;

  @Option(
      names = "--from-disturbance",
      paramLabel = "LENGTH",
      converter = Length.class,
      description = "From the last bend, fan or change of section to the ports (B).")
  private @Nullable Quantity from;

  @Option(
      names = "--to-disturbance",
      paramLabel = "LENGTH",
      converter = Length.class,
      description = "From the ports to the next disturbance or the exit (A).")
  private @Nullable Quantity to;

  @Option(
      names = "--particulate",
      description = "For sampling particulate matter, not velocity alone.")
  private boolean particulate;

  @Option(
      names = "--nozzle",
      paramLabel = "LENGTH",
      converter = Length.class,
      description = "The nozzle's inside diameter.")
  private @Nullable Quantity nozzle;

  @Option(
      names = "--port-length",
      paramLabel = "LENGTH",
      converter = Length.class,
      description = "From the port's lip to the inside wall; added to each probe mark.")
  private @Nullable Quantity portLength;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The number of points; the fewest allowed by default.")
  private @Nullable Integer points;

  @Option(
      names = "--ports",
      paramLabel = "N",
      description = "The number of ports on a rectangular stack.")
  private @Nullable Integer ports;

  @Option(
      names = "--out",
      paramLabel = "FILE.svg",
      description = "Also write the drawing and table as SVG.")
  private @Nullable Path out;

  @Option(
      names = "--regulator",
      paramLabel = "ID",
      description = "Whose method to follow; the document's, else epa.")
  private @Nullable String regulator;

  @Mixin private RulesOption rules = new RulesOption();

  /** Reads a length that is not negative. */
  static final class Length implements CommandLine.ITypeConverter<Quantity> {
    @Override
    public Quantity convert(String text) {
      Quantity length;
      try {
        length = Quantity.parse(text, Dimension.LENGTH);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
      if (length.value().signum() < 0) {
        throw new CommandLine.TypeConversionException("A length cannot be negative.");
      }
      return length;
    }
  }

  @Override
  public void run() {
    Terminal terminal = Fluecheck.terminalOf(spec);
    Recorded<StackTest> test =
        new Recorded<>(
            file == null ? null : DocumentReader.read(TestFiles.open(file, terminal)).test(),
            "",
            "test");
    RuleSet ruleSet =
        rules
            .book()
            .ruleSet(
                Objects.requireNonNullElse(
                    or(regulator, test.valueOf(StackTest::regulator)), "epa"),
                Objects.requireNonNullElse(test.valueOf(StackTest::date), LocalDate.MAX));
    Edition method =
        ruleSet
            .profile()
            .methodFor(SiteCalculation.MEASUREMENT)
            .flatMap(ruleSet::edition)
            .orElseThrow(
                () ->
                    new RefusedException(
                        ruleSet.profile().name()
                            + " has no method for traverse points on the test's date."));

    Recorded<Source> source = test.get(StackTest::source);
    Recorded<Site> site = source.get(Source::site);
    TraversePlan plan =
        TraversePlan.of(
            Duct.of(stack(source.get(Source::stack)), method)
                .orElseThrow(
                    () ->
                        new RefusedException(
                            "Give the stack's --diameter, or its --width and --depth.")),
            new TraversePlan.Place(
                or(from, site.valueOf(Site::fromDisturbance)),
                or(to, site.valueOf(Site::toDisturbance)),
                particulate || Boolean.TRUE.equals(site.valueOf(Site::particulate)),
                or(nozzle, site.valueOf(Site::nozzleDiameter))),
            new TraversePlan.Choices(points, ports, portLength));

    String cited = cite(method, ruleSet.cite(method).notice());
    if (out != null) {
      write(out, PlanSvg.of(plan, cited));
    }
    terminal.out().print(PlanText.of(plan, cited));
  }

  private Recorded<Stack> stack(Recorded<Stack> recorded) {
    if (diameter != null && (width != null || depth != null)) {
      throw new RefusedException(
          "A stack has a --diameter, or a --width and a --depth, but not both.");
    }
    List<Quantity> given = Stream.of(diameter, width, depth).filter(Objects::nonNull).toList();
    if (given.stream().anyMatch(size -> size.value().signum() == 0)) {
      throw new RefusedException("The stack's size must be above zero.");
    }
    return given.isEmpty()
        ? recorded
        : new Recorded<>(
            new Stack(null, diameter, width, depth), recorded.pointer(), recorded.label());
  }

  private static String cite(Edition method, @Nullable String notice) {
    Entry count = method.catalogue().rules().get("traverse.point-count");
    String caution =
        count == null || count.unconfirmed() == null ? "" : " Unconfirmed: " + count.unconfirmed();
    return "By "
        + method.catalogue().name()
        + ", "
        + method.catalogue().edition()
        + "."
        + (notice == null ? "" : " " + notice)
        + caution;
  }

  private static void write(Path target, String svg) {
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new RefusedException(
          "The drawing is SVG, so the name given to --out must end in .svg.");
    }
    WholeFile.write(target, svg.getBytes(StandardCharsets.UTF_8));
  }

  private static <T> @Nullable T or(@Nullable T given, @Nullable T recorded) {
    return given != null ? given : recorded;
  }
}
