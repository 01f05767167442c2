package org.fluecheck.amend;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.fluecheck.Validator;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a long-running program judges by: a rules folder, with stored amendments laid over
 * it. A change to either is checked, then swapped in whole; one that is broken leaves the working
 * rules in service. A request takes {@link #current} once, and keeps it to its end.
 */
public final class RulesInService {
  private static final Logger LOG = Logger.getLogger(RulesInService.class.getName());

  private final @Nullable Path folder;
  private final Supplier<Overlay> stored;
  private volatile Version version;
  private volatile List<RuleProblem> problems = List.of();
  private volatile long markTried;
  private RuleFiles working;
  private @Nullable RuleFiles seen;
  private @Nullable RuleFiles tried;

  /**
   * Amendments that are kept outside the folder.
   *
   * @param mark rises whenever the files change
   */
  public record Overlay(long mark, SortedMap<String, String> files) {
    public static final Overlay NONE = new Overlay(0, Collections.emptySortedMap());
  }

  /**
   * One version of the rules.
   *
   * @param mark which overlay it includes
   */
  public record Version(Validator validator, long mark, Instant since) {}

  /**
   * Puts the first rules into service.
   *
   * @param folder absent for the built-in rules
   * @throws BrokenRulesException if they cannot be used
   */
  public RulesInService(@Nullable Path folder, Supplier<Overlay> stored) {
    this.folder = folder;
    this.stored = stored;
    working = folder == null ? RuleFiles.builtIn() : RuleFiles.read(folder);
    tried = working;
    Overlay overlay = stored.get();
    markTried = overlay.mark();
    version = new Version(Validator.of(laidOver(working, overlay)), markTried, Instant.now());
  }

  public Version current() {
    return version;
  }

  /** Why the latest change was refused; empty if it was not. */
  public List<RuleProblem> problems() {
    return problems;
  }

  /** Whether a stored amendment could not be put into service. */
  public boolean behind() {
    return markTried > version.mark();
  }

  /** Takes in the stored amendments, if this mark is newer than the last one tried. */
  public void catchUpTo(long mark) {
    if (mark > markTried) {
      synchronized (this) {
        if (mark > markTried) {
          swap(working);
          // The folder's own fault, if it has one, is to be reported again.
          tried = working;
        }
      }
    }
  }

  /**
   * Takes in the folder once it has changed and then stood still between two looks, so that files
   * that are saved together come into service together. Call it every second or so.
   */
  public synchronized void lookAtFolder() {
    if (folder == null) {
      return;
    }
    try {
      RuleFiles files = RuleFiles.read(folder);
      if (files.equals(seen) && !files.equals(tried)) {
        swap(files);
        tried = files;
      }
      seen = files;
    } catch (BrokenRulesException e) {
      tried = null;
      refuse(e);
    }
  }

  private void swap(RuleFiles files) {
    Overlay overlay = stored.get();
    try {
      Validator changed = version.validator().with(laidOver(files, overlay));
      List<RuleProblem> faults = files.equals(working) ? List.of() : Rehearsal.faultsOf(changed);
      if (!faults.isEmpty()) {
        throw new BrokenRulesException(faults);
      }
      version = new Version(changed, overlay.mark(), Instant.now());
      working = files;
      problems = List.of();
      LOG.info("Rules " + version.validator().rules().sha256() + " are now in service.");
    } catch (BrokenRulesException e) {
      refuse(e);
    }
    markTried = overlay.mark();
  }

  private void refuse(BrokenRulesException broken) {
    if (!broken.problems().equals(problems)) {
      LOG.severe(
          "The changed rules cannot be used; the working ones stay in service.\n"
              + broken.getMessage());
    }
    problems = broken.problems();
  }

  /** Neither of two different files of one name may silently hide the other. */
  private static RuleFiles laidOver(RuleFiles files, Overlay overlay) {
    List<RuleProblem> faults = new ArrayList<>();
    overlay
        .files()
        .forEach(
            (file, text) -> {
              if (!file.endsWith(".yaml")) {
                faults.add(
                    new RuleProblem(
                        file, null, "Only YAML files may be laid over the rules folder."));
              } else if (!files.texts().getOrDefault(file, text).equals(text)) {
                faults.add(
                    new RuleProblem(
                        file,
                        null,
                        "Another amendment was published under this name. Give the one in the folder the day's next number, as in 2026-06-01-2.yaml."));
              }
            });
    if (!faults.isEmpty()) {
      throw new BrokenRulesException(faults);
    }
    return files.with(overlay.files());
  }
}
