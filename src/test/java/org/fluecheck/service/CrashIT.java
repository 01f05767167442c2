package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fluecheck.Fixtures;
import org.fluecheck.cli.Ran;
import org.fluecheck.store.Database;
import org.fluecheck.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that the service has acknowledged is lost when it is killed in mid-write. */
class CrashIT {
  private static final int WRITERS = 6;

  @TempDir Path folder;

  @Test
  void killingTheServiceLosesNothingAcknowledged() {
    Map<Long, String> acknowledged = new ConcurrentHashMap<>();
    AtomicInteger sent = new AtomicInteger();
    try (Served served = new Served(folder, "--data", "data")) {
      Client client = served.client();
      List<CompletableFuture<Void>> writers =
          IntStream.range(0, WRITERS)
              .mapToObj(
                  writer ->
                      CompletableFuture.runAsync(
                          () -> {
                            while (true) {
                              String name = "test-" + sent.incrementAndGet();
                              acknowledged.put(
                                  Long.valueOf(
                                      client
                                          .post(
                                              "/api/v1/tests",
                                              Fixtures.document("boiler").put("id", name))
                                          .expect(201)
                                          .at("/id")),
                                  name);
                            }
                          },
                          task -> new Thread(task).start()))
              .toList();
      Served.await(
          "some records",
          () -> acknowledged.size() >= 25 || writers.stream().anyMatch(CompletableFuture::isDone));
      served.kill();
      writers.forEach(
          writer ->
              assertThatThrownBy(writer::join).hasCauseInstanceOf(UncheckedIOException.class));
    }

    try (Store store = new Store(Database.in(folder.resolve("data")))) {
      assertThat(acknowledged)
          .hasSizeGreaterThanOrEqualTo(25)
          .allSatisfy((id, name) -> assertThat(store.records().latest(id).test()).isEqualTo(name));
    }
    Ran verify = Ran.command("records", "verify", "--data", folder.resolve("data").toString());
    assertThat(verify.exit()).as(verify.out()).isZero();
  }
}
