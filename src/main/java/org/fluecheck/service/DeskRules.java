package org.fluecheck.service;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fluecheck.Validator;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.store.Amendments;
import org.fluecheck.store.Store;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The rules in service: the rules folder with the published amendments laid over it. A change to
 * either is checked, then swapped in whole. DRL comes from the folder only.
 */
public final class DeskRules {
  private static final Logger LOG = Logger.getLogger(DeskRules.class);

  private final @Nullable Path folder;
  private final Store store;
  private volatile InService inService;
  private volatile List<RuleProblem> problems = List.of();
  private volatile long markTried;
  private RuleFiles working;
  private @Nullable RuleFiles seen;
  private @Nullable RuleFiles tried;

  /**
   * One version of the rules.
   *
   * @param mark which publications it includes
   */
  public record InService(Validator validator, long mark, Instant since) {}

  DeskRules(@Nullable Path folder, Store store) {
    this.folder = folder;
    this.store = store;
    working = folder == null ? RuleFiles.builtIn() : RuleFiles.read(folder);
    tried = working;
    Amendments.Published published = store.amendments().published();
    markTried = published.mark();
    inService = new InService(Validator.of(amended(working, published)), markTried, Instant.now());
  }

  /**
   * The rules for one request to keep to its end. On a shared database they include whatever any
   * instance has published up to this moment.
   *
   * @throws Problem if a published amendment cannot be put into service here
   */
  public InService current() {
    if (store.database().shared()) {
      catchUp();
    }
    if (behind()) {
      throw Problem.unavailable(
          "A published amendment does not fit this instance's rules folder. See /q/health.");
    }
    return inService;
  }

  public Validator validator() {
    return current().validator();
  }

  /** The rules that were last put into service, whatever has gone wrong since. */
  public InService last() {
    return inService;
  }

  /** Why the latest change was refused; empty if it was not. */
  public List<RuleProblem> problems() {
    return problems;
  }

  /** Whether something was published that is not in service, so that no verdict may be given. */
  boolean behind() {
    return markTried > inService.mark();
  }

  /** Takes in new publications. */
  public void catchUp() {
    long mark = store.amendments().mark();
    if (mark > markTried) {
      synchronized (this) {
        if (mark > markTried) {
          swap(working);
        }
      }
    }
  }

  /** Takes in the folder, once it has changed and then stood still between two looks. */
  void lookAtFolder() {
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

  private synchronized void swap(RuleFiles files) {
    Amendments.Published published = store.amendments().published();
    try {
      inService =
          new InService(
              inService.validator().with(amended(files, published)),
              published.mark(),
              Instant.now());
      working = files;
      problems = List.of();
      LOG.infof("Rules %s are now in service.", inService.validator().rules().sha256());
    } catch (BrokenRulesException e) {
      refuse(e);
    }
    markTried = published.mark();
  }

  private void refuse(BrokenRulesException broken) {
    if (!broken.problems().equals(problems)) {
      LOG.errorf(
          "The changed rules cannot be used; the working ones stay in service.%n%s",
          broken.getMessage());
    }
    problems = broken.problems();
  }

  private static RuleFiles amended(RuleFiles files, Amendments.Published published) {
    SortedMap<String, String> texts = new TreeMap<>(files.texts());
    texts.putAll(published.files());
    return new RuleFiles(texts);
  }
}
