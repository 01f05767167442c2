package org.fluecheck.rules.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCacheTest {
  private static final Map<String, byte[]> CLASSES = Map.of("a/B.class", new byte[] {1, 2, 3});

  @TempDir Path home;

  @Test
  void anEntryIsFoundByItsKeyAlone() {
    RuleCache cache = new RuleCache(home.resolve("cache"));
    assertThat(cache.write("one", CLASSES)).isTrue();
    assertThat(cache.read("one").orElseThrow().get("a/B.class")).containsExactly(1, 2, 3);
    assertThat(cache.read("two")).isEmpty();
  }

  @Test
  void aDamagedOrRenamedEntryIsNotUsed() throws IOException {
    RuleCache cache = new RuleCache(home);
    cache.write("one", CLASSES);
    Files.copy(home.resolve("one.rules"), home.resolve("two.rules"));
    Files.write(home.resolve("one.rules"), new byte[] {0}, StandardOpenOption.APPEND);
    assertThat(cache.read("one")).isEmpty();
    assertThat(cache.read("two")).isEmpty();
  }

  @Test
  void aFolderThatOthersCanWriteToIsNotUsed() throws IOException {
    assumeTrue(home.getFileSystem().supportedFileAttributeViews().contains("posix"));
    RuleCache cache = new RuleCache(home);
    cache.write("one", CLASSES);
    Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(cache.read("one")).isEmpty();
    assertThat(cache.write("two", CLASSES)).isFalse();
  }
}
