package org.fluecheck.rules.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fluecheck.rules.RuleProblem;
import org.kie.api.builder.Message;

/**
 * Places the DRL compiler's errors in the files that a person wrote. Drools gives a line for bad
 * syntax only: for a bad condition it gives the file, and for a bad consequence a line of the Java
 * that it generated. Those are placed at the DRL line that shares their rarest names.
 */
final class DrlErrors {
  private static final Pattern SOURCE =
      Pattern.compile("(?s)Java source of (\\S+) in error:\\R(.*)");
  private static final Pattern NAME = Pattern.compile("\"[^\"\\n]*\"|[$\\w]+");
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "\\s*(//|/?\\*|package\\b|rule\\b|agenda-group\\b|salience\\b|(when|then|end)?\\s*$).*");
  private static final Pattern GENERATED =
      Pattern.compile(" for the type (Lambda|Rule)\\w*[0-9A-Fa-f]{32}\\w*");

  /** How many lines on either side settle which of several like lines is meant. */
  private static final int NEIGHBOURS = 3;

  private final SortedMap<String, String> drl;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<String, List<String>> generated = new HashMap<>();

  private record Line(String file, int number, Set<String> names) {}

  private DrlErrors(SortedMap<String, String> drl) {
    this.drl = drl;
    drl.forEach(
        (file, text) -> {
          List<String> written = text.lines().toList();
          for (int i = 0; i < written.size(); i++) {
            if (!NOT_CODE.matcher(written.get(i)).matches()) {
              lines.add(new Line(file, i + 1, namesIn(written.get(i))));
            }
          }
        });
    lines.forEach(line -> line.names().forEach(name -> uses.merge(name, 1, Integer::sum)));
  }

  static List<RuleProblem> locate(List<Message> errors, SortedMap<String, String> drl) {
    DrlErrors placer = new DrlErrors(drl);
    List<Message> faults = new ArrayList<>();
    for (Message error : errors) {
      Matcher source = SOURCE.matcher(error.getText());
      if (source.matches()) {
        placer.generated.put(source.group(1), source.group(2).lines().toList());
      } else {
        faults.add(error);
      }
    }
    List<RuleProblem> placed =
        (faults.isEmpty() ? errors : faults).stream().map(placer::locate).distinct().toList();
    // After a syntax error the parser also says, of no line, that it gave up.
    return placed.stream()
        .filter(
            problem ->
                problem.line() != null
                    || !problem.message().startsWith("Parser returned a null")
                    || placed.size() == 1)
        .toList();
  }

  private RuleProblem locate(Message error) {
    String path = String.valueOf(error.getPath()).replace(DrlCompiler.RESOURCES, "");
    String text = GENERATED.matcher(error.getText().strip()).replaceAll("");
    if (drl.containsKey(path)) {
      if (error.getLine() > 0 || text.startsWith("Parser returned a null")) {
        return new RuleProblem(path, error.getLine() > 0 ? error.getLine() : null, text);
      }
      return placed(text, text.replace('"', ' '), "", path);
    }
    List<String> java = generated.getOrDefault(String.valueOf(error.getPath()), List.of());
    int at = error.getLine() - 1;
    if (at < 0 || at >= java.size()) {
      return placed(text, text, "", "logic/");
    }
    List<String> around =
        java.subList(Math.max(0, at - NEIGHBOURS), Math.min(java.size(), at + NEIGHBOURS + 1));
    return placed(text, java.get(at), String.join("\n", around), "logic/");
  }

  private RuleProblem placed(String message, String clue, String surroundings, String within) {
    Set<String> names = namesIn(clue);
    Set<String> nearby = namesIn(surroundings);
    return lines.stream()
        .filter(line -> line.file().startsWith(within) && likeness(line, names) > 0)
        // Messages spell out class names, which would draw every error to an import.
        .filter(line -> line.names().contains("import") == names.contains("import"))
        .min(
            Comparator.comparingDouble((Line line) -> -likeness(line, names))
                .thenComparingDouble(line -> -likenessAround(line, nearby)))
        .map(line -> new RuleProblem(line.file(), line.number(), message))
        .orElseGet(() -> new RuleProblem(within, null, message));
  }

  /** A name counts for less the more lines have it. */
  private double likeness(Line line, Set<String> names) {
    return line.names().stream()
        .filter(names::contains)
        .mapToDouble(name -> 1.0 / uses.getOrDefault(name, 1))
        .sum();
  }

  private double likenessAround(Line line, Set<String> names) {
    return lines.stream()
        .filter(
            other ->
                other.file().equals(line.file())
                    && Math.abs(other.number() - line.number()) <= NEIGHBOURS)
        .mapToDouble(other -> likeness(other, names))
        .sum();
  }

  private static Set<String> namesIn(String code) {
    return NAME.matcher(code)
        .results()
        .map(match -> match.group())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
