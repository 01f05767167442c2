package org.fluecheck.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fluecheck.read.Samples;
import org.fluecheck.schema.Json;

/** The full fixture with its values varied, so that no two validations in a row are alike. */
public final class Workload {
  public static final int SIZE = 64;

  private Workload() {}

  /**
   * Turns logging off as the command line does; without Quarkus, everything down to TRACE is on.
   */
  public static void quieten() {
    java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.OFF);
  }

  public static ObjectNode full() {
    return (ObjectNode) Samples.named("full").orElseThrow().text().tree();
  }

  /** The document with each reading and upscale response moved by up to 2 %; some then fail. */
  public static byte[] varied(int seed) {
    Random random = new Random(seed);
    ObjectNode document = full().put("id", "test-" + seed);
    for (String field : List.of("average", "upscale")) {
      for (JsonNode owner : document.findParents(field)) {
        BigDecimal factor = BigDecimal.valueOf(9800 + random.nextInt(401), 4);
        ((ObjectNode) owner)
            .put(
                field,
                owner.get(field).decimalValue().multiply(factor).setScale(2, RoundingMode.HALF_UP));
      }
    }
    return Json.compact(document);
  }

  static Path folderOf(int count, Path scratch) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("tests-" + count));
    for (int i = 0; i < count; i++) {
      Files.write(folder.resolve(String.format(Locale.ROOT, "%05d.json", i)), varied(i));
    }
    return folder;
  }
}
