package org.fluecheck.bridge.recorder;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.render.Plain;

/** Repeats each job on a thread of its own, so that one dead instrument holds up no other. */
public final class Polling implements AutoCloseable {
  private static final long PARTING_MILLIS = 500;

  private final CountDownLatch stop = new CountDownLatch(1);
  private final List<Thread> threads = new ArrayList<>();
  private final Duration interval;
  private final Consumer<String> alarm;

  /** Takes the time between polls, and where to say that a job cannot be done. */
  public Polling(Duration interval, Consumer<String> alarm) {
    this.interval = interval;
    this.alarm = alarm;
  }

  public void start(Station station) {
    start(
        station.name(),
        () -> {
          try (station) {
            repeat(station::poll, "NOT RECORDING " + station.name());
          }
        });
  }

  /** Repeats a job that keeps the operator informed. */
  public void watch(Runnable job) {
    start("watch", () -> repeat(job, "The live check cannot be made"));
  }

  private void start(String name, Runnable work) {
    Thread thread = new Thread(work, "bridge " + name);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void repeat(Runnable job, String complaint) {
    boolean failing = false;
    try {
      long began;
      do {
        began = System.nanoTime();
        try {
          job.run();
          failing = false;
        } catch (RuntimeException e) {
          if (!failing && stop.getCount() > 0) {
            alarm.accept(Plain.line(complaint + ": " + Drivers.reason(e) + ".") + "\n");
          }
          failing = true;
        }
      } while (!stop.await(interval.toNanos() - (System.nanoTime() - began), TimeUnit.NANOSECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stops, without waiting out a dead instrument's timeout. */
  @Override
  public void close() {
    stop.countDown();
    try {
      for (Thread thread : threads) {
        thread.join(PARTING_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
