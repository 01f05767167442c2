package org.fluecheck.cli;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works through many inputs on every core, and hands the outcomes over in their order. */
public final class Batch {
  /** Enough to keep each core busy, few enough that memory does not grow with the batch. */
  private static final int AHEAD_FOR_EACH_CORE = 8;

  private Batch() {}

  /**
   * Runs {@code work} on each item in parallel, and {@code then} on each outcome in this thread.
   */
  public static <T, R> void run(
      List<T> items, Terminal terminal, Function<T, R> work, Consumer<R> then) {
    if (items.size() == 1) {
      then.accept(work.apply(items.get(0)));
      return;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Executors.newFixedThreadPool(cores);
    try (Progress progress = new Progress(items.size(), terminal)) {
      Queue<CompletableFuture<R>> underWay = new ArrayDeque<>();
      Iterator<T> waiting = items.iterator();
      while (waiting.hasNext() || !underWay.isEmpty()) {
        while (waiting.hasNext() && underWay.size() < cores * AHEAD_FOR_EACH_CORE) {
          T item = waiting.next();
          underWay.add(CompletableFuture.supplyAsync(() -> work.apply(item), workers));
        }
        R outcome = underWay.remove().join();
        progress.step(() -> then.accept(outcome));
      }
    } finally {
      workers.shutdownNow();
    }
  }
}
