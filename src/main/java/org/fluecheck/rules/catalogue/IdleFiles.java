package org.fluecheck.rules.catalogue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.Spelling;

/**
 * Finds what a rules folder holds to no effect. None of it stops the rules from being used, but
 * each is likely to be a slip that leaves a requirement unapplied.
 */
public final class IdleFiles {
  private static final Pattern READ =
      Pattern.compile(
          "(regulators|methods|amendments)/.*\\.yaml|logic/[^/]*\\.(drl|yaml)|examples/.*");
  private static final Pattern STAGE = Pattern.compile("^\\s*agenda-group\\s+\"([^\"]*)\"");
  private static final List<String> STAGES =
      List.of(
          "situations",
          "limits",
          "statuses",
          "approvals",
          "consequences",
          "verdicts",
          "permit runs",
          "compliance");

  private IdleFiles() {}

  /** Files that nothing reads, DRL that no catalogue uses, and DRL rules that can never fire. */
  public static List<RuleProblem> in(RuleBook book) {
    List<RuleProblem> problems = new ArrayList<>();
    for (String file : book.files().texts().keySet()) {
      if (!READ.matcher(file).matches() && !RuleFiles.isCases(file)) {
        problems.add(
            new RuleProblem(
                file,
                null,
                "It is in none of regulators/, methods/, amendments/, logic/ and examples/."));
      }
    }
    List<Edition> editions = editionsOf(book);
    book.vocabulary()
        .logic()
        .forEach(
            (name, logic) -> {
              String drl = Objects.requireNonNull(book.files().texts().get(logic.file()));
              problems.addAll(unknownStages(logic.file(), drl));
              if (name.equals(EditionResolver.CORE)
                  || editions.stream()
                      .anyMatch(edition -> edition.catalogue().logic().contains(name))) {
                problems.addAll(unusedNames(logic, drl, namesIn(editions), book.files()));
              } else {
                problems.add(
                    new RuleProblem(
                        logic.file(),
                        null,
                        "No catalogue names \""
                            + name
                            + "\" under \"logic\". Its rules fire all the same, so name it or remove it."));
              }
            });
    return problems;
  }

  private static List<Edition> editionsOf(RuleBook book) {
    return Stream.concat(
            book.editions().values().stream().flatMap(List::stream),
            book.amendments().stream()
                .map(FiledAmendment::amendment)
                .flatMap(
                    each -> book.ruleSet(each.regulator(), each.effective()).editions().stream()))
        .distinct()
        .toList();
  }

  /** The situations and measures that catalogues rest on. */
  private static Set<String> namesIn(List<Edition> editions) {
    Set<String> names = new HashSet<>();
    for (Requirement rule :
        editions.stream().flatMap(each -> each.requirements().stream()).toList()) {
      names.addAll(rule.entry().exempt());
      names.addAll(rule.entry().variants().keySet());
      for (Criterion criterion : rule.criteria()) {
        names.add(criterion.measure().name());
        names.addAll(criterion.check().when());
        names.addAll(criterion.check().unless());
        names.addAll(criterion.check().only().keySet());
      }
    }
    return names;
  }

  private static List<RuleProblem> unusedNames(
      Logic logic, String drl, Set<String> used, RuleFiles files) {
    String allDrl = String.join("\n", files.under("", ".drl").values());
    List<RuleProblem> problems = new ArrayList<>();
    for (String name :
        Stream.concat(logic.situations().keySet().stream(), logic.decides().stream()).toList()) {
      String quoted = "\"" + name + "\"";
      boolean readByDrl =
          Pattern.compile("(?<!note\\(|decide\\()" + Pattern.quote(quoted)).matcher(allDrl).find();
      if (!used.contains(name) && !readByDrl) {
        int line = (int) drl.substring(0, drl.indexOf(quoted) + 1).lines().count();
        problems.add(
            new RuleProblem(
                logic.file(),
                line,
                "No catalogue entry uses " + quoted + ", which this rule gives."));
      }
    }
    return problems;
  }

  private static List<RuleProblem> unknownStages(String file, String drl) {
    List<RuleProblem> problems = new ArrayList<>();
    List<String> lines = drl.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher stage = STAGE.matcher(lines.get(i));
      if (stage.find() && !STAGES.contains(stage.group(1))) {
        problems.add(
            new RuleProblem(
                file,
                i + 1,
                "There is no stage \""
                    + stage.group(1)
                    + "\", so this rule never fires."
                    + Spelling.suggestion(stage.group(1), STAGES)));
      }
    }
    return problems;
  }
}
