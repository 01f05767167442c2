package org.fluecheck.rules.catalogue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;

/** Reads every profile under {@code regulators/}. */
final class ProfileLoader {
  static final String FOLDER = "regulators/";

  private ProfileLoader() {}

  /** The profiles by id, each with what it extends filled in. */
  static Map<String, Profile> load(RuleFiles files, List<RuleProblem> problems) {
    Map<String, Profile> written = new TreeMap<>();
    files
        .under(FOLDER, ".yaml")
        .forEach(
            (file, text) -> {
              try {
                Profile profile = SourceText.yaml(text).bind(Profile.class);
                if (file.equals(fileOf(profile))) {
                  written.put(profile.id(), profile);
                } else {
                  problems.add(
                      new RuleProblem(
                          file,
                          null,
                          "The profile \""
                              + profile.id()
                              + "\" belongs in "
                              + fileOf(profile)
                              + "."));
                }
              } catch (RefusedException e) {
                e.errors().forEach(error -> problems.add(RuleProblem.of(file, error)));
              }
            });
    Map<String, Profile> whole = new TreeMap<>();
    written.forEach((id, profile) -> whole.put(id, filledIn(profile, written, problems)));
    return whole;
  }

  static String fileOf(Profile profile) {
    return Profile.fileOf(profile.id());
  }

  private static Profile filledIn(
      Profile profile, Map<String, Profile> written, List<RuleProblem> problems) {
    Profile whole = profile;
    Set<String> seen = new HashSet<>(Set.of(profile.id()));
    String next = profile.base();
    while (next != null) {
      Profile base = written.get(next);
      if (base == null || !seen.add(next)) {
        problems.add(
            new RuleProblem(
                fileOf(profile),
                null,
                "It extends \"" + next + "\", which is absent, is broken, or extends it in turn."));
        break;
      }
      whole = whole.over(base);
      next = base.base();
    }
    return whole;
  }
}
