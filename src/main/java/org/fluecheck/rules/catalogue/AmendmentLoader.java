package org.fluecheck.rules.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.Spelling;

/** Reads every amendment under {@code amendments/}. */
final class AmendmentLoader {
  private static final List<String> AMENDABLE = List.of("rules", "constants", "tables", "rounding");

  private AmendmentLoader() {}

  /** The amendments that are well formed, oldest first. */
  static List<FiledAmendment> load(
      RuleFiles files, Map<String, Profile> profiles, List<RuleProblem> problems) {
    List<FiledAmendment> all = new ArrayList<>();
    files
        .under(Amendment.FOLDER, ".yaml")
        .forEach(
            (file, text) -> {
              if (RuleFiles.isCases(file)) {
                return;
              }
              try {
                all.add(read(file, SourceText.yaml(text), profiles));
              } catch (RefusedException e) {
                e.errors().forEach(error -> problems.add(RuleProblem.of(file, error)));
              }
            });
    all.sort(FiledAmendment.IN_ORDER);
    return List.copyOf(all);
  }

  private static FiledAmendment read(
      String file, SourceText source, Map<String, Profile> profiles) {
    Amendment amendment = source.bind(Amendment.class);
    List<InputError> errors = new ArrayList<>();
    String proper =
        Amendment.fileOf(
            amendment.regulator(), amendment.effective(), FiledAmendment.ordinalOf(file));
    if (!file.equals(proper)) {
      errors.add(
          new InputError("/effective", "By its regulator and date it belongs in " + proper + "."));
    }
    if (amendment.until() != null && amendment.until().isBefore(amendment.effective())) {
      errors.add(new InputError("/until", "The amendment ends before it starts."));
    }
    if (amendment.methods().isEmpty()) {
      errors.add(new InputError("/methods", "The amendment changes nothing."));
    }
    Profile profile = profiles.get(amendment.regulator());
    if (profile == null) {
      errors.add(
          new InputError(
              "/regulator",
              "There is no regulator \""
                  + amendment.regulator()
                  + "\"."
                  + Spelling.suggestion(amendment.regulator(), profiles.keySet())));
    } else {
      amendment.methods().forEach((method, patch) -> check(method, patch, profile, errors));
    }
    if (!errors.isEmpty()) {
      throw new RefusedException(source.locate(errors));
    }
    return new FiledAmendment(file, amendment);
  }

  private static void check(
      String method, JsonNode patch, Profile profile, List<InputError> errors) {
    String at = Binder.child("/methods", method);
    if (!profile.methods().containsValue(method)) {
      errors.add(
          new InputError(
              at,
              profile.id()
                  + " uses no method \""
                  + method
                  + "\"."
                  + Spelling.suggestion(method, profile.methods().values())));
    }
    String allowed = "An amendment holds blocks of " + String.join(", ", AMENDABLE) + ".";
    if (!patch.isObject()) {
      errors.add(new InputError(at, allowed));
    }
    for (Map.Entry<String, JsonNode> part : patch.properties()) {
      String partAt = Binder.child(at, part.getKey());
      if (!AMENDABLE.contains(part.getKey()) || !part.getValue().isObject()) {
        errors.add(new InputError(partAt, allowed));
      }
      // In a merge patch, a line left empty by mistake would drop a whole rule without a trace.
      part.getValue().properties().stream()
          .filter(item -> item.getValue().isNull())
          .forEach(
              item ->
                  errors.add(
                      new InputError(
                          Binder.child(partAt, item.getKey()),
                          "It is empty. Nothing can be removed whole; to end a rule, give it \"repealed\" and the reason.")));
    }
  }
}
