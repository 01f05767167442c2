package org.fluecheck.service.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.cli.Ran;
import org.fluecheck.store.Database;
import org.fluecheck.store.Specimens;
import org.fluecheck.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreCommandsTest {
  @TempDir Path folder;

  @Test
  void aDeskWithNoAccountsWillNotStartWhereOthersCanReachIt() {
    for (List<String> exposed :
        List.of(
            List.of("--host", "0.0.0.0"), List.of("--public-url", "https://desk.example.org"))) {
      Ran serve = run("data", "serve", "--port", "0", exposed.get(0), exposed.get(1));
      assertThat(serve.exit()).isEqualTo(2);
      assertThat(serve.err()).contains("needs accounts", "fluecheck accounts add");
    }
  }

  @Test
  void aPortInUseIsExplained() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(run("data", "serve", "--port", String.valueOf(taken.getLocalPort())).err())
          .contains("Cannot listen", "--port");
    }
  }

  @Test
  void accountsAndTokensAreKeptAsHashes() throws IOException {
    String data = folder.resolve("data").toString();
    assertThat(
            Ran.withInput("short\n", "accounts", "add", "qa", "--role", "reviewer", "--data", data)
                .exit())
        .isEqualTo(2);
    assertThat(
            Ran.withInput(
                    "correct horse battery\n",
                    "accounts",
                    "add",
                    "qa",
                    "--role",
                    "reviewer",
                    "--data",
                    data)
                .exit())
        .isZero();
    String token = run("data", "tokens", "create", "qa", "--label", "van 2").out().strip();
    String listed = run("data", "tokens", "list").out();

    assertThat(listed).contains("van 2").doesNotContain(token);
    assertThat(Files.readString(folder.resolve("data/records.db"), StandardCharsets.ISO_8859_1))
        .doesNotContain(token, "correct horse")
        .contains("$2a$");
    assertThat(run("data", "tokens", "revoke", listed.split("\t")[0]).exit()).isZero();
    assertThat(run("data", "tokens", "list").out()).isEmpty();
    assertThat(run("data", "accounts", "role", "nobody", "regulator").err())
        .contains("There is no account nobody.");
    run("data", "accounts", "role", "qa", "regulator");
    run("data", "accounts", "disable", "qa");
    assertThat(run("data", "accounts", "list").out())
        .isEqualToIgnoringWhitespace("qa regulator disabled");
  }

  @Test
  void aRestoredBackupVerifies() throws IOException {
    try (Store store = new Store(Database.in(folder.resolve("data")))) {
      store.records().submit(Specimens.judged(Specimens.drifted(), "carb"), "tester", "");
    }
    Path backup = folder.resolve("backup.zip");
    assertThat(run("data", "records", "backup", backup.toString()).exit()).isZero();
    Path cut =
        Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(backup), 2000));
    assertThat(run("copy", "records", "restore", cut.toString()).err())
        .contains("not a whole backup");
    assertThat(run("copy", "records", "restore", backup.toString()).exit()).isZero();

    Ran verify = run("copy", "records", "verify");
    assertThat(verify.out()).contains("The trail is whole", "same report: 1 of 1");
    assertThat(verify.exit()).isZero();
    assertThat(run("copy", "records", "verify", "--head", "f".repeat(64)).exit()).isEqualTo(1);
  }

  @Test
  void aMistypedOrDamagedStoreNeverVerifies() throws IOException {
    assertThat(run("typo", "records", "verify").exit()).isEqualTo(2);
    assertThat(folder.resolve("typo")).doesNotExist();

    Files.writeString(
        Files.createDirectory(folder.resolve("data")).resolve("records.db"),
        "not a database ".repeat(99));
    Ran verify = run("data", "records", "verify");
    assertThat(verify.exit()).isEqualTo(70);
    assertThat(verify.err()).contains("cannot be opened").doesNotContain("Exception");
  }

  private Ran run(String data, String... command) {
    return Ran.command(
        Stream.concat(Stream.of(command), Stream.of("--data", folder.resolve(data).toString()))
            .toArray(String[]::new));
  }
}
