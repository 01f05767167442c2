package org.fluecheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.render.Format;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how reports are written, and where to. */
final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "One of ${COMPLETION-CANDIDATES}. By default that of --out's ending, else text.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "PATH",
      description = "Write to this file, or to a file for each input in this folder.")
  private @Nullable String out;

  @Option(
      names = "--all",
      description = "In text, also list what passed, was unchecked or does not apply.")
  private boolean all;

  /**
   * Opens the place for the reports on these inputs.
   *
   * @param attached further files that are read, which no report may replace either
   * @throws RefusedException if the options do not fit each other or the inputs
   */
  Output open(List<Path> inputs, List<Path> attached, Terminal terminal) {
    List<Path> read = Stream.concat(inputs.stream(), attached.stream()).toList();
    boolean many = inputs.size() > 1;
    Format chosen = Objects.requireNonNullElse(format, Format.TEXT);
    if (out == null || out.equals(TestFiles.STANDARD_INPUT)) {
      refuseMany(chosen, inputs);
      if (chosen.isBinary() && terminal.colour()) {
        throw new RefusedException(
            "A terminal cannot show " + chosen + ". Add --out report" + chosen.ending() + ".");
      }
      return Output.standard(chosen, all, many, terminal);
    }
    Path place = Path.of(out);
    Optional<Format> byEnding = Format.ofFile(out);
    if (Files.isDirectory(place)
        || out.endsWith("/")
        || out.endsWith(place.getFileSystem().getSeparator())
        || (many && byEnding.isEmpty() && !Files.exists(place))) {
      Map<Path, Path> targets = namesIn(place, inputs, chosen);
      refuseReplacing(targets.values(), read);
      return Output.files(chosen, all, targets, terminal);
    }
    chosen = formatOfFile(byEnding);
    refuseMany(chosen, inputs);
    refuseReplacing(List.of(place), read);
    return many
        ? Output.shared(chosen, all, place, terminal)
        : Output.files(chosen, all, Map.of(inputs.get(0), place), terminal);
  }

  private Format formatOfFile(Optional<Format> byEnding) {
    if (format == null) {
      return byEnding.orElseThrow(
          () ->
              new RefusedException(
                  "The format of "
                      + out
                      + " cannot be told from its name. Give --format, or end the name in one of "
                      + Stream.of(Format.values())
                          .map(Format::ending)
                          .collect(Collectors.joining(", "))
                      + ", or in / for a folder."));
    }
    if (byEnding.isPresent() && byEnding.get() != format) {
      throw new RefusedException(
          "--format "
              + format
              + " does not fit "
              + out
              + ". End the name in "
              + format.ending()
              + ".");
    }
    return format;
  }

  private static void refuseMany(Format format, List<Path> inputs) {
    if (inputs.size() > 1 && !format.takesMany()) {
      throw new RefusedException(
          "--format "
              + format
              + " prints one report, but there are "
              + inputs.size()
              + " inputs. Use --format jsonl, csv or junit, or give --out a folder.");
    }
  }

  /** Each report is named after its input, with a number where two would share a name. */
  private static Map<Path, Path> namesIn(Path folder, List<Path> inputs, Format format) {
    Map<Path, Path> targets = new HashMap<>();
    Set<String> taken = new HashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Path input : new LinkedHashSet<>(inputs)) {
      String stem =
          input.toString().equals(TestFiles.STANDARD_INPUT)
              ? "report"
              : String.valueOf(input.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
      String name = stem;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = stem + "-" + (uses.merge(stem, 1, Integer::sum) + 1);
      }
      targets.put(input, folder.resolve(name + format.ending()));
    }
    return targets;
  }

  private static void refuseReplacing(Collection<Path> targets, List<Path> read) {
    Set<Path> kept = read.stream().map(OutputOptions::real).collect(Collectors.toSet());
    for (Path target : targets) {
      if (kept.contains(real(target))) {
        throw new RefusedException(
            "The report would replace the input " + target + ". Give --out another place.");
      }
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize();
    }
  }
}
