package org.fluecheck.describe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.fluecheck.compare.SideBySide;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.Json;

/** The pages and schemas under {@code docs/} that are drawn from the rules and the records. */
public final class GeneratedDocs {
  private GeneratedDocs() {}

  static Map<Path, String> all() {
    RuleBook book = RuleBook.of(RuleFiles.builtIn());
    Map<Path, String> pages = new TreeMap<>();
    pages.put(Path.of("docs/coverage.md"), CoveragePage.of(book));
    pages.put(Path.of("docs/differences.md"), DifferencesPage.of(book, "carb", "epa"));
    pages.put(
        Path.of("docs/schemas/comparison.json"),
        text(Schemas.output("Fluecheck comparison", SideBySide.class)));
    pages.put(Path.of("docs/fields.md"), FieldsPage.write());
    pages.put(Path.of("docs/schemas/document.json"), text(Schemas.document()));
    pages.put(Path.of("docs/schemas/report.json"), text(Schemas.report()));
    return pages;
  }

  /** Writes them anew. */
  public static void main(String... args) throws IOException {
    for (Map.Entry<Path, String> page : all().entrySet()) {
      Files.createDirectories(page.getKey().getParent());
      Files.writeString(page.getKey(), page.getValue());
    }
  }

  private static String text(JsonNode schema) {
    return new String(Json.indented(schema), StandardCharsets.UTF_8) + "\n";
  }
}
