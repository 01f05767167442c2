package org.fluecheck.service;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.fluecheck.store.Store;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The service's parts, which are made and checked before Quarkus boots. */
public final class Desk {
  private static final Logger LOG = Logger.getLogger(Desk.class);

  private final Settings settings;
  private final Store store;
  private final DeskRules rules;
  private final Admission admission;
  private volatile boolean accounts;
  private volatile @Nullable String storeFault;

  Desk(Settings settings, Store store, @Nullable Path rulesFolder, boolean accounts) {
    this.settings = settings;
    this.store = store;
    this.accounts = accounts;
    this.rules = new DeskRules(rulesFolder, store);
    Runtime runtime = Runtime.getRuntime();
    this.admission =
        new Admission(
            settings.maxRequests(),
            runtime.maxMemory() / 8,
            runtime.availableProcessors() * 2,
            Duration.ofSeconds(15));
  }

  public Settings settings() {
    return settings;
  }

  public Store store() {
    return store;
  }

  public DeskRules rules() {
    return rules;
  }

  public Admission admission() {
    return admission;
  }

  /** False while this is a single user's tool. Once true, it stays so. */
  public boolean hasAccounts() {
    return accounts;
  }

  /** Why the store could not be read at the last look, if it could not. */
  Optional<String> storeFault() {
    return Optional.ofNullable(storeFault);
  }

  /** Notices what commands and other instances have stored. */
  void lookAtStore() {
    try {
      if (store.accounts().any()) {
        accounts = true;
      }
      rules.catchUp();
      storeFault = null;
    } catch (RuntimeException e) {
      if (storeFault == null) {
        LOG.error(e.getMessage());
      }
      storeFault = String.valueOf(e.getMessage());
    }
  }
}
