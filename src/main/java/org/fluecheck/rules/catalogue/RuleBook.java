package org.fluecheck.rules.catalogue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fluecheck.calculate.Calculations;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Every regulator's profile and every method's editions, from one rules folder. */
public final class RuleBook {
  private final RuleFiles files;
  private final String sha256;
  private final Vocabulary vocabulary;
  private final Map<String, Profile> profiles;
  private final Map<String, List<Edition>> editions;

  private final List<FiledAmendment> amendments;
  private final AmendedEditions amended;
  private final @Nullable LocalDate fixedDate;

  private RuleBook(RuleFiles files, @Nullable RuleBook same, List<RuleProblem> problems) {
    this.files = files;
    this.sha256 = files.sha256();
    this.vocabulary =
        same != null
            ? same.vocabulary
            : new Vocabulary(Calculations.kinds(), Logic.readAll(files, problems));
    this.profiles = Collections.unmodifiableMap(ProfileLoader.load(files, problems));
    this.editions =
        same != null
            ? same.editions
            : Collections.unmodifiableMap(EditionLoader.load(files, vocabulary, problems));
    this.amendments = AmendmentLoader.load(files, profiles, problems);
    this.amended = new AmendedEditions(files, vocabulary, editions);
    this.fixedDate = null;
  }

  private RuleBook(
      RuleBook other, Map<String, List<Edition>> editions, @Nullable LocalDate fixedDate) {
    this.files = other.files;
    this.sha256 = other.sha256;
    this.vocabulary = other.vocabulary;
    this.profiles = other.profiles;
    this.editions = Collections.unmodifiableMap(editions);
    this.amendments = other.amendments;
    this.amended = other.amended;
    this.fixedDate = fixedDate;
  }

  /**
   * Reads and checks the catalogues and profiles. It does not compile the DRL.
   *
   * @throws BrokenRulesException with every fault
   */
  public static RuleBook of(RuleFiles files) {
    return read(files, null);
  }

  /**
   * The book of other files, which shares this one's methods if they are unchanged.
   *
   * @throws BrokenRulesException with every fault
   */
  public RuleBook with(RuleFiles other) {
    boolean same =
        Stream.of("methods/", "logic/")
            .allMatch(folder -> other.under(folder, "").equals(files.under(folder, "")));
    return read(other, same ? this : null);
  }

  private static RuleBook read(RuleFiles files, @Nullable RuleBook same) {
    List<RuleProblem> problems = new ArrayList<>();
    files
        .under("", ".yml")
        .keySet()
        .forEach(
            file ->
                problems.add(
                    new RuleProblem(
                        file, null, "Rule files end in .yaml; this one would not be read.")));
    RuleBook book = new RuleBook(files, same, problems);
    if (problems.isEmpty()) {
      book.checkProfiles(problems);
      book.profiles.forEach((id, profile) -> book.amended.add(profile, book.amendmentsOf(id)));
      problems.addAll(book.amended.problems());
    }
    if (!problems.isEmpty()) {
      throw new BrokenRulesException(problems);
    }
    return book;
  }

  /** This book with one edition in place of the one from the same file, to try a change out. */
  public RuleBook replacing(Edition edition) {
    Map<String, List<Edition>> changed = new TreeMap<>(editions);
    changed.computeIfPresent(
        edition.id(),
        (id, old) ->
            old.stream().map(each -> each.file().equals(edition.file()) ? edition : each).toList());
    return new RuleBook(this, changed, fixedDate);
  }

  /** This book with one day's rules for a test of any date, to see what past tests would meet. */
  public RuleBook asOf(LocalDate date) {
    return new RuleBook(this, editions, date);
  }

  /** Every regulator's amendments, oldest first. */
  public List<FiledAmendment> amendments() {
    return amendments;
  }

  /**
   * The amendments that bind a regulator, in the order that they apply in: inherited ones first.
   */
  public List<FiledAmendment> amendmentsOf(String regulator) {
    Profile profile = profiles.get(regulator);
    String base = profile == null ? null : profile.base();
    return Stream.concat(
            base == null ? Stream.empty() : amendmentsOf(base).stream(),
            amendments.stream().filter(each -> each.amendment().regulator().equals(regulator)))
        .toList();
  }

  public RuleFiles files() {
    return files;
  }

  public String sha256() {
    return sha256;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The regulators, by id. */
  public Map<String, Profile> profiles() {
    return profiles;
  }

  /** The ids of the regulators that are not mere examples. */
  public List<String> regulators() {
    return profiles.values().stream()
        .filter(profile -> !profile.example())
        .map(Profile::id)
        .toList();
  }

  /** Each method's editions, oldest first. */
  public Map<String, List<Edition>> editions() {
    return editions;
  }

  /**
   * What a regulator requires of a test on a date; {@link LocalDate#MAX} gives the newest rules.
   *
   * @throws RefusedException if there is no such regulator
   */
  public RuleSet ruleSet(String regulator, LocalDate date) {
    Profile profile = profiles.get(regulator);
    if (profile == null) {
      profile = profiles.get(regulator.toLowerCase(Locale.ROOT));
    }
    if (profile == null) {
      throw new RefusedException(
          List.of(
              new InputError(
                  "/regulator",
                  "There is no regulator \""
                      + regulator
                      + "\". The rules know "
                      + String.join(", ", profiles.keySet())
                      + ".")));
    }
    LocalDate day = fixedDate == null ? date : fixedDate;
    return new RuleSet(profile, day, editions, amended.on(profile.id(), day), vocabulary);
  }

  private void checkProfiles(List<RuleProblem> problems) {
    if (profiles.isEmpty()) {
      problems.add(
          new RuleProblem("regulators/", null, "The rules folder has no regulator's profile."));
    }
    for (Profile profile : profiles.values()) {
      String file = ProfileLoader.fileOf(profile);
      profile.methods().values().stream()
          .distinct()
          .filter(method -> !editions.containsKey(method))
          .forEach(
              method ->
                  problems.add(
                      new RuleProblem(
                          file,
                          null,
                          "There is no method \""
                              + method
                              + "\"."
                              + Spelling.suggestion(method, editions.keySet()))));
      if (profile.methodFor(Profile.GENERAL).isEmpty()) {
        problems.add(
            new RuleProblem(file, null, "It names no method for \"" + Profile.GENERAL + "\"."));
      }
    }
  }
}
