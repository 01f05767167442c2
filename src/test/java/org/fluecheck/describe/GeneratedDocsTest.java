package org.fluecheck.describe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratedDocsTest {
  @Test
  void generatedPagesAreCurrent() throws IOException {
    if (Boolean.getBoolean("regenerate")) {
      GeneratedDocs.main();
    }
    for (Map.Entry<Path, String> page : GeneratedDocs.all().entrySet()) {
      assertThat(Files.readString(page.getKey()).equals(page.getValue()))
          .withFailMessage(
              "%s is out of date. Run ./mvnw test -Dtest=GeneratedDocsTest -Dregenerate=true",
              page.getKey())
          .isTrue();
    }
  }
}
