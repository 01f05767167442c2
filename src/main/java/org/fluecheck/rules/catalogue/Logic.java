package org.fluecheck.rules.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;

/**
 * What one DRL file offers to catalogues.
 *
 * @param situations those that it notes, with their meanings from the YAML file beside it
 * @param decides the measures that it decides
 */
public record Logic(String file, Map<String, String> situations, Set<String> decides) {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|(?m)^\\s*//[^\\n]*");
  private static final Pattern NOTED = Pattern.compile("\\.note\\(\\s*\"([^\"]+)\"");
  private static final Pattern DECIDED = Pattern.compile("\\.decide\\(\\s*\"([^\"]+)\"");

  /** The YAML file beside a DRL file. */
  record Glossary(@Field("what each situation means") Map<String, String> situations) {}

  /** Reads each DRL file's names, and reports those that it and its glossary do not share. */
  static Map<String, Logic> readAll(RuleFiles files, List<RuleProblem> problems) {
    Map<String, Logic> all = new TreeMap<>();
    files
        .under("logic/", ".drl")
        .forEach(
            (file, drl) -> {
              String stem = file.substring(0, file.length() - ".drl".length());
              String code = COMMENT.matcher(drl).replaceAll("");
              Map<String, String> meanings = glossary(stem + ".yaml", files, problems);
              Set<String> noted = names(NOTED, code);
              noted.stream()
                  .filter(name -> !meanings.containsKey(name))
                  .forEach(
                      name ->
                          problems.add(
                              new RuleProblem(
                                  file,
                                  null,
                                  "It notes the situation \""
                                      + name
                                      + "\", which "
                                      + stem
                                      + ".yaml does not describe.")));
              meanings.keySet().stream()
                  .filter(name -> !noted.contains(name))
                  .forEach(
                      name ->
                          problems.add(
                              new RuleProblem(
                                  stem + ".yaml",
                                  null,
                                  "No rule in "
                                      + file
                                      + " notes the situation \""
                                      + name
                                      + "\".")));
              all.put(
                  stem.substring("logic/".length()),
                  new Logic(file, meanings, names(DECIDED, code)));
            });
    return all;
  }

  private static Map<String, String> glossary(
      String file, RuleFiles files, List<RuleProblem> problems) {
    String text = files.texts().get(file);
    try {
      return text == null ? Map.of() : SourceText.yaml(text).bind(Glossary.class).situations();
    } catch (RefusedException e) {
      e.errors().forEach(error -> problems.add(RuleProblem.of(file, error)));
      return Map.of();
    }
  }

  private static Set<String> names(Pattern call, String code) {
    return call.matcher(code)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
