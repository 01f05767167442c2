package org.fluecheck.amend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.fluecheck.render.Plain;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.jspecify.annotations.Nullable;

/** How two sets of rules differ, in plain words. */
public record Redline(List<Line> lines) {

  /**
   * One difference.
   *
   * @param method the method's name; both names, if a measurement went from one to another
   * @param rule the rule's id and title, or which other part of the method it is
   * @param what the part of it that differs, such as "level"
   * @param before absent for what is new
   * @param after absent for what is gone
   */
  public record Line(
      String method, String rule, String what, @Nullable String before, @Nullable String after) {

    /** The difference as a sentence. */
    public String sentence() {
      String lead = StringUtils.capitalize(what);
      if (before == null || after == null) {
        return lead
            + (before == null ? " added: " + after : " removed: " + before)
            + stop(before == null ? after : before);
      }
      return lead + ": was " + before + "; now " + after + stop(after);
    }

    private static String stop(@Nullable String text) {
      return text != null && (text.endsWith(".") || text.endsWith(".\"")) ? "" : ".";
    }
  }

  private record Pair(@Nullable Edition before, @Nullable Edition after) {}

  /** Compares the methods that the two apply to each measurement. */
  public static Redline between(RuleSet before, RuleSet after) {
    Set<Pair> pairs = new LinkedHashSet<>();
    Set<String> measurements =
        union(before.profile().methods().keySet(), after.profile().methods().keySet());
    for (String measurement : measurements) {
      pairs.add(new Pair(editionFor(measurement, before), editionFor(measurement, after)));
    }
    Set<Line> lines = new LinkedHashSet<>();
    for (Pair pair : pairs) {
      Edition old = pair.before();
      Edition now = pair.after();
      if (old != null && now != null) {
        lines.addAll(compare(old, before.vocabulary(), now, after.vocabulary()));
      } else if (old != null
          && after.editions().stream().noneMatch(other -> other.id().equals(old.id()))) {
        lines.add(
            new Line(
                old.catalogue().name(),
                "The whole method",
                "method",
                old.catalogue().title(),
                null));
      } else if (now != null
          && before.editions().stream().noneMatch(other -> other.id().equals(now.id()))) {
        lines.add(
            new Line(
                now.catalogue().name(),
                "The whole method",
                "method",
                null,
                now.catalogue().title()));
      }
    }
    return new Redline(List.copyOf(lines));
  }

  /** The lines under a heading for each method and rule, for a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    Line last = null;
    for (Line line : lines) {
      boolean sameMethod = last != null && last.method().equals(line.method());
      if (!sameMethod) {
        text.append(Plain.line(line.method())).append('\n');
      }
      if (last == null || !sameMethod || !last.rule().equals(line.rule())) {
        text.append(Plain.hanging("  ", line.rule()));
      }
      text.append(Plain.hanging("    ", line.sentence()));
      last = line;
    }
    return text.toString();
  }

  private static @Nullable Edition editionFor(String measurement, RuleSet rules) {
    return rules.profile().methodFor(measurement).flatMap(rules::edition).orElse(null);
  }

  private static List<Line> compare(
      Edition old, Vocabulary oldWords, Edition now, Vocabulary newWords) {
    String name = now.catalogue().name();
    String method = old.id().equals(now.id()) ? name : old.catalogue().name() + " to " + name;
    List<Line> lines = new ArrayList<>();
    Map<String, Requirement> before = byId(old);
    Map<String, Requirement> after = byId(now);
    for (String id : union(before.keySet(), after.keySet())) {
      Requirement was = before.get(id);
      Requirement is = after.get(id);
      String rule = id + ": " + Objects.requireNonNull(is == null ? was : is).entry().title();
      if (was != null && is != null) {
        lines.addAll(differing(method, rule, Wording.of(was, oldWords), Wording.of(is, newWords)));
      } else {
        lines.add(
            new Line(
                method,
                rule,
                "rule",
                was == null ? null : Wording.summary(was, oldWords),
                is == null ? null : Wording.summary(is, newWords)));
      }
    }
    lines.addAll(
        differing(
            method,
            "Its constants and equations",
            Wording.of(old.catalogue()),
            Wording.of(now.catalogue())));
    return lines;
  }

  private static List<Line> differing(
      String method, String rule, Map<String, String> before, Map<String, String> after) {
    return union(before.keySet(), after.keySet()).stream()
        .filter(what -> !Objects.equals(before.get(what), after.get(what)))
        .map(what -> new Line(method, rule, what, before.get(what), after.get(what)))
        .toList();
  }

  private static Map<String, Requirement> byId(Edition edition) {
    Map<String, Requirement> rules = new LinkedHashMap<>();
    edition.requirements().forEach(rule -> rules.put(rule.id(), rule));
    return rules;
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    Set<String> both = new LinkedHashSet<>(one);
    both.addAll(other);
    return both;
  }
}
