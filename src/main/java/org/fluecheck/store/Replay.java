package org.fluecheck.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fluecheck.Validator;
import org.fluecheck.report.Report;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Validates stored revisions again under their stored rules. Stored DRL is code, and whoever could
 * write to the store could have written it, so it is compiled only if it is trusted from elsewhere.
 */
public final class Replay {
  private static final int STEP = 200;
  private static final int RULE_SETS_HELD = 16;

  private final Store store;
  private final Predicate<RuleFiles> trusted;
  private final Map<String, Optional<Validator>> validators = new HashMap<>();
  private @Nullable Validator last;

  /** How one revision came out. */
  public enum Outcome {
    /** The very same report. */
    IDENTICAL,
    /** The same verdicts, statuses and figures in other words, as after an upgrade. */
    EQUIVALENT,
    DIFFERENT,
    /** Not replayed, since its DRL is not trusted. */
    UNTRUSTED
  }

  /** One revision's outcome, with what differed if anything did. */
  public record Replayed(Revision revision, Outcome outcome, String difference) {}

  /** Takes a test of whether a stored rule set's DRL may be run. */
  public Replay(Store store, Predicate<RuleFiles> trusted) {
    this.store = store;
    this.trusted = trusted;
  }

  /** Trusts DRL that is, file for file, that of one of these rules folders. */
  public static Predicate<RuleFiles> logicOf(List<RuleFiles> known) {
    return stored ->
        known.stream().anyMatch(files -> files.under("", ".drl").equals(stored.under("", ".drl")));
  }

  public void all(Consumer<Replayed> each) {
    for (List<Revision> step = store.records().after(0, STEP);
        !step.isEmpty();
        step = store.records().after(step.get(step.size() - 1).id(), STEP)) {
      step.forEach(
          latest ->
              store
                  .records()
                  .revisions(latest.id())
                  .forEach(revision -> each.accept(replay(revision))));
    }
  }

  private Replayed replay(Revision revision) {
    try {
      Optional<Validator> validator = validatorFor(revision.rulesSha256());
      if (validator.isEmpty()) {
        return new Replayed(revision, Outcome.UNTRUSTED, "");
      }
      Report again =
          validator.get().validate(store.records().upload(revision).read(), revision.regulator());
      byte[] stored = store.records().reportJson(revision);
      if (again.verdict() != revision.verdict()) {
        return new Replayed(
            revision,
            Outcome.DIFFERENT,
            "it was stored as "
                + Spelling.of(revision.verdict())
                + " and is now "
                + Spelling.of(again.verdict()));
      }
      if (Arrays.equals(stored, Json.compact(again))) {
        return new Replayed(revision, Outcome.IDENTICAL, "");
      }
      Report before = StoredReport.read(stored);
      return substance(before).equals(substance(again))
          ? new Replayed(revision, Outcome.EQUIVALENT, "")
          : new Replayed(
              revision,
              Outcome.DIFFERENT,
              "its findings or results differ from those that "
                  + before.provenance().engine()
                  + " stored");
    } catch (RefusedException | BrokenRulesException | StoreException e) {
      return new Replayed(
          revision, Outcome.DIFFERENT, "it cannot be validated again: " + e.getMessage());
    }
  }

  private Optional<Validator> validatorFor(String rules) {
    if (validators.size() > RULE_SETS_HELD) {
      validators.clear();
    }
    return validators.computeIfAbsent(
        rules,
        sha256 -> Optional.of(store.records().rules(sha256)).filter(trusted).map(this::compile));
  }

  private Validator compile(RuleFiles files) {
    last = last == null ? Validator.of(files) : last.with(files);
    return last;
  }

  private static List<?> substance(Report report) {
    return List.of(
        report.verdict(),
        Revision.remarksOn(report),
        report.runs().stream().map(run -> List.of(run.id(), run.verdict())).toList(),
        report.findings().stream()
            .map(
                finding ->
                    Arrays.asList(
                        finding.rule(),
                        finding.run(),
                        finding.subject(),
                        finding.status(),
                        finding.observed() == null
                            ? null
                            : finding.observed().value().stripTrailingZeros()))
            .toList(),
        report.results().stream()
            .map(
                result ->
                    Arrays.asList(
                        result.name(),
                        result.run(),
                        result.subject(),
                        result.value().stripTrailingZeros(),
                        result.unit()))
            .toList());
  }
}
