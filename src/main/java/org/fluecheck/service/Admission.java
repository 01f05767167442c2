package org.fluecheck.service;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Keeps the service within its means: what it cannot take on now is refused, not piled up. */
public final class Admission {
  /** What any request may hold without being counted against the memory for uploads. */
  static final long SMALL = 128 * 1024;

  private final int maxRequests;
  private final long maxBytes;
  private final Duration patience;
  private final Semaphore processors;
  private final AtomicInteger requests = new AtomicInteger();
  private long bytes;

  /** One request's share, until it is closed. */
  public final class Ticket implements AutoCloseable {
    private long read;
    private long held;
    private volatile boolean closed;

    /**
     * Accounts for more of the request's body. One large upload alone is always let through.
     *
     * @throws Problem if others hold too much
     */
    void took(int more) {
      read += more;
      if (read <= SMALL) {
        return;
      }
      synchronized (Admission.this) {
        if (closed || (bytes + more > maxBytes && bytes > held)) {
          release();
          throw busy();
        }
        held += more;
        bytes += more;
      }
    }

    /**
     * Does heavy work in its turn, first come, first served, unless the caller has gone by then.
     *
     * @throws Problem if the turn is too long in coming
     */
    <T> T compute(Supplier<T> work) {
      awaitTurn();
      try {
        if (closed) {
          throw busy();
        }
        return work.get();
      } finally {
        processors.release();
      }
    }

    @Override
    public void close() {
      synchronized (Admission.this) {
        if (!closed) {
          closed = true;
          release();
          requests.decrementAndGet();
        }
      }
    }

    private void release() {
      bytes -= held;
      held = 0;
    }
  }

  /**
   * Sets the limits.
   *
   * @param maxBytes the memory for uploads under way
   * @param jobs how many requests may compute at once
   * @param patience how long one waits for its turn to
   */
  Admission(int maxRequests, long maxBytes, int jobs, Duration patience) {
    this.maxRequests = maxRequests;
    this.maxBytes = maxBytes;
    this.patience = patience;
    this.processors = new Semaphore(jobs, true);
  }

  /**
   * Lets a request in.
   *
   * @throws Problem if too many are under way
   */
  public Ticket admit() {
    if (requests.incrementAndGet() > maxRequests) {
      requests.decrementAndGet();
      throw busy();
    }
    return new Ticket();
  }

  private void awaitTurn() {
    try {
      if (!processors.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw busy();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy();
    }
  }

  int underWay() {
    return requests.get();
  }

  private static Problem busy() {
    return Problem.unavailable("The service is busy. Try again shortly.");
  }
}
