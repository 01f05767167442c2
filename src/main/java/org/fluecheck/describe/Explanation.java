package org.fluecheck.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/** One rule, as each regulator's methods have it, for a terminal. */
public final class Explanation {
  private Explanation() {}

  /**
   * Explains a rule. Methods that share a variant word for word are named together.
   *
   * @throws RefusedException if none of the regulators has it
   */
  public static String of(String rule, List<RegulatorRules> regulators) {
    Map<RuleDescription, List<String>> variants = new LinkedHashMap<>();
    Set<String> known = new TreeSet<>();
    for (RegulatorRules regulator : regulators) {
      for (RegulatorRules.MethodRules method : regulator.methods()) {
        for (RuleDescription description : method.rules()) {
          known.add(description.id());
          if (description.id().equals(rule)) {
            variants
                .computeIfAbsent(description, same -> new ArrayList<>())
                .add(
                    regulator.regulator()
                        + ": "
                        + method.edition().method()
                        + " ("
                        + method.edition().edition()
                        + ")");
          }
        }
      }
    }
    if (variants.isEmpty()) {
      throw new RefusedException(
          "There is no rule \"" + rule + "\"." + Spelling.suggestion(rule, known));
    }
    return variants.entrySet().stream()
        .map(variant -> explain(variant.getKey(), variant.getValue()))
        .collect(Collectors.joining("\n"));
  }

  private static String explain(RuleDescription rule, List<String> methods) {
    StringBuilder text = new StringBuilder(Plain.hanging("", rule.id() + ": " + rule.title()));
    text.append(Plain.hanging("  Under:       ", String.join("; ", methods)))
        .append(Plain.hanging("  Section:     ", rule.section()))
        .append(
            Plain.hanging(
                "  Level:       ",
                Spelling.of(rule.level())
                    + (rule.approvable() ? "; a deviation may be approved" : "")))
        .append(Plain.hanging("  Rule:        ", rule.message()));
    rule.checks().forEach(check -> text.append(Plain.hanging("  Check:       ", check)));
    rule.exceptions()
        .forEach(exception -> text.append(Plain.hanging("  Exception:   ", exception)));
    Optional.ofNullable(rule.reading())
        .ifPresent(words -> text.append(Plain.hanging("  Our reading: ", words)));
    Optional.ofNullable(rule.unconfirmed())
        .ifPresent(words -> text.append(Plain.hanging("  Unconfirmed: ", words)));
    return text.append(Plain.hanging("  Remedy:      ", rule.remedy())).toString();
  }
}
