package org.fluecheck.service;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Hands the desk to Quarkus, watches its rules and store, and closes it last. */
@Singleton
final class Lifecycle {
  private static final Logger LOG = Logger.getLogger(Lifecycle.class);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

  private final ScheduledExecutorService watcher = Executors.newScheduledThreadPool(2);

  @Produces
  @Singleton
  Desk desk() {
    return Server.desk();
  }

  void start(@Observes StartupEvent event, Desk desk) {
    watch(desk::lookAtStore);
    watch(desk.rules()::lookAtFolder);
  }

  /** Quarkus has let the requests under way finish by now. */
  void stop(@Observes ShutdownEvent event, Desk desk) {
    watcher.shutdownNow();
    desk.store().close();
    LOG.info("Stopped.");
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own faults, so as to go on.
  private void watch(Runnable look) {
    watcher.scheduleWithFixedDelay(
        () -> {
          try {
            look.run();
          } catch (RuntimeException | VirtualMachineError e) {
            LOG.errorf("Looking for changes failed: %s", e.toString());
          }
        },
        0,
        BETWEEN_LOOKS.toMillis(),
        TimeUnit.MILLISECONDS);
  }
}
