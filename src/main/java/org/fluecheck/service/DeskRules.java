package org.fluecheck.service;

import java.nio.file.Path;
import java.util.List;
import org.fluecheck.Validator;
import org.fluecheck.amend.RulesInService;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.store.Amendments;
import org.fluecheck.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * The rules in service: the rules folder, with the amendments published in the store laid over it.
 */
public final class DeskRules {
  private final Store store;
  private final RulesInService rules;

  DeskRules(@Nullable Path folder, Store store) {
    this.store = store;
    this.rules =
        new RulesInService(
            folder,
            () -> {
              Amendments.Published published = store.amendments().published();
              return new RulesInService.Overlay(published.mark(), published.files());
            });
  }

  /**
   * The rules for one request to keep to its end. On a shared database they include whatever any
   * instance has published up to this moment.
   *
   * @throws Problem if a published amendment cannot be put into service here
   */
  public RulesInService.Version current() {
    if (store.database().shared()) {
      catchUp();
    }
    if (rules.behind()) {
      throw Problem.unavailable(
          "A published amendment does not fit this instance's rules folder. See /q/health.");
    }
    return rules.current();
  }

  public Validator validator() {
    return current().validator();
  }

  /** The rules that were last put into service, whatever has gone wrong since. */
  public RulesInService.Version last() {
    return rules.current();
  }

  /** The catalogues of {@link #last}, to look things up in. */
  public RuleBook book() {
    return last().validator().rules();
  }

  /** Why the latest change was refused; empty if it was not. */
  public List<RuleProblem> problems() {
    return rules.problems();
  }

  /** Takes in new publications. */
  public void catchUp() {
    rules.catchUpTo(store.amendments().mark());
  }

  /** Whether something was published that is not in service, so that no verdict may be given. */
  boolean behind() {
    return rules.behind();
  }

  void lookAtFolder() {
    rules.lookAtFolder();
  }
}
